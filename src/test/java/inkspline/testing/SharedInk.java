package inkspline.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import inkspline.fit.DocumentFitter;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Real ink from the folder that {@code INKSPLINE_CORPUS} names, read without the product's readers.
 * A test that asks for it is skipped where the folder is absent. docs/corpus.md describes the
 * folder.
 */
public final class SharedInk {
  public static final List<String> CORPUS_SETS = List.of("kanji", "words", "sentences", "lecture");

  private static final Path FOLDER =
      Path.of(System.getenv().getOrDefault("INKSPLINE_CORPUS", "../shared/ink"));

  private SharedInk() {}

  /** A path within the folder. */
  public static Path path(String name) {
    Path path = FOLDER.resolve(name).toAbsolutePath().normalize();
    assumeTrue(Files.isDirectory(FOLDER), "needs " + path + "; see docs/corpus.md");
    assertTrue(Files.exists(path), "the corpus lacks " + path);
    return path;
  }

  /** One of {@link #CORPUS_SETS}, not yet fitted. */
  public static Document corpus(String set) {
    return read(path("corpus/" + set + ".csv.gz"));
  }

  /** Synthetic strokes of kinds that break ink programs, one a page, not yet fitted. */
  public static Document awkward() {
    return read(path("awkward.csv"));
  }

  /** A corpus set, or {@link #awkward} under the name "awkward". */
  public static Document named(String set) {
    return set.equals("awkward") ? awkward() : corpus(set);
  }

  /** Every so many pages of a {@link #named} set, fitted as the whole set would be. */
  public static List<Page> fittedPages(String set, int every) {
    Document whole = named(set);
    List<Page> sample =
        IntStream.iterate(0, i -> i < whole.pages().size(), i -> i + every)
            .mapToObj(whole.pages()::get)
            .toList();
    return DocumentFitter.fit(
            whole.withPages(sample), DocumentFitter.settingsFor(whole), Progress.NONE)
        .pages();
  }

  private static Document read(Path path) {
    Map<String, Map<String, Samples.Builder>> pages = new LinkedHashMap<>();
    try (InputStream file = Files.newInputStream(path);
        InputStream in = path.toString().endsWith(".gz") ? new GZIPInputStream(file) : file;
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      boolean timed = lines.readLine().contains("pressure");
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = line.split(",");
        pages
            .computeIfAbsent(cells[0], page -> new LinkedHashMap<>())
            .computeIfAbsent(cells[1], stroke -> new Samples.Builder(timed, timed))
            .add(
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]),
                timed ? Double.parseDouble(cells[4]) : 0,
                timed ? Double.parseDouble(cells[5]) : 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Page> read = new ArrayList<>();
    for (Map<String, Samples.Builder> page : pages.values()) {
      read.add(
          Page.of(
              page.values().stream().map(s -> Stroke.recorded(s.build(), Style.DEFAULT)).toList()));
    }
    return Document.of(read).withSuitedStyle();
  }
}
