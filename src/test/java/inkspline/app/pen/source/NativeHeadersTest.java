package inkspline.app.pen.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constants are those that src/test/tools/check-headers compiles against the real headers. */
class NativeHeadersTest {
  private static final Pattern EXPECT = Pattern.compile("EXPECT\\(([\\w.]+), (\\w+),");

  @ParameterizedTest
  @CsvSource({
    "x11.c, X11Source X11Device",
    "windows.c, WindowsSource WindowsPen WindowsMouse",
    "macos.m, MacSource"
  })
  void everySharedConstantHasTheValueThatIsCompiled(String file, String classes) throws Exception {
    Map<String, Integer> inC = new TreeMap<>();
    try (InputStream in = getClass().getResourceAsStream(file)) {
      EXPECT
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .forEach(line -> inC.put(line.group(1), Integer.decode(line.group(2))));
    }
    Map<String, Integer> inJava = new TreeMap<>();
    for (String name : classes.split(" ")) {
      Class<?> type = Class.forName(getClass().getPackageName() + "." + name);
      for (Field field : type.getDeclaredFields()) {
        if (field.getModifiers() == (Modifier.STATIC | Modifier.FINAL) && !field.isSynthetic()) {
          inJava.put(name + "." + field.getName(), field.getInt(null));
        }
      }
    }
    assertEquals(inC, inJava);
  }
}
