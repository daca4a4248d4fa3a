package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what lies around the page in a photograph, such as a table with its grain.
 *
 * <p>The page is what can be reached from the picture's centre without a sudden change of tint. A
 * page is convex, so its convex hull brings back the stains, seals and shadows on it.
 */
final class Surroundings {
  private static final int CELLS = 200;
  private static final int LEAST_CELL_PX = 4;

  /** A cell needs this fraction of bare ground to have a tint. */
  private static final double LEAST_BARE = 0.25;

  /** A tint is the red and the blue over the luma; this distance between two is a change. */
  private static final double CHANGE = 0.13;

  /** A shadow in daylight is bluer than its page, by up to this many times as much. */
  private static final double SKYLIGHT = 3;

  /** The tint that is expected moves this fraction of the way to each cell's. */
  private static final double ADAPTATION = 0.1;

  /** A smaller fraction of the picture is not taken for a page. */
  private static final double LEAST_PAGE = 0.15;

  /** A sudden step of the light by this ratio is the page's edge, if the rest rings the page. */
  private static final double STEP = 0.86;

  /** It does if it holds this fraction of the picture's border. */
  private static final double RING = 0.6;

  /** A part of the picture is wide from this fraction of its area or side. */
  private static final double WIDE = 0.1;

  /** The page's edge, in cells, goes with its surroundings. */
  private static final int INSET_CELLS = 2;

  /** The page's own shadow lies within this many cells of what is beyond it. */
  private static final int EDGE_CELLS = 8;

  /** A part of the page is more than twice this many cells wide. */
  private static final int LEAK_CELLS = 3;

  /** A page's own edge bows inwards by no more than this many cells. */
  private static final int NOTCH_CELLS = 5;

  /** A letter at the page's edge reaches up to this many cells into what is taken as beyond it. */
  private static final int LETTER_CELLS = 2 * INSET_CELLS;

  private final int pictureWidth;
  private final int cell;

  /** For each cell: its ground's light, its tint, and whether it is plainly no paper. */
  private final Plane lights;

  private final @Nullable Point[] tints;
  private final BitSet unlikePaper = new BitSet();
  private final Plane outside;

  /**
   * Looks at a picture's cells.
   *
   * @param ground the picture's light without its marks
   * @param bare whether a pixel shows its ground, and no mark
   * @param unlike whether a pixel's ground is no paper, whatever its tint
   */
  Surroundings(int[] pixels, Plane ground, IntPredicate bare, IntPredicate unlike) {
    pictureWidth = ground.width;
    cell = Math.max(LEAST_CELL_PX, ground.longerSide() / CELLS);
    lights = new Plane((ground.width + cell - 1) / cell, (ground.height + cell - 1) / cell);
    tints = new Point[lights.size()];
    for (int index = 0; index < tints.length; index++) {
      measure(index, pixels, ground, bare, unlike);
    }
    // A table of the paper's own tint is like a shadow, but for lying all around.
    Plane byTint = outsideOf(flood(0));
    Plane byLight = outsideOf(flood(STEP));
    int more = byLight.histogram().countFrom(1) - byTint.histogram().countFrom(1);
    // But beside a table that is plain to see, a wide dim part is a shadow on the page.
    boolean shadow = isRing(byTint) && more > WIDE * byTint.size();
    outside = (isRing(byLight) && !shadow ? byLight : byTint).dilated(INSET_CELLS);
  }

  /** Erases all that lies beyond the page, and its shadow, which is wider than a stroke. */
  void erase(Plane darkness, int strokeWidth) {
    if (outside.histogram().countFrom(1) == 0) {
      return;
    }
    Plane edge = outside.dilated(EDGE_CELLS);
    Plane wide = darkness.eroded(strokeWidth).dilated(strokeWidth + cell / 2);
    Patch.forEach(
        darkness,
        pixel -> wide.at(pixel) > 2 * InkLevels.LEAST_CONTRAST && holds(edge, pixel),
        patch -> {
          if (patch.pixels().anyMatch(pixel -> holds(outside, pixel))) {
            patch.pixels().forEach(pixel -> darkness.set(pixel, 0));
          }
        });
    Plane kept = lettersAtEdge(darkness, edge);
    for (int pixel = 0; pixel < darkness.size(); pixel++) {
      if (darkness.at(pixel) > kept.at(pixel) && holds(outside, pixel)) {
        darkness.set(pixel, 0);
      }
    }
  }

