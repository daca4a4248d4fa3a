package inkspline.format.gcode;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.MedialBranches;
import inkspline.edit.trace.Region;
import inkspline.format.gcode.LinkIndex.Link;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Covers ink that no round tip made, such as a nib's corners or a dry brush's streaks, with discs
 * that lie within it.
 *
 * <p>The stroke is first followed as it was written, with the largest discs that fit. Then come
 * those branches of the ink's medial axis that add enough, in the stroke's order and direction.
 * Streaked ink is taken at half its tone, as it is in a font.
 */
final class OutlineCover {
  /** A hairy brush has 64 hairs, and a streak needs a few pixels. */
  private static final double PIXELS_A_WIDTH = 128;

  /** Bounds the work on a stroke that is very long for its width. */
  private static final double MOST_PIXELS_ALONG = 100_000;

  /** A disc that stands out of the covered ink by fewer pixels than this is the mask's noise. */
  private static final double NOISE_PIXELS = 1;

  /** The least area that is worth lowering the tool for, in squares of the stroke's mean width. */
  private static final double LEAST_GAIN = 0.004;

  /** A line that is under half as wide as the tool's tip would gain more wrong ink than right. */
  private static final double THINNEST_IN_TIPS = 0.5;

  private final List<Link> links = new ArrayList<>();
  private final List<Sweep> sweeps = new ArrayList<>();
  private final double noise;
  private final double leastGain;

  private OutlineCover(double noise, double leastGain) {
    this.noise = noise;
    this.leastGain = leastGain;
  }

  /**
   * At least one sweep. Lengths are in page units.
   *
   * @param centre the stroke's centre line, closely sampled
   * @param finest the smallest detail that matters
   */
  static List<Sweep> of(Stroke stroke, CentreLine centre, double finest, double tipRadius) {
    double pixel =
        Math.max(
            finest,
            Math.max(centre.maxWidth() / PIXELS_A_WIDTH, centre.length() / MOST_PIXELS_ALONG));
    List<CentreLine> branches = medialAxis(stroke, pixel);
    LinkIndex ink = new LinkIndex(branches.stream().flatMap(b -> linksOf(b).stream()).toList());
    double noise = NOISE_PIXELS * pixel;
    List<CentreLine> written =
        branches.isEmpty()
            ? List.of()
            : Lines.where(
                centre.mapped(disc -> new Disc(disc.x(), disc.y(), ink.depthOf(disc))),
                Disc::radius);
    double width = 2 * centre.discs().stream().mapToDouble(Disc::radius).average().orElseThrow();
    OutlineCover cover = new OutlineCover(noise, LEAST_GAIN * width * width);
    for (CentreLine part : written) {
      if (part.maxWidth() * (part.length() + part.maxWidth()) > cover.leastGain) {
        cover.sweeps.add(Sweep.whole(part));
        cover.links.addAll(linksOf(part));
      }
    }
    List<Sweep> added =
        cover.worthwhile(
            branches.stream()
                .flatMap(
                    b -> Lines.where(b, d -> d.radius() - THINNEST_IN_TIPS * tipRadius).stream())
                .toList());
    cover.sweeps.addAll(inOrderOf(centre, added));
    return cover.sweeps.isEmpty() ? List.of(Sweep.whole(centre)) : cover.sweeps;
  }

  private static List<CentreLine> medialAxis(Stroke stroke, double pixel) {
    List<Fill> tones = Inking.of(stroke, pixel / 2);
    List<double[]> rings = new ArrayList<>();
    if (!tones.isEmpty()) {
      for (CentreLine ring : Lines.of(tones.get((tones.size() - 1) / 2).outline(), 0)) {
        rings.add(
            ring.discs().stream().flatMapToDouble(d -> DoubleStream.of(d.x(), d.y())).toArray());
      }
    }
    return rings.isEmpty() ? List.of() : MedialBranches.of(new Region(rings, false), pixel);
  }

  /** The parts of the branches that add enough to the sweeps and to the parts before them. */
  private List<Sweep> worthwhile(List<CentreLine> branches) {
    int next = links.size();
    branches.forEach(branch -> links.addAll(linksOf(branch)));
    LinkIndex covered = new LinkIndex(links);
    IntStream.range(next, links.size()).forEach(link -> covered.setOn(link, false));
    List<Sweep> parts = new ArrayList<>();
    for (CentreLine branch : branches) {
      List<Disc> discs = branch.discs();
      double[] excess =
          discs.stream().mapToDouble(d -> d.radius() - Math.max(0, covered.depthOf(d))).toArray();
      for (int from = 0; from < discs.size(); from++) {
        if (excess[from] > noise) {
          int to = endOfRun(discs, excess, from);
          int first = Math.max(0, from - 1);
          int end = Math.min(discs.size(), to + 1);
          if (gain(discs, excess, first, end) > leastGain) {
            double deepest = Arrays.stream(excess, first, end).max().orElseThrow();
            parts.add(new Sweep(new CentreLine(discs.subList(first, end)), deepest));
            IntStream.range(next + first + 1, next + end).forEach(k -> covered.setOn(k, true));
          }
          from = to;
        }
      }
      next += discs.size();
    }
    return parts;
  }

  /** A run of discs that stand out goes on over a gap that is shorter than a lift is worth. */
  private int endOfRun(List<Disc> discs, double[] excess, int from) {
    int last = from;
    for (int i = from + 1; i < discs.size(); i++) {
      if (excess[i] > noise) {
        last = i;
      } else if (discs.get(i).distanceTo(discs.get(last)) > 2 * discs.get(last).radius()) {
        break;
      }
    }
    return last + 1;
  }

  /** About the area that a run of discs adds: a strip along it, and a cap. */
  private static double gain(List<Disc> discs, double[] excess, int from, int to) {
    double strip = 0;
    double cap = 0;
    for (int i = from; i < to; i++) {
      double out = Math.max(0, excess[i]);
      strip += i > from ? out * discs.get(i).distanceTo(discs.get(i - 1)) : 0;
      cap = Math.max(cap, out * discs.get(i).radius());
    }
    return strip + cap;
  }

  private static List<Sweep> inOrderOf(CentreLine centre, List<Sweep> sweeps) {
    record Placed(int start, Sweep sweep) {}
    LinkIndex along = new LinkIndex(centre.discs().stream().map(Link::at).toList());
    List<Placed> placed = new ArrayList<>();
    for (Sweep sweep : sweeps) {
      int first = along.find(sweep.line().first());
      int last = along.find(sweep.line().last());
      Sweep forwards =
          first <= last ? sweep : new Sweep(sweep.line().reversed(), sweep.uncovered());
      placed.add(new Placed(Math.min(first, last), forwards));
    }
    return placed.stream()
        .sorted(Comparator.comparingInt(Placed::start))
        .map(Placed::sweep)
        .toList();
  }

  /** A link for each disc, from the one before it. */
  private static List<Link> linksOf(CentreLine line) {
    List<Disc> discs = line.discs();
    return IntStream.range(0, discs.size())
        .mapToObj(i -> new Link(discs.get(Math.max(0, i - 1)), discs.get(i)))
        .toList();
  }
}
