package inkspline.format.remarkable;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.io.ZipEntries;
import inkspline.format.reading.Omissions;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Phrases;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipException;

/**
 * A zipped notebook, as its {@code .content} file describes it.
 *
 * @param pages in the notebook's order
 * @param landscape whether the tablet was held on its side
 */
record Notebook(List<Entry> pages, boolean landscape) {
  /** A page's file; without bytes if it was never written on. */
  record Entry(String name, byte[] bytes) {}

  static Notebook read(Source source, Omissions omissions) throws IOException {
    Map<String, byte[]> files = unzip(source, omissions);
    List<String> ids = new ArrayList<>();
    boolean landscape = false;
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (file.getKey().endsWith(".content")) {
        try {
          JsonValue content = JsonInput.read(Source.of(file.getValue()).text(), JsonValue::read);
          ids.addAll(order(content));
          landscape = content.get("orientation").text("").equals("landscape");
        } catch (FormatException | IllegalArgumentException e) {
          omissions.skip(
              "list",
              "byte 0 of " + Phrases.quoted(file.getKey()),
              "the order of the pages cannot be read");
        }
      }
    }
    files.keySet().removeIf(name -> !name.endsWith(".rm"));
    List<Entry> pages = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      // Older notebooks name a page's file by its number, and not its id.
      String name = files.containsKey(ids.get(i) + ".rm") ? ids.get(i) + ".rm" : i + ".rm";
      pages.add(new Entry(name, files.getOrDefault(name, new byte[0])));
    }
    if (ids.isEmpty()) {
      files.forEach((name, bytes) -> pages.add(new Entry(name, bytes)));
    }
    return new Notebook(pages, landscape);
  }

  private static List<String> order(JsonValue content) {
    JsonValue pages = content.get("cPages").get("pages");
    if (!pages.isList()) {
      return content.get("pages").isList()
          ? content.get("pages").list().stream().map(id -> id.text("")).toList()
          : List.of();
    }
    return pages.list().stream()
        .filter(page -> page.get("deleted").get("value").number(0) == 0)
        .sorted(Comparator.comparing(page -> page.get("idx").get("value").text("")))
        .map(page -> page.get("id").text(""))
        .toList();
  }

  /**
   * The pages and lists of pages by their names without folders, shorter names first, so that 2.rm
   * precedes 10.rm.
   */
  private static Map<String, byte[]> unzip(Source source, Omissions omissions) throws IOException {
    Map<String, byte[]> files =
        new TreeMap<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    ZipEntries zip = new ZipEntries(source.bytes());
    try (zip) {
      for (String path = zip.next(); path != null; path = zip.next()) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (name.matches("[^.].*\\.(rm|content)")) {
          files.put(name, contentOf(zip, name, omissions));
        } else if (name.endsWith(".pdf") || name.endsWith(".epub")) {
          omissions.add("annotated document");
        }
      }
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      omissions.skip(
          "ending", "unpacked byte " + zip.unpacked(), "the archive is cut off or damaged");
    }
    return files;
  }

  /** A damaged entry is empty, and costs none of the others. */
  private static byte[] contentOf(ZipEntries zip, String name, Omissions omissions)
      throws IOException {
    try {
      return zip.readAllBytes();
    } catch (EOFException | ZipException e) {
      omissions.skip(
          "part", "byte 0 of " + Phrases.quoted(name), "the archive is cut off or damaged");
      return new byte[0];
    }
  }
}
