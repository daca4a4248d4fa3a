package inkspline.practice.model;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A stroke's centre line as a polyline, addressed by the fraction of its arc length. Immutable. */
public final class StrokePath {
  /** How far a skeleton's polyline may stray, as a fraction of the stroke's size. */
  private static final double ACCURACY = 0.002;

  private final double[] xy;
  private final double[] lengths;

  private StrokePath(double[] xy) {
    this.xy = xy;
    lengths = new double[xy.length / 2];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] = lengths[i - 1] + Distances.length(x(i) - x(i - 1), y(i) - y(i - 1));
    }
  }

  /** The path through x, y, x, y and so on: at least one point. */
  public static StrokePath through(double... xy) {
    if (xy.length == 0 || xy.length % 2 != 0) {
      throw new IllegalArgumentException("a path needs pairs of coordinates");
    }
    return new StrokePath(xy.clone());
  }

  /**
   * A stroke's samples, so that a fit changes no verdict; its skeleton if that is edited or all.
   */
  public static StrokePath of(Stroke stroke) {
    Samples samples = stroke.samples();
    if (samples == null || stroke.isDrawn()) {
      SplineCurve curve = stroke.skeleton().curve();
      Polyline line =
          curve.flatten(Math.max(Double.MIN_NORMAL, ACCURACY * curve.bounds().longerSide()));
      return of(line.size(), line::x, line::y);
    }
    return of(samples.size(), samples::x, samples::y);
  }

  private static StrokePath of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    double[] xy = new double[2 * size];
    Arrays.setAll(xy, i -> (i % 2 == 0 ? x : y).applyAsDouble(i / 2));
    return new StrokePath(xy);
  }

  /** The paths of a page's strokes, in order. */
  public static List<StrokePath> allOf(Page page) {
    return page.strokes().stream().map(StrokePath::of).toList();
  }

  /** The number of vertices. */
  public int size() {
    return lengths.length;
  }

  public double x(int vertex) {
    return xy[2 * vertex];
  }

  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  public double length() {
    return lengths[lengths.length - 1];
  }

  /** The point at a fraction of the length, from 0 to 1. */
  public Point at(double fraction) {
    double wanted = fraction * length();
    int found = Arrays.binarySearch(lengths, wanted);
    int after = found >= 0 ? found : -found - 1;
    if (found >= 0 || after == 0 || after == size()) {
      int vertex = Math.min(after, size() - 1);
      return new Point(x(vertex), y(vertex));
    }
    double back = (lengths[after] - wanted) / (lengths[after] - lengths[after - 1]);
    return new Point(
        x(after) + back * (x(after - 1) - x(after)), y(after) + back * (y(after - 1) - y(after)));
  }

  /** So many evenly spaced points, both ends among them, as x, y, x, y and so on. */
  public double[] resample(int count) {
    double[] even = new double[2 * count];
    for (int i = 0; i < count; i++) {
      Point point = at(i / (count - 1.0));
      even[2 * i] = point.x();
      even[2 * i + 1] = point.y();
    }
    return even;
  }

  public StrokePath transformed(AffineTransform transform) {
    double[] moved = new double[xy.length];
    transform.transform(xy, 0, moved, 0, size());
    return new StrokePath(moved);
  }

  /** This path and the next, as written without lifting the pen. */
  public StrokePath joinedTo(StrokePath next) {
    double[] both = Arrays.copyOf(xy, xy.length + next.xy.length);
    System.arraycopy(next.xy, 0, both, xy.length, next.xy.length);
    return new StrokePath(both);
  }

  public StrokePath reversed() {
    return of(size(), i -> x(size() - 1 - i), i -> y(size() - 1 - i));
  }

  /** The vertices as samples without channels. */
  public Samples toSamples() {
    Samples.Builder samples = new Samples.Builder(List.of());
    for (int i = 0; i < size(); i++) {
      samples.add(x(i), y(i), 0, 0);
    }
    return samples.build();
  }
}
