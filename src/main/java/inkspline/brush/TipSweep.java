package inkspline.brush;

import inkspline.geometry.Distances;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The outline of a round tip or a broad edge that is moved along a polyline. */
final class TipSweep {
  /** The width and the angle are sampled at most this often in a cell. */
  private static final int MOST_STEPS = 16;

  /** One sample is enough in a cell of this length; the error grows as the square. */
  private static final double ACCURACIES_PER_SAMPLE = 40;

  private final DoubleUnaryOperator widthAt;
  private final @Nullable NibAngles nib;
  private final double accuracy;
  private final double sampleStep;
  private final DiscChain discs = new DiscChain();

  /**
   * Begins a sweep.
   *
   * @param widthAt the width at each distance along the stroke
   * @param cell the length over which that is one cubic
   * @param nib null for a round tip
   * @param accuracy of the widths, and again of the outline
   */
  TipSweep(DoubleUnaryOperator widthAt, double cell, @Nullable NibAngles nib, double accuracy) {
    this.widthAt = widthAt;
    this.nib = nib;
    this.accuracy = accuracy;
    sampleStep =
        cell
            / Math.min(MOST_STEPS, Math.ceil(Math.sqrt(cell / (ACCURACIES_PER_SAMPLE * accuracy))));
  }

  /** Adds the next vertex, which is so far along the stroke. */
  void add(double x, double y, double distance) {
    if (discs.size() == 0) {
      discs.add(x, y, widthAt.applyAsDouble(distance) / 2, distance);
    } else {
      discs.lineTo(x, y, distance, at -> widthAt.applyAsDouble(at) / 2, sampleStep, accuracy);
    }
  }

  /** The outline of at least one vertex. */
  Outline outline() {
    Outline.Builder outline = new Outline.Builder();
    if (nib == null) {
      DiscOutline.trace(discs, accuracy, outline);
    } else {
      traceNib(nib, new NibOutline(accuracy, outline));
    }
    return outline.build();
  }

  private void traceNib(NibAngles angles, NibOutline outline) {
    double radians = angles.radiansAt(discs.distance(0));
    outline.add(discs.x(0), discs.y(0), discs.radius(0), radians);
    for (int i = 1; i < discs.size(); i++) {
      double dx = discs.x(i) - discs.x(i - 1);
      double dy = discs.y(i) - discs.y(i - 1);
      double length = Distances.length(dx, dy);
      int samples = angles.varies() ? (int) Math.max(1, Math.ceil(length / sampleStep)) : 1;
      for (int left = samples - 1; left >= 0; left--) {
        double back = (double) left / samples;
        double radius = discs.radius(i) - back * (discs.radius(i) - discs.radius(i - 1));
        double next =
            angles.radiansAt(
                discs.distance(i) - back * (discs.distance(i) - discs.distance(i - 1)));
        if (left == 0
            || radius * Math.abs(Math.IEEEremainder(next - radians, Math.PI)) > accuracy) {
          outline.add(discs.x(i) - back * dx, discs.y(i) - back * dy, radius, next);
          radians = next;
        }
      }
    }
    outline.close();
  }
}
