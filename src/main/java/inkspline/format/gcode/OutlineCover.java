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
 * Streaked ink is taken at half its tone, as it is in a font, and without the paper's grain.
 */
final class OutlineCover {
  /** A hairy brush has 64 hairs, and a streak needs a few pixels. */
  private static final double PIXELS_A_WIDTH = 256;

  /** Bounds the work on a stroke that is very long for its width. */
  private static final double MOST_PIXELS_ALONG = 100_000;

  /** A disc that stands out of the covered ink by fewer pixels than this is the mask's noise. */
  private static final double NOISE_PIXELS = 1;

  /** Nor is an edge gone over again for this fraction of a disc's radius. */
  private static final double UNSEEN_IN_RADII = 0.03;

  /** The smallest parts are not worth lowering the tool for, up to this fraction of the ink. */
  private static final double LEFT_OUT = 0.01;

  /** A part of this area, in squares of the stroke's mean width, is always kept: a corner shows. */
  private static final double VISIBLE_AREA = 0.01;

  /** A line that is under half as wide as the tool's tip would gain more wrong ink than right. */
  private static final double THINNEST_IN_TIPS = 0.5;

  /** In widths of the style. At a finer accuracy, a hairy brush shows the paper's grain. */
  private static final double GRAINLESS = 1.0 / 1000;

  /** A piece of a branch, and about the area that it adds. */
  private record Part(Sweep sweep, double area) {}

  private OutlineCover() {}

  /**
   * At least one sweep. Lengths are in page units.
   *
   * @param centre the stroke's centre line, closely sampled
   * @param finest the smallest detail that matters
   */
  static List<Sweep> of(Stroke stroke, CentreLine centre, double finest, double tipRadius) {
    double width = 2 * centre.discs().stream().mapToDouble(Disc::radius).average().orElseThrow();
    double pixel =
        Math.max(
            finest,
            Math.max(centre.maxWidth() / PIXELS_A_WIDTH, centre.length() / MOST_PIXELS_ALONG));
    List<double[]> rings =
        halfTone(stroke, Math.max(pixel / 2, stroke.style().width() * GRAINLESS));
    Region region = rings.isEmpty() ? null : new Region(rings, false);
    List<CentreLine> branches = region == null ? List.of() : MedialBranches.of(region, pixel);
    if (region == null || branches.isEmpty()) {
      return List.of(Sweep.whole(centre));
    }
    double visible = VISIBLE_AREA * width * width;
    LinkIndex ink = new LinkIndex(linksOf(branches));
    // Where a scribble has run together, wider discs would cut the same blot on every crossing.
    double widest = centre.maxWidth() / 2;
    CentreLine fitted =
        centre.mapped(disc -> new Disc(disc.x(), disc.y(), Math.min(widest, ink.depthOf(disc))));
    List<CentreLine> written =
        Lines.where(fitted, disc -> disc.radius() - finest / 2).stream()
            .filter(line -> line.maxWidth() * (line.length() + line.maxWidth()) > visible)
            .toList();
    List<CentreLine> wideEnough = new ArrayList<>();
    for (CentreLine branch : branches) {
      wideEnough.addAll(Lines.where(branch, disc -> disc.radius() - THINNEST_IN_TIPS * tipRadius));
    }
    List<Part> parts = uncovered(wideEnough, written, NOISE_PIXELS * pixel);
    List<Sweep> sweeps = new ArrayList<>(written.stream().map(Sweep::whole).toList());
    sweeps.addAll(inOrderOf(centre, largest(parts, LEFT_OUT * region.area(), visible)));
    return sweeps.isEmpty() ? List.of(Sweep.whole(centre)) : sweeps;
  }

  private static List<double[]> halfTone(Stroke stroke, double accuracy) {
    List<Fill> tones = Inking.of(stroke, accuracy);
    List<CentreLine> rings =
        tones.isEmpty() ? List.of() : Lines.of(tones.get((tones.size() - 1) / 2).outline(), 0);
    return rings.stream()
        .map(ring -> ring.discs().stream().flatMapToDouble(d -> DoubleStream.of(d.x(), d.y())))
        .map(DoubleStream::toArray)
        .toList();
  }

  /** The parts of the branches that stand out of the written lines and of the parts before them. */
  private static List<Part> uncovered(
      List<CentreLine> branches, List<CentreLine> written, double noise) {
    List<Link> links = new ArrayList<>(linksOf(written));
    int firstLink = links.size();
    links.addAll(linksOf(branches));
    LinkIndex covered = new LinkIndex(links);
    IntStream.range(firstLink, links.size()).forEach(link -> covered.setOn(link, false));
    List<Part> parts = new ArrayList<>();
    for (CentreLine branch : branches) {
      List<Disc> discs = branch.discs();
      double[] excess =
          discs.stream().mapToDouble(d -> d.radius() - Math.max(0, covered.depthOf(d))).toArray();
      for (int next = 0; next < discs.size(); next++) {
        if (standsOut(discs.get(next), excess[next], noise)) {
          // A covered disc at each end joins the part to what is there.
          int from = Math.max(0, next - 1);
          next = endOfRun(discs, excess, next, noise);
          int to = Math.min(discs.size(), next + 1);
          parts.add(partOf(discs.subList(from, to), Arrays.copyOfRange(excess, from, to)));
          IntStream.range(firstLink + from + 1, firstLink + to)
              .forEach(k -> covered.setOn(k, true));
        }
      }
      firstLink += discs.size();
    }
    return parts;
  }

  private static boolean standsOut(Disc disc, double excess, double noise) {
    return excess > Math.max(noise, UNSEEN_IN_RADII * disc.radius());
  }

  /** A run of discs that stand out goes on over a gap of up to its width, which saves a lift. */
  private static int endOfRun(List<Disc> discs, double[] excess, int from, double noise) {
    int last = from;
    for (int i = from + 1; i < discs.size(); i++) {
      if (standsOut(discs.get(i), excess[i], noise)) {
        last = i;
      } else if (discs.get(i).distanceTo(discs.get(last)) > 2 * discs.get(last).radius()) {
        break;
      }
    }
    return last + 1;
  }

  private static Part partOf(List<Disc> discs, double[] excess) {
    double strip = 0;
    double cap = 0;
    for (int i = 0; i < discs.size(); i++) {
      Disc disc = discs.get(i);
      // A disc that barely stands out does so on one side, and one that is all new on both.
      double across = excess[i] > 0 ? excess[i] * (1 + excess[i] / disc.radius()) : 0;
      strip += across * disc.distanceTo(discs.get(Math.max(0, i - 1)));
      cap = Math.max(cap, across * disc.radius());
    }
    double deepest = Arrays.stream(excess).max().orElseThrow();
    return new Part(new Sweep(new CentreLine(discs), deepest), strip + cap);
  }

  private static List<Sweep> largest(List<Part> parts, double leftOut, double visible) {
    List<Sweep> kept = new ArrayList<>();
    double sum = 0;
    for (Part part : parts.stream().sorted(Comparator.comparingDouble(Part::area)).toList()) {
      sum += part.area;
      if (sum > leftOut || part.area > visible) {
        kept.add(part.sweep);
      }
    }
    return kept;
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

  /** A link for each disc, from the one before it in its line. */
  private static List<Link> linksOf(List<CentreLine> lines) {
    List<Link> links = new ArrayList<>();
    for (CentreLine line : lines) {
      Disc previous = line.first();
      for (Disc disc : line.discs()) {
        links.add(new Link(previous, disc));
        previous = disc;
      }
    }
    return links;
  }
}
