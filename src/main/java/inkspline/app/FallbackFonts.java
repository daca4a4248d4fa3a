package inkspline.app;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;

/**
 * Gives JavaFX on Linux the fonts to use for characters that the desktop's font lacks.
 *
 * <p>JavaFX 21 asks fontconfig for these itself, but keeps only those with TrueType outlines. Noto
 * CJK has CFF outlines, so Chinese and Japanese come out as boxes, and with no other font JavaFX
 * cannot start. It also reads such a list from a file meant for embedded systems, written here.
 */
final class FallbackFonts {
  private static final Set<String> READABLE_FORMATS = Set.of("TrueType", "CFF");
  private static final Set<String> HAN_LANGUAGES = Set.of("zh", "ja", "ko");

  /** JavaFX numbers a font's fallbacks in seven bits, and adds some of its own. */
  private static final int MAX_FONTS = 100;

  private record Face(String name, Path file) {}

  private FallbackFonts() {}

  /** Call it before any text is laid out. Where it fails, JavaFX keeps its own list. */
  static void install() {
    if (!System.getProperty("os.name").equals("Linux")
        || System.getProperty("prism.fontdir") != null) {
      return;
    }
    try {
      Process regular = ask("regular");
      Process bold = ask("bold");
      Path folder = Files.createTempDirectory("inkspline-fonts").toRealPath();
      Path file = folder.resolve("logicalfonts.properties");
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      Properties list = new Properties();
      add(list, List.of("regular", "italic"), answerOf(regular), folder);
      add(list, List.of("bold", "bolditalic"), answerOf(bold), folder);
      try (OutputStream out = Files.newOutputStream(file)) {
        list.store(out, null);
      }
      System.setProperty("prism.fontdir", folder.toString());
      System.setProperty("prism.embeddedfonts", "true");
    } catch (IOException | InvalidPathException ignored) {
      // No fc-match, no temporary folder, or a file name that this locale cannot spell.
    }
  }

  private static Process ask(String weight) throws IOException {
    String pattern = "sans-serif:" + weight + ":lang=" + hanLanguage(Locale.getDefault());
    return new ProcessBuilder(
            "fc-match", "--sort", "--format=%{fontformat}\t%{file}\t%{fullname[0]}\n", pattern)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Han characters differ by region: the user's own forms, or those of the window's Chinese. */
  private static String hanLanguage(Locale locale) {
    return HAN_LANGUAGES.contains(locale.getLanguage())
        ? new Locale(locale.getLanguage(), locale.getCountry()).toLanguageTag()
        : "zh-CN";
  }

  private static List<Face> answerOf(Process fontconfig) throws IOException {
    try (BufferedReader lines = fontconfig.inputReader(StandardCharsets.UTF_8)) {
      return lines
          .lines()
          .map(line -> line.split("\t", -1))
          .filter(cells -> cells.length == 3 && READABLE_FORMATS.contains(cells[0]))
          .limit(MAX_FONTS)
          .map(cells -> new Face(cells[2], Path.of(cells[1]).toAbsolutePath()))
          .toList();
    }
  }

  private static void add(Properties list, List<String> styles, List<Face> faces, Path folder) {
    for (String family : List.of("sans", "serif", "monospace")) {
      for (String style : styles) {
        for (int i = 0; i < faces.size(); i++) {
          String key = family + "." + style + "." + i;
          list.setProperty(key + ".font", faces.get(i).name());
          list.setProperty(key + ".file", folder.relativize(faces.get(i).file()).toString());
        }
      }
    }
  }
}