  /** The marks that come from well within the page and end at its edge. They stay whole. */
  private Plane lettersAtEdge(Plane darkness, Plane edge) {
    Plane near = outside.dilated(1);
    Plane far = outside.eroded(LETTER_CELLS);
    Plane letters = new Plane(darkness.width, darkness.height);
    Patch.forEach(
        darkness,
        pixel -> darkness.at(pixel) > 2 * InkLevels.LEAST_CONTRAST && holds(edge, pixel),
        mark -> {
          long within = mark.pixels().filter(pixel -> !holds(near, pixel)).count();
          boolean small = mark.bounds().longerSide() < WIDE * darkness.longerSide();
          // A long mark may be the page's edge, so more of it must lie within.
          if (within > (small ? 0 : mark.area() / 2)
              && mark.pixels().noneMatch(pixel -> holds(far, pixel))) {
            mark.pixels().forEach(pixel -> letters.set(pixel, Plane.FULL));
          }
        });
    return letters.dilated(1);
  }

  private boolean holds(Plane cells, int pixel) {
    return cells.at(pixel % pictureWidth / cell, pixel / pictureWidth / cell) > 0;
  }

  private static boolean isRing(Plane cells) {
    return cells.borderHistogram().percentile(1 - RING) > 0;
  }

  private Plane outsideOf(Plane page) {
    Plane hull = ConvexHull.of(page);
    if (page.histogram().countFrom(1) <= LEAST_PAGE * page.size()) {
      return new Plane(page.width, page.height);
    }
    Plane beyond = hull.mask(index -> hull.at(index) == 0);
    // One leak into a narrow strip of table would stretch the hull over most of it.
    Plane strips = new Plane(page.width, page.height);
    Plane leaks = new Plane(page.width, page.height);
    for (Axis axis : List.of(new Axis(page, false), new Axis(page, true))) {
      for (int across = 0; across < axis.breadth(); across++) {
        markStrip(axis, across, 0, 1, strips, leaks);
        markStrip(axis, across, axis.length() - 1, -1, strips, leaks);
      }
    }
    // A deep notch in what the page's hull holds even without the leaks is a shadow at its edge.
    Plane nearLeaks = leaks.dilated(LEAK_CELLS);
    Plane core = ConvexHull.of(page.mask(index -> page.at(index) > nearLeaks.at(index)));
    Plane deep = core.eroded(NOTCH_CELLS);
    Patch.forEach(
        strips,
        index -> strips.at(index) > 0 && core.at(index) > 0,
        notch -> {
          if (notch.pixels().anyMatch(index -> deep.at(index) > 0)) {
            notch.pixels().forEach(index -> strips.set(index, 0));
          }
        });
    Plane withStrips = page.mask(index -> beyond.at(index) > 0 || strips.at(index) > 0);
    return isRing(withStrips) ? withStrips : beyond;
  }

  /**
   * Marks the cells from the border to the page as a strip, if they are few. If there are none, the
   * page may have leaked across a strip.
   */
  private static void markStrip(
      Axis page, int across, int border, int step, Plane strips, Plane leaks) {
    int widest = (int) (WIDE * page.length());
    int depth = 0;
    while (depth <= widest && page.at(border + step * depth, across) == 0) {
      depth++;
    }
    for (int i = 0; depth <= widest && i < (depth == 0 ? widest : depth); i++) {
      (depth == 0 ? leaks : strips).set(page.pixel(border + step * i, across), Plane.FULL);
    }
  }

