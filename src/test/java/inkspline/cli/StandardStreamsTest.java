package inkspline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.knots.KnotsCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardStreamsTest {
  private static final String TABLE = "page,stroke,x,y\n1,1,0,0\n1,1,10,30\n1,1,20,10\n";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final StringWriter err = new StringWriter();

  @Test
  void convertsFromStandardInputToStandardOutput() throws IOException {
    assertEquals(0, run(out, "convert", "-", "-", "--to", "knots"));
    assertEquals(1, KnotsCodec.decode(out.toByteArray()).strokes().count());
    assertFalse(Files.exists(Path.of("-")));
  }

  @Test
  void readsStandardInputIntoAFileAndCountsItsBytes(@TempDir Path folder) throws IOException {
    assertEquals(0, run(out, "convert", "-", folder.resolve("a.csv").toString()));
    assertEquals(TABLE, Files.readString(folder.resolve("a.csv")));
    assertEquals(0, run(out, "info", "-", "--json"));
    assertTrue(out.toString(UTF_8).contains("\"bytes\": " + TABLE.length()));
  }

  @Test
  void flipsAnyInput() {
    assertEquals(0, run(out, "convert", "-", "-", "--to", "csv", "--flip-y"));
    assertEquals("page,stroke,x,y\n1,1,0,30\n1,1,10,0\n1,1,20,20\n", out.toString(UTF_8));
  }

  @Test
  void aPictureShowsAToleranceThatIsGivenAndOtherwiseNone() {
    assertEquals(0, run(out, "convert", "-", "-", "--to", "svg", "--svg", "centre-lines"));
    assertTrue(out.toString(UTF_8).contains(" 10,30C"), out::toString);
    out.reset();
    assertEquals(
        0,
        run(out, "convert", "-", "-", "--to", "svg", "--svg", "centre-lines", "--tolerance", "40"));
    assertFalse(out.toString(UTF_8).contains(" 10,30C"));
  }

  @Test
  void standardOutputNeedsAFormatAndOneInput() {
    Run.of("convert", "sample-ink/yong.ink", "-").assertFailed(2, "--to");
    Run.of("convert", "a.csv", "b.csv", "-", "--to", "svg").assertFailed(2, "one IN");
    Run.of("convert", "sample-ink", "-", "--to", "svg").assertFailed(2, "folder");
  }

  @Test
  void aFailedWriteExitsWithOne() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertEquals(1, run(full, "convert", "-", "-", "--to", "csv"));
    assertEquals(1, run(full, "info", "-"));
    assertEquals(1, run(full, "--help"));
    assertEquals(3, err.toString().lines().count(), err::toString);
  }

  private int run(OutputStream output, String... args) {
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(TABLE.getBytes(UTF_8)),
            output,
            new OutputStreamWriter(output, UTF_8),
            err,
            false);
    return new Cli(terminal, file -> {}).run(args);
  }
}
