package inkspline.solid.seal;

import inkspline.geometry.Point;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.function.Consumer;

/**
 * A number for each pixel of a face: how much of it a shape covers, or a distance. Shapes are
 * united as pixels since that takes bounded time and cannot fail, however tangled the ink.
 *
 * @param values in rows from the top
 */
record FaceRaster(int side, double pixelMm, float[] values) {
  /** The coverage at a shape's edge. */
  static final float HALF = 0.5f;

  private static final float WHITE = 255;

  /** How much of each pixel a painter covers, from 0 to 1. It paints in millimetres. */
  static FaceRaster painted(Face face, Consumer<Graphics2D> painter) {
    int side = face.pixels();
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(1 / face.pixelMm(), 1 / face.pixelMm());
    graphics.setColor(Color.WHITE);
    painter.accept(graphics);
    graphics.dispose();
    byte[] greys = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    float[] coverage = new float[greys.length];
    for (int at = 0; at < greys.length; at++) {
      coverage[at] = (greys[at] & 0xff) / WHITE;
    }
    return new FaceRaster(side, face.pixelMm(), coverage);
  }

  /** The middle of a pixel, by its index in {@link #values}. */
  Point centre(int at) {
    int row = at / side;
    return new Point((at % side + 0.5) * pixelMm, (row + 0.5) * pixelMm);
  }

  /** The value at a place, interpolated between the four nearest pixels. */
  double at(Point place) {
    double x = Math.max(0, Math.min(side - 1, place.x() / pixelMm - 0.5));
    double y = Math.max(0, Math.min(side - 1, place.y() / pixelMm - 0.5));
    int column = Math.min(side - 2, (int) x);
    int row = Math.min(side - 2, (int) y);
    int at = row * side + column;
    double upper = values[at] + (x - column) * (values[at + 1] - values[at]);
    double lower = values[at + side] + (x - column) * (values[at + side + 1] - values[at + side]);
    return upper + (y - row) * (lower - upper);
  }

  /**
   * The distance in millimetres from each pixel's middle to the edge of the pixels whose value is
   * above a level, good to half a pixel. It is negative within them, and never above a limit.
   */
  FaceRaster distanceToAbove(double level, double limitMm) {
    int reach = (int) Math.ceil(limitMm / pixelMm) + 1;
    int[] vertical = new int[values.length];
    for (int at = 0; at < values.length; at++) {
      int above = at < side ? reach : Math.min(reach, vertical[at - side] + 1);
      vertical[at] = values[at] > level ? 0 : above;
    }
    for (int at = values.length - side - 1; at >= 0; at--) {
      vertical[at] = Math.min(vertical[at], vertical[at + side] + 1);
    }
    float[] distances = new float[values.length];
    for (int start = 0; start < values.length; start += side) {
      measureRow(vertical, start, distances);
    }
    return new FaceRaster(side, pixelMm, distances);
  }

  /** Searches outwards along a row, for as long as a nearer pixel may be found. */
  private void measureRow(int[] vertical, int start, float[] distances) {
    int last = start + side - 1;
    for (int at = start; at <= last; at++) {
      int squared = vertical[at] * vertical[at];
      for (int step = 1; step * step < squared; step++) {
        int rise =
            Math.min(vertical[Math.max(start, at - step)], vertical[Math.min(last, at + step)]);
        squared = Math.min(squared, step * step + rise * rise);
      }
      distances[at] = (float) ((Math.sqrt(squared) - 0.5) * pixelMm);
    }
  }
}
