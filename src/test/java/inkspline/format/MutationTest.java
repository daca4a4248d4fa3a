package inkspline.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.xlsx.Workbooks;
import inkspline.ink.Document;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages a file of each format at random. Each result is ink or a refusal, and nothing else. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 400);
  private static final List<String> SPLINTERS =
      List.of(
          "NaN",
          "-",
          "1e308",
          "-1e-320",
          "99999999999",
          "0",
          "\"",
          "'",
          ",",
          "\n",
          " ",
          "<",
          ">",
          "&",
          "#",
          "[",
          "{",
          "}",
          "]",
          ":",
          "*",
          "?",
          ".",
          "\u0000",
          "%",
          "null",
          "1e12");

  static Stream<Named<byte[]>> files() throws IOException {
    Document document = Specimens.everything();
    ExportOptions knots = ExportOptions.DEFAULT.withPoints(ExportOptions.Points.KNOTS);

    return Stream.of(
        named("ink", Reading.write(document, "ink")),
        named("knots", Reading.write(document, "knots")),
        named(
            "SVC",
            "3\n1 2 0 0 1350 720 400\n3 4 10 1 1300 700 500\n5 6 20 1 0 900 0\n".getBytes(UTF_8)),
        named("workbook", Workbooks.of(Workbooks.rows("stroke|x|y", "1|2|3", "1|4|5"))),
        named("knots table", InkFiles.toBytes(document, "csv", knots)),
        text("loose table", "# a\nT;X;Y;P\n0;1,5;2;0\n5;2;3,5;512\n\n9;4;1.000,5;80%\n"),
        text("bare table", "1 2\n3 4.5\n\n5 6\n"),
        text("InkML", Specimens.INKML),
        text("Xournal", Specimens.XOURNAL),
        named("gzip", Reading.gzip(Specimens.XOURNAL.getBytes(UTF_8))),
        named("zip", OtherPrograms.zip("content.xml", Specimens.XOURNAL)),
        text("UNIPEN", Specimens.UNIPEN),
        text("Tegaki", Specimens.TEGAKI),
        text("SVG", Specimens.SVG),
        text("Hanzi", Specimens.HANZI),
        text("Quick, Draw!", OtherPrograms.QUICK_DRAW),
        text("signature_pad", OtherPrograms.SIGNATURE_PAD),
        text("Excalidraw", OtherPrograms.EXCALIDRAW),
        text("tldraw", OtherPrograms.TLDRAW),
        text("Rnote", OtherPrograms.RNOTE),
        named("reMarkable 5", OtherPrograms.remarkable(5, 0, true)),
        named("reMarkable 6", OtherPrograms.remarkable6()),
        named(
            "notebook",
            OtherPrograms.zip("n.content", "{}", "n/0.rm", OtherPrograms.remarkable6())),
        named(
            "streamed notebook",
            OtherPrograms.streamedZip("n.content", "{}", "n/0.rm", OtherPrograms.remarkable6())),
        named("reMarkable layers", OtherPrograms.remarkableLayers()),
        text("Quick, Draw! table", OtherPrograms.QUICK_DRAW_TABLE),
        text("UJI", OtherPrograms.UJI),
        named("UIM", OtherPrograms.uim()),
        named(
            "SMS",
            InkFiles.toBytes(Reading.read("x,y\n0,0\n9,0\n"), "sms", ExportOptions.DEFAULT)));
  }

  @ParameterizedTest
  @MethodSource("files")
  void endsInInkOrACleanRefusal(byte[] file) throws IOException {
    InkFiles.read(file);
    Random random = new Random(file.length);
    PrintStream console = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    int refused = 0;
    try {
      for (int round = 0; round < ROUNDS; round++) {
        refused += isRefused(mutated(new String(file, ISO_8859_1), random)) ? 1 : 0;
      }
    } finally {
      System.setErr(console);
    }
    assertEquals("", printed.toString(UTF_8));
    assertTrue(refused > 0);
  }

  private static boolean isRefused(String mutant) {
    try {
      Document document = InkFiles.read(mutant.getBytes(ISO_8859_1)).document();
      assertEquals(document, Reading.open(Reading.write(document, "ink")).document(), mutant);
      return false;
    } catch (FormatException refusal) {
      String message = refusal.getMessage();
      assertFalse(message.contains("Exception") || message.length() > 300, message);
      assertTrue(message.matches("(?s).*(line|byte) \\d.*|.*newer version.*"), message);
      return true;
    } catch (IOException | RuntimeException crash) {
      throw new AssertionError(mutant, crash);
    }
  }

  private static String mutated(String file, Random random) {
    StringBuilder text = new StringBuilder(file);
    for (int edits = 1 + random.nextInt(2); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
        case 1 -> text.setLength(at);
        case 2 -> text.delete(at, end);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.insert(at, splinter);
        default -> replaceNumber(text, at, splinter);
      }
    }
    return text.toString();
  }

  private static void replaceNumber(StringBuilder text, int from, String replacement) {
    int start = from;
    while (start < text.length() && !Character.isDigit(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length()
        && (Character.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    text.replace(start, end, replacement);
  }

  private static Named<byte[]> text(String name, String text) {
    return named(name, text.getBytes(UTF_8));
  }
}
