package inkspline.format.remarkable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Finds the pages of a zipped notebook, in the order that its {@code .content} file gives. */
final class Notebook {
  /** A page's file; without bytes if it was never written on. */
  record Entry(String name, byte[] bytes) {}

  private Notebook() {}

  static List<Entry> pages(Source source, Omissions omissions) throws IOException {
    Map<String, byte[]> files = unzip(source, omissions);
    List<String> ids = new ArrayList<>();
    for (String name : files.keySet()) {
      if (name.endsWith(".content")) {
        try {
          ids.addAll(
              order(
                  JsonInput.read(
                      Source.of(Objects.requireNonNull(files.get(name))).text(), JsonValue::read)));
        } catch (FormatException | IllegalArgumentException e) {
          omissions.skip(
              "list", "byte 0 of " + Phrases.quoted(name), "the order of the pages cannot be read");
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
    return pages;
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
    long room = Limits.FILE_BYTES;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(source.bytes()), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        if (name.matches("[^.].*\\.(rm|content)")) {
          byte[] bytes = zip.readNBytes((int) room + 1);
          files.put(name, bytes);
          room -= bytes.length;
        } else {
          room -= zip.skip(room + 1);
        }
        if (room < 0) {
          throw new FormatException("the file unpacks to more than the limit of 256 MB");
        } else if (name.endsWith(".pdf") || name.endsWith(".epub")) {
          omissions.add("annotated document");
        }
      }
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      omissions.skip(
          "ending",
          "unpacked byte " + (Limits.FILE_BYTES - room),
          "the archive is cut off or damaged");
    }
    return files;
  }
}