  /** Samples a cell, in a plain loop: there are too many cells for streams. */
  private void measure(
      int index, int[] pixels, Plane ground, IntPredicate bare, IntPredicate unlike) {
    int left = index % lights.width * cell;
    int top = index / lights.width * cell;
    int side = LEAST_CELL_PX;
    int samples = 0;
    int unlikeSamples = 0;
    int bareSamples = 0;
    int dimmest = Plane.FULL;
    double light = 1;
    int red = 0;
    int blue = 0;
    for (int i = 0; i < side * side; i++) {
      int pixel = ground.pixelAt(left + i % side * cell / side, top + i / side * cell / side);
      if (pixel < 0) {
        continue;
      }
      samples++;
      dimmest = Math.min(dimmest, ground.at(pixel));
      unlikeSamples += unlike.test(pixel) ? 1 : 0;
      if (bare.test(pixel)) {
        bareSamples++;
        light += Rgb.luma(pixels[pixel]);
        red += Rgb.channel(pixels[pixel], Rgb.RED);
        blue += Rgb.channel(pixels[pixel], Rgb.BLUE);
      }
    }
    lights.set(index, dimmest);
    unlikePaper.set(index, 2 * unlikeSamples > samples);
    tints[index] = bareSamples > LEAST_BARE * samples ? new Point(red / light, blue / light) : null;
  }

  private boolean isCentral(int index) {
    return Math.abs(4 * (index % lights.width) + 2 - 2 * lights.width) <= lights.width + 2
        && Math.abs(4 * (index / lights.width) + 2 - 2 * lights.height) <= lights.height + 2;
  }

  /** The cells of the page. A step of the light by more than a ratio stops the flood. */
  private Plane flood(double ratio) {
    int[] centre =
        IntStream.range(0, tints.length).filter(i -> isCentral(i) && tints[i] != null).toArray();
    Plane page = new Plane(lights.width, lights.height);
    if (centre.length == 0) {
      return page;
    }
    List<Point> central =
        IntStream.of(centre).mapToObj(i -> Objects.requireNonNull(tints[i])).toList();
    Point usual =
        new Point(
            Ranks.median(central.stream().mapToDouble(Point::x).toArray()),
            Ranks.median(central.stream().mapToDouble(Point::y).toArray()));
    Deque<Visit> waiting = new ArrayDeque<>();
    IntStream.of(centre).forEach(index -> waiting.add(new Visit(index, usual, lights.at(index))));
    while (!waiting.isEmpty()) {
      Visit visit = waiting.remove();
      int index = visit.index();
      if (index < 0 || page.at(index) > 0 || unlikePaper.get(index)) {
        continue;
      }
      // Where ink hides the ground, that is as expected.
      Point tint = Objects.requireNonNullElse(tints[index], visit.tint());
      int light = lights.at(index);
      if (!isChange(visit.tint(), tint)
          && Math.min(light, visit.light()) >= ratio * Math.max(light, visit.light())) {
        page.set(index, Plane.FULL);
        Point next =
            new Point(adapted(visit.tint().x(), tint.x()), adapted(visit.tint().y(), tint.y()));
        double mean = (visit.light() + light) / 2;
        int x = index % page.width;
        int y = index / page.width;
        for (int step = -1; step <= 1; step += 2) {
          waiting.add(new Visit(page.pixelAt(x + step, y), next, mean));
          waiting.add(new Visit(page.pixelAt(x, y + step), next, mean));
        }
      }
    }
    // The flood leaks along the page's shadow, and into bits of the table that look like paper.
    return page.eroded(LEAK_CELLS).dilated(LEAK_CELLS);
  }

  /** A cell, with the tint and the light that are expected of it. */
  private record Visit(int index, Point tint, double light) {}

  private static double adapted(double expected, double seen) {
    return expected + ADAPTATION * (seen - expected);
  }

  private static boolean isChange(Point expected, Point tint) {
    boolean bluer = tint.x() < expected.x() && tint.y() > expected.y();
    return expected.distanceTo(tint) > (bluer ? SKYLIGHT * CHANGE : CHANGE);
  }
}
