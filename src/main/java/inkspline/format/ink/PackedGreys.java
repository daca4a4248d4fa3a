package inkspline.format.ink;

import inkspline.ink.Bristles.Greys;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The greys of lifted ink as text: Base64 of a zlib stream with one byte for each control point,
 * line after line. A byte is the step from the point before, modulo 16.
 */
final class PackedGreys {
  private PackedGreys() {}

  static String pack(Greys greys) throws IOException {
    int controls = greys.spans() + 3;
    byte[] steps = new byte[greys.lines() * controls];
    int before = 0;
    for (int i = 0; i < steps.length; i++) {
      int grey = greys.at(i % controls, i / controls);
      steps[i] = (byte) ((grey - before) & Greys.FULL);
      before = grey;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(steps);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  static Greys unpack(String text, int lines) {
    byte[] steps;
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      steps = in.readNBytes(Greys.MAX_POINTS + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException("the greys of lifted ink are damaged", e);
    }
    if (lines < 1 || steps.length % lines != 0) {
      throw new IllegalArgumentException("the greys of lifted ink do not fill its lines");
    }
    int controls = steps.length / lines;
    byte[] points = new byte[steps.length];
    int grey = 0;
    for (int i = 0; i < steps.length; i++) {
      grey = (grey + steps[i]) & Greys.FULL;
      points[i % controls * lines + i / controls] = (byte) grey;
    }
    return new Greys(lines, points);
  }
}
