package inkspline.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.ink.Document;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Files written as text, read through the registry as a user's would be. */
public final class Reading {
  private Reading() {}

  public static Opened open(String text) {
    return open(text.getBytes(UTF_8));
  }

  public static Opened open(byte[] bytes) {
    try {
      return InkFiles.read(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Document read(String text) {
    return open(text).document();
  }

  public static Stroke firstStroke(String text) {
    return read(text).strokes().findFirst().orElseThrow();
  }

  public static byte[] write(Document document, String extension) {
    try {
      return InkFiles.toBytes(document, extension, ExportOptions.DEFAULT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Samples> samplesOf(Document document) {
    return document.strokes().map(Stroke::samples).toList();
  }

  /** Each expected stroke is written as for {@link Ink#samples}. */
  public static void assertStrokes(Document actual, String... expected) {
    assertEquals(
        Arrays.stream(expected).map(Ink::samples).map(Reading::text).toList(),
        samplesOf(actual).stream().map(Reading::text).toList());
  }

  public static void assertRefused(String text, String... parts) {
    assertRefused(text.getBytes(UTF_8), parts);
  }

  public static void assertRefused(byte[] bytes, String... parts) {
    assertMentions(
        assertThrows(FormatException.class, () -> InkFiles.read(bytes)).getMessage(), parts);
  }

  public static void assertNoted(Opened opened, String... parts) {
    assertMentions(String.join("\n", opened.notes()), parts);
  }

  public static void assertMentions(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), "no \"" + part + "\" in: " + message);
    }
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static String text(Samples samples) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < samples.size(); i++) {
      text.append(samples.x(i)).append(' ').append(samples.y(i));
      text.append(samples.hasTime() ? " t" + samples.timeMs(i) : "");
      text.append(samples.hasPressure() ? " p" + samples.pressure(i) : "").append("; ");
    }
    return text.toString();
  }
}
