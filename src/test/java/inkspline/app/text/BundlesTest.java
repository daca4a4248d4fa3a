package inkspline.app.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static final Path FOLDER = Path.of("src/main/resources/inkspline/app/text");

  @Test
  void everyTextIsInBothLanguagesWithTheSameArguments() throws IOException {
    List<Path> translations;
    try (Stream<Path> files = Files.list(FOLDER)) {
      translations = files.toList();
    }
    assertTrue(translations.size() >= 6);
    for (Path file : translations) {
      String name = file.getFileName().toString().replaceFirst("(_zh_CN)?\\.properties", "");
      Properties english = read(name);
      Properties chinese = read(name + "_zh_CN");
      assertEquals(english.keySet(), chinese.keySet(), name);
      for (String key : english.stringPropertyNames()) {
        assertEquals(arguments(english.getProperty(key)), arguments(chinese.getProperty(key)), key);
      }
    }
  }

  @Test
  void englishIsEnglishOnAChineseSystem() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.SIMPLIFIED_CHINESE);
    try {
      Messages.language().set(Language.ENGLISH);
      assertEquals("1,200 knots", new Messages("shell").get("status.knots", 1200));
      assertEquals(Language.CHINESE, Language.of(Locale.getDefault()));
    } finally {
      Locale.setDefault(before);
    }
  }

  private static int arguments(String pattern) {
    return new MessageFormat(pattern, Locale.ROOT).getFormatsByArgumentIndex().length;
  }

  private static Properties read(String name) throws IOException {
    Properties texts = new Properties();
    try (Reader in = Files.newBufferedReader(FOLDER.resolve(name + ".properties"))) {
      texts.load(in);
    }
    return texts;
  }
}
