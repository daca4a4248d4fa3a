package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Finds the ink that some lines leave bare, by how far its discs stick out of theirs. */
final class Coverage {
  private final List<CentreLine> lines;
  private final Quadtree inked = new Quadtree();

  Coverage(List<CentreLine> lines) {
    this.lines = lines;
    lines.forEach(line -> line.discs().forEach(disc -> inked.insert(envelope(disc), disc)));
  }

  boolean covers(Disc disc, double maxProtrusion) {
    return nearest(disc).filter(other -> protrusion(disc, other) <= maxProtrusion).isPresent();
  }

  /**
   * The lines, with a step out and back to each disc of an axis that they leave bare. Those are
   * blots: ink that is wider than all the passes through it.
   */
  List<CentreLine> withBlots(List<CentreLine> axis, double maxProtrusion) {
    List<Disc> bare = new ArrayList<>();
    axis.forEach(line -> bare.addAll(line.discs()));
    bare.removeIf(disc -> covers(disc, maxProtrusion));
    bare.sort(Comparator.comparingDouble(disc -> -disc.radius()));
    Map<Disc, List<Disc>> steps = new HashMap<>();
    for (Disc disc : bare) {
      Disc host = nearest(disc).orElse(null);
      if (host != null && protrusion(disc, host) > maxProtrusion) {
        steps.computeIfAbsent(host, key -> new ArrayList<>()).add(disc);
        inked.insert(envelope(disc), disc);
      }
    }
    List<CentreLine> covering = new ArrayList<>();
    for (CentreLine line : lines) {
      List<Disc> discs = new ArrayList<>();
      line.discs().forEach(disc -> visit(disc, steps, discs));
      covering.add(new CentreLine(discs));
    }
    return covering;
  }

  private static void visit(Disc disc, Map<Disc, List<Disc>> steps, List<Disc> path) {
    path.add(disc);
    for (Disc next : Objects.requireNonNullElse(steps.remove(disc), List.<Disc>of())) {
      visit(next, steps, path);
      path.add(disc);
    }
  }

  /** Of the discs that overlap one, that from which it sticks out least. */
  private Optional<Disc> nearest(Disc disc) {
    List<?> near = inked.query(envelope(disc));
    return near.stream()
        .map(Disc.class::cast)
        .filter(other -> disc.distanceTo(other) < disc.radius() + other.radius())
        .min(Comparator.comparingDouble(other -> protrusion(disc, other)));
  }

  private static double protrusion(Disc disc, Disc from) {
    return disc.distanceTo(from) + disc.radius() - from.radius();
  }

  private static Envelope envelope(Disc disc) {
    Envelope envelope = new Envelope(disc.x(), disc.x(), disc.y(), disc.y());
    envelope.expandBy(disc.radius());
    return envelope;
  }
}
