package inkspline.format.gcode;

import inkspline.brush.Outline;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cuts and simplifies lines of discs. Centre and radius change evenly from a disc to the next. */
final class Lines {
  private Lines() {}

  /** The parts of a line where a linear function of its discs is not negative. */
  static List<CentreLine> where(CentreLine line, ToDoubleFunction<Disc> function) {
    List<CentreLine> parts = new ArrayList<>();
    List<Disc> part = new ArrayList<>();
    Disc previous = line.first();
    double before = function.applyAsDouble(previous);
    for (Disc disc : line.discs()) {
      double value = function.applyAsDouble(disc);
      if ((before < 0) != (value < 0)) {
        part.add(previous.towards(disc, before / (before - value)));
      }
      if (value >= 0) {
        part.add(disc);
      } else if (!part.isEmpty()) {
        parts.add(new CentreLine(part));
        part.clear();
      }
      previous = disc;
      before = value;
    }
    if (!part.isEmpty()) {
      parts.add(new CentreLine(part));
    }
    return parts;
  }

  /** The line with its radii held within a range, and a new disc wherever they leave it. */
  static CentreLine clamped(CentreLine line, double min, double max) {
    if (min == max) {
      return line.mapped(disc -> new Disc(disc.x(), disc.y(), min));
    }
    List<Disc> discs = new ArrayList<>();
    Disc previous = line.first();
    for (Disc disc : line.discs()) {
      double rise = disc.radius() - previous.radius();
      for (double limit : rise > 0 ? new double[] {min, max} : new double[] {max, min}) {
        if ((previous.radius() - limit) * (disc.radius() - limit) < 0) {
          discs.add(previous.towards(disc, (limit - previous.radius()) / rise));
        }
      }
      discs.add(new Disc(disc.x(), disc.y(), Math.max(min, Math.min(max, disc.radius()))));
      previous = disc;
    }
    return new CentreLine(discs);
  }

  /**
   * Some of a line's discs, its ends among them. For each that is left out, the errors of centre
   * and radius add up to at most {@code accuracy}, and the line never turns back by more than that.
   * Each segment is made about as long as it can be, which spaces them evenly round a bend.
   */
  static CentreLine simplified(CentreLine line, double accuracy) {
    List<Disc> discs = line.discs();
    List<Disc> kept = new ArrayList<>(List.of(line.first()));
    for (int from = 0; from + 1 < discs.size(); ) {
      int good = from + 1;
      int bad = discs.size();
      // Doubling until it fails and then halving keeps the time at n log n.
      while (bad - good > 1) {
        int to = Math.min(good + (good - from), (good + bad) / 2);
        if (isStraight(discs, from, to, accuracy)) {
          good = to;
        } else {
          bad = to;
        }
      }
      kept.add(discs.get(good));
      from = good;
    }
    return new CentreLine(kept);
  }

  /** An outline's polygons, each closed by its first vertex, as lines of one radius. */
  static List<CentreLine> of(Outline outline, double radius) {
    List<CentreLine> rings = new ArrayList<>();
    List<Disc> ring = new ArrayList<>();
    outline.trace(
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            lineTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            ring.add(new Disc(x, y, radius));
          }

          @Override
          public void close() {
            ring.add(ring.get(0));
            rings.add(new CentreLine(ring));
            ring.clear();
          }
        });
    return rings;
  }

  private static boolean isStraight(List<Disc> discs, int from, int to, double accuracy) {
    Disc a = discs.get(from);
    Disc b = discs.get(to);
    double fraction = 0;
    for (Disc disc : discs.subList(from + 1, to)) {
      fraction =
          Math.max(
              fraction, Distances.nearestFraction(disc.x(), disc.y(), a.x(), a.y(), b.x(), b.y()));
      Disc nearest = a.towards(b, fraction);
      if (disc.distanceTo(nearest) + Math.abs(disc.radius() - nearest.radius()) > accuracy) {
        return false;
      }
    }
    return true;
  }
}
