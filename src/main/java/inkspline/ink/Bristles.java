package inkspline.ink;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ink of a stroke that was lifted from a picture: Fujioka and Xie's scan lines, which run
 * beside the skeleton, each a uniform cubic B-spline in x, y and grey.
 *
 * <p>Only the greys are kept here. A line's x and y follow from the skeleton, and its lengths are
 * in widths of the style, so the ink goes along with every edit. Immutable.
 *
 * @param lineGap the distance between neighbouring lines
 * @param firstLine the number of the first line; line k lies k gaps along the normal
 * @param spanLength the length of a span of the splines, where they run on past the skeleton's ends
 * @param anchors the splines' parameter at each position of the skeleton; several keys at one end
 *     mean that the lines run on past it
 * @param liftedFactor the skeleton's width factor as it was lifted; the lines spread where it has
 *     grown since
 */
public record Bristles(
    Greys greys,
    double lineGap,
    int firstLine,
    double spanLength,
    Profile anchors,
    Profile liftedFactor) {

  public Bristles {
    Ranges.require("the gap between scan lines", lineGap, 1e-6, 100);
    Ranges.require("the first scan line", firstLine, -Greys.MAX_LINES, Greys.MAX_LINES);
    Ranges.require("a scan line's span", spanLength, 1e-6, 100);
    for (int key = 0; key < anchors.size(); key++) {
      double least = key == 0 ? 0 : anchors.value(key - 1);
      Ranges.require("a scan line's anchor", anchors.value(key), least, greys.spans());
    }
    for (int key = 0; key < liftedFactor.size(); key++) {
      Ranges.require("width factor", liftedFactor.value(key), 0, Skeleton.MAX_WIDTH_FACTOR);
    }
  }

  /** How many times their lifted gap the lines are apart, given the skeleton's present factor. */
  public double spread(@Nullable Profile widthFactor, double position) {
    double lifted = liftedFactor.at(position);
    return widthFactor == null || lifted == 0 ? 1 : widthFactor.at(position) / lifted;
  }

  /** How far from the skeleton, in widths, the lines go to the side or past an end. */
  double halfExtent(@Nullable Profile widthFactor) {
    double widest = 1;
    for (int key = 0; widthFactor != null && key < widthFactor.size(); key++) {
      widest = Math.max(widest, spread(widthFactor, widthFactor.position(key)));
    }
    double side = widest * lineGap * Math.max(1 - firstLine, firstLine + greys.lines());
    double lead = anchors.at(anchors.position(0)) - anchors.first();
    double trail = anchors.last() - anchors.value(Math.max(0, anchors.size() - 2));
    return Math.max(side, spanLength * Math.max(lead, trail));
  }

  /** With both profiles moved or cut as the skeleton's own are. */
  public Bristles withProfiles(UnaryOperator<Profile> change) {
    return new Bristles(
        greys, lineGap, firstLine, spanLength, change.apply(anchors), change.apply(liftedFactor));
  }

  /** The control points of the lines' greys, each from 0 (paper) to {@link #FULL} (solid ink). */
  public static final class Greys {
    public static final int FULL = 15;
    public static final int POINTS_A_SAMPLE = 32;
    public static final int MAX_LINES = 4096;
    public static final int MAX_POINTS = 1 << 22;

    private final int lines;
    private final byte[] points;

    /** Copies the points: the first of every line, then the second of every line, and so on. */
    public Greys(int lines, byte[] points) {
      Ranges.require("the number of scan lines", lines, 1, MAX_LINES);
      Ranges.require("the number of greys", points.length, 6.0 * lines, MAX_POINTS);
      if (points.length % lines != 0) {
        throw new IllegalArgumentException("the scan lines differ in length");
      }
      for (byte point : points) {
        Ranges.require("a grey", point, 0, FULL);
      }
      this.lines = lines;
      this.points = points.clone();
    }

    public int lines() {
      return lines;
    }

    /** Each line has three more control points than spans. */
    public int spans() {
      return points.length / lines - 3;
    }

    /** What they count as against the limit on a document's samples: their memory's worth. */
    public int weight() {
      return points.length / POINTS_A_SAMPLE;
    }

    public int at(int control, int line) {
      return points[control * lines + line];
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Greys greys
          && lines == greys.lines
          && Arrays.equals(points, greys.points);
    }

    @Override
    public int hashCode() {
      return Objects.hash(lines, points.length);
    }

    @Override
    public String toString() {
      return lines + " lines of " + spans() + " spans";
    }
  }
}
