package inkspline.format.knots;

import inkspline.fit.HandwritingFit;
import inkspline.format.InkFiles;
import inkspline.geometry.Grid;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Effort;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the fitted documents on which the model is trained: real words and doodles, and model
 * characters in a synthetic hand. None is from the corpus or by its writers.
 */
final class TrainingInk {
  /** A writer's pages are consecutive, so holding out runs of pages holds out writers. */
  private static final int RUN = 300;

  private static final int RUNS_PER_HELD_OUT = 7;
  private static final int CHARACTERS_PER_FOLDER = 2000;
  private static final int MAX_WORDS_IN_LINE = 6;

  /** Documents have from one page to this many, so that the model learns to trust its matches. */
  private static final int MAX_PAGES = 64;

  /** How often the ink is used. Each time it is varied anew, and so gets other knots. */
  private static final int PASSES = 3;

  private final Random random = new Random(1973);
  private final InkVariation hand = new InkVariation(random);

  /** A set without the pages that are held out, on which the model and the fit are tuned. */
  private static List<Page> pages(String set) throws IOException {
    List<Page> all =
        InkFiles.open(SharedInk.path("training/" + set + ".csv.gz")).document().pages();
    return IntStream.range(0, all.size())
        .filter(i -> i / RUN % RUNS_PER_HELD_OUT != RUNS_PER_HELD_OUT / 2)
        .mapToObj(all::get)
        .toList();
  }

  /** Each folder holds one file for each model character. */
  List<Document> documents(List<Path> characterFolders) throws IOException {
    List<Page> words = pages("words");
    List<Page> doodles = pages("doodles");
    List<Document> documents = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      for (Path folder : characterFolders) {
        List<Page> characters = new ArrayList<>();
        for (Path file : someCharacters(folder)) {
          characters.add(hand.written(InkFiles.open(file).document().pages().get(0)));
        }
        addDocuments(characters, false, documents);
      }
      List<Page> lines = new ArrayList<>();
      for (int i = 0; i + MAX_WORDS_IN_LINE < words.size(); i += MAX_WORDS_IN_LINE) {
        lines.add(line(words.subList(i, i + random.nextInt(2, MAX_WORDS_IN_LINE + 1))));
      }
      for (List<Page> recorded : List.of(words, lines, doodles)) {
        addDocuments(recorded, true, documents);
      }
    }
    return documents;
  }

  private void addDocuments(List<Page> pages, boolean isRecorded, List<Document> documents) {
    for (int from = 0; from < pages.size(); ) {
      int to = Math.min(pages.size(), from + (int) logUniform(1, MAX_PAGES));
      documents.add(fitted(pages.subList(from, to), isRecorded));
      from = to;
    }
  }

  private List<Path> someCharacters(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files =
          new ArrayList<>(
              all.filter(file -> file.getFileName().toString().matches(".\\.json|\\w{5}\\.svg"))
                  .sorted()
                  .toList());
      Collections.shuffle(files, random);
      return files.subList(0, Math.min(files.size(), CHARACTERS_PER_FOLDER));
    }
  }

  private Page line(List<Page> words) {
    List<Stroke> strokes = new ArrayList<>();
    double left = 0;
    for (Page word : words) {
      double height = word.inkBounds().orElseThrow().height();
      Page placed = InkVariation.placed(word, left, random.nextGaussian(-height / 2, 8));
      strokes.addAll(placed.strokes());
      left = placed.inkBounds().orElseThrow().maxX() + random.nextDouble(20, 90);
    }
    return Page.of(strokes);
  }

  /**
   * The pages in one hand, on one device. Most get about the default tolerance, and many characters
   * one as fine as the window's.
   */
  private Document fitted(List<Page> pages, boolean isRecorded) {
    boolean isFine = random.nextInt(isRecorded ? 5 : 2) == 0;
    double tolerance = isFine ? logUniform(0.15, 0.7) : Math.exp(random.nextGaussian(0, 0.3));
    boolean isDense = tolerance < 0.7 || (isRecorded && random.nextBoolean());
    boolean isSmooth = random.nextInt(3) > 0;
    boolean isTimed = random.nextInt(isRecorded ? 5 : 2) == 0;
    FitSettings settings =
        FitSettings.bounded(Grid.atMost(tolerance).step())
            .withEffort(random.nextInt(10) == 0 ? Effort.FAST : Effort.BEST);
    hand.changeHand();
    List<Page> fitted = new ArrayList<>();
    for (Page page : pages) {
      Page varied = hand.slanted(page, random.nextDouble(2, 22), random.nextDouble(2, 22));
      if (isDense) {
        varied = InkVariation.upsampled(isSmooth ? InkVariation.smoothed(varied) : varied);
      }
      varied = isTimed ? hand.timed(varied, logUniform(7, 16) / (isDense ? 3 : 1)) : varied;
      fitted.add(
          Page.of(varied.strokes())
              .mapStrokes(stroke -> HandwritingFit.fit(stroke.withStyle(Style.DEFAULT), settings)));
    }
    return Document.of(fitted).withFitSettings(settings);
  }

  private double logUniform(double min, double max) {
    return min * Math.pow(max / min, random.nextDouble());
  }
}
