package inkspline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1252, C:\\Users\\me\\永.ink",
    "windows-1252, convert|C:\\我的 文档\\永 (2).ink|𠮷.pdf|--style|brush",
    "GBK, compose|--text|永한글|out.ink"
  })
  void restoresWhatTheCodePageLost(Charset codePage, String typed) {
    String given = new String(typed.getBytes(codePage), codePage);
    assertEquals(typed, restored(given, "Inkspline.exe|" + typed));
    assertEquals(typed, restored(given, "java|-cp|墨.jar|inkspline.Main|" + typed));
  }

  @Test
  void restoresALetterThatLostItsAccent() {
    assertEquals("Łódź.ink", restored("Lodz.ink", "Inkspline.exe|Łódź.ink"));
  }

  @Test
  void keepsArgumentsThatTheLauncherExpanded() {
    assertEquals("info|é.ink|b.ink", restored("info|é.ink|b.ink", "java|Main|info|*.ink"));
    assertEquals("info|é.ink|b.ink", restored("info|é.ink|b.ink", "java|@arguments"));
  }

  @Test
  void loadsNoNativeCodeForPlainArguments() {
    String[] plain = {"convert", "a.ink", "b.pdf"};
    assertArrayEquals(plain, WindowsArguments.restored(plain, () -> fail("it was asked for")));
  }

  @Test
  void keepsTheArgumentsWhereTheCommandLineHasNoSuchWords() {
    assertArrayEquals(new String[] {"?.ink"}, WindowsArguments.restored(new String[] {"?.ink"}));
  }

  private static String restored(String given, String commandLine) {
    return String.join(
        "|", WindowsArguments.restored(given.split("\\|"), () -> commandLine.split("\\|")));
  }
}
