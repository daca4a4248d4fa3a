package inkspline.brush;

import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import java.util.stream.IntStream;

/** Converts between positions on a curve, by knot number, and distances along it. */
public final class ArcLength {
  private final Profile distances;

  /** Measures a polyline that strays at most {@code accuracy} from the curve. */
  public ArcLength(SplineCurve curve, double accuracy) {
    this(curve.flatten(accuracy));
  }

  public ArcLength(Polyline line) {
    distances =
        new Profile(
            IntStream.range(0, line.size()).mapToDouble(line::position).toArray(),
            IntStream.range(0, line.size()).mapToDouble(line::lengthTo).toArray());
  }

  public double length() {
    return distances.last();
  }

  public double distanceAt(double position) {
    return distances.at(position);
  }

  public double positionAt(double distance) {
    return distances.positionOf(distance);
  }
}
