package inkspline.format.io;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.open;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.InkFiles;
import inkspline.format.Opened;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextEncodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-16, 永和, false",
    "UTF-16LE, 永和, false",
    "GBK, 永和, true",
    "GBK, 永, true",
    "Shift_JIS, 永, true",
    "Shift_JIS, ひらがな, true",
    "Big5, 永, true",
    "Big5, 書法練習, true",
    "EUC-KR, 한, true",
    "EUC-KR, 안녕하세요, true",
    "windows-1252, Größe, true",
    "windows-1252, Ärger, true",
    "windows-1252, Wälder, true",
    "windows-1251, Привет, true"
  })
  void decodesLabelsAndSaysWhenItGuessed(String charset, String label, boolean guessed) {
    Opened opened = open(("stroke,x,y,label\n1,1,2," + label).getBytes(Charset.forName(charset)));
    assertEquals(label, opened.document().pages().get(0).label());
    assertEquals(guessed, opened.notes().toString().contains("--encoding"));
  }

  @Test
  void oneStrayByteDoesNotMakeTheRestACodePage() {
    byte[] table = ("#?\nx,y,label\n" + "1,2,永和\n".repeat(3)).getBytes(UTF_8);
    table[1] = (byte) 0xe9;
    assertEquals("永和", open(table).document().pages().get(0).label());
  }

  @Test
  void textCutOffWithinACharacterIsStillUtf8() {
    byte[] whole = "label,stroke,x,y\n永,1,1,2\n永".getBytes(UTF_8);
    Opened opened = open(Arrays.copyOf(whole, whole.length - 1));
    assertEquals("永", opened.document().pages().get(0).label());
  }

  @Test
  void anEncodingThatIsNamedIsUsed() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    ImportOptions options =
        new ImportOptions(japanese, null, null, List.of(), null, null, 8.0, true);
    Opened opened =
        InkFiles.read(Source.of("x,y,t,p,label\n1,2,0,2,かな".getBytes(japanese), options));
    assertMentions(opened.document().pages().get(0).label(), "かな");
    assertStrokes(opened.document(), "1 -2 0 0.25");
  }
}
