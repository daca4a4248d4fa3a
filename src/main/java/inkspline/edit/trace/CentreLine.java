package inkspline.edit.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Channel;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A polyline of at least one disc. Its ink is what the discs sweep. */
public record CentreLine(List<Disc> discs) {
  public CentreLine {
    discs = List.copyOf(discs);
  }

  /** A line of one radius through points given as x, y, x, y and so on. */
  public static CentreLine through(double[] points, double radius) {
    return new CentreLine(
        IntStream.range(0, points.length / 2)
            .mapToObj(i -> new Disc(points[2 * i], points[2 * i + 1], radius))
            .toList());
  }

  public Disc first() {
    return discs.get(0);
  }

  public Disc last() {
    return discs.get(discs.size() - 1);
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < discs.size(); i++) {
      length += discs.get(i - 1).distanceTo(discs.get(i));
    }
    return length;
  }

  public double maxWidth() {
    return 2 * discs.stream().mapToDouble(Disc::radius).max().orElseThrow();
  }

  public CentreLine reversed() {
    List<Disc> backwards = new ArrayList<>(discs);
    Collections.reverse(backwards);
    return new CentreLine(backwards);
  }

  public CentreLine mapped(UnaryOperator<Disc> change) {
    return new CentreLine(discs.stream().map(change).toList());
  }

  /** The line moved, turned and scaled, with its radii. */
  public CentreLine transformed(Similarity t) {
    return mapped(d -> new Disc(t.x(d.x(), d.y()), t.y(d.x(), d.y()), t.scale() * d.radius()));
  }

  /** The bounds of the discs. */
  public Box reach() {
    return discs.stream()
        .map(d -> new Box(d.x(), d.y(), d.x(), d.y()).grownBy(d.radius()))
        .reduce(Box::union)
        .orElseThrow();
  }

  /** A recorded stroke of a hard round pen, with a width factor if the width varies. */
  public Stroke toStroke(int argb) {
    double width = maxWidth();
    double[] xs = discs.stream().mapToDouble(Disc::x).toArray();
    double[] ys = discs.stream().mapToDouble(Disc::y).toArray();
    double[] factors =
        discs.stream()
            .mapToDouble(disc -> Channel.WIDTH_FACTOR.fine().round(2 * disc.radius() / width))
            .toArray();
    boolean even = Arrays.stream(factors).allMatch(factor -> factor == 1);
    return Stroke.recorded(
        Samples.of(xs, ys, even ? Map.of() : Map.of(Channel.WIDTH_FACTOR, factors)),
        Style.uniform(Style.Tip.PEN, argb, width));
  }

  /** The disc at an arc length from the start; the last one beyond the end. */
  public Disc at(double arcLength) {
    double left = arcLength;
    for (int i = 1; i < discs.size(); i++) {
      double step = discs.get(i - 1).distanceTo(discs.get(i));
      if (left < step) {
        return discs.get(i - 1).towards(discs.get(i), left / step);
      }
      left -= step;
    }
    return last();
  }

  /** This many discs at equal distances along the line, from end to end. */
  public List<Disc> resampled(int count) {
    List<Disc> even = new ArrayList<>(List.of(first()));
    double spacing = length() / (count - 1);
    double passed = 0;
    for (int i = 1; i < discs.size(); i++) {
      double step = discs.get(i - 1).distanceTo(discs.get(i));
      while (even.size() < count - 1 && even.size() * spacing < passed + step) {
        even.add(discs.get(i - 1).towards(discs.get(i), (even.size() * spacing - passed) / step));
      }
      passed += step;
    }
    while (even.size() < count) {
      even.add(last());
    }
    return even;
  }

  /** Discs at equal distances of at most a spacing, from end to end. */
  List<Disc> spaced(double spacing) {
    return resampled(1 + (int) Math.ceil(length() / spacing));
  }

  /** The line from an arc length on; at least its last disc. */
  CentreLine after(double arcLength) {
    List<Disc> rest = new ArrayList<>(List.of(at(arcLength)));
    double passed = 0;
    for (int i = 1; i < discs.size(); i++) {
      passed += discs.get(i - 1).distanceTo(discs.get(i));
      if (passed > arcLength) {
        rest.add(discs.get(i));
      }
    }
    return new CentreLine(rest);
  }
}
