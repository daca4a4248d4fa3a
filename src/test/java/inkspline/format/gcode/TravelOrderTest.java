package inkspline.format.gcode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.trace.Disc;
import inkspline.format.gcode.LinkIndex.Link;
import inkspline.format.gcode.TravelOrder.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TravelOrderTest {
  private static final Disc HOME = new Disc(0, 0, 0);

  @Property(tries = 200, seed = "1976")
  void takesEachPathOnceAndTravelsNoFurther(
      @ForAll long seed, @ForAll @IntRange(max = 40) int paths, @ForAll boolean mayReverse) {
    Random random = new Random(seed);
    List<Disc> ends =
        Stream.generate(() -> new Disc(random.nextInt(8), random.nextInt(8), 0))
            .limit(2L * paths)
            .toList();
    List<Step> steps = TravelOrder.of(ends, HOME, mayReverse);
    List<Integer> all = IntStream.range(0, paths).boxed().toList();
    assertEquals(all, steps.stream().map(Step::path).sorted().toList());
    assertTrue(mayReverse || steps.stream().noneMatch(Step::reversed));
    List<Step> given = all.stream().map(path -> new Step(path, false)).toList();
    assertTrue(travel(ends, steps) <= travel(ends, given) + 1e-9);
  }

  @Test
  void comesNearTheShortestTourOfShuffledDots() {
    List<Disc> dots = new ArrayList<>();
    IntStream.range(0, 900).forEach(i -> dots.add(new Disc(i % 30, Math.floorDiv(i, 30), 0)));
    Collections.shuffle(dots, new Random(1));
    List<Disc> ends = dots.stream().flatMap(dot -> Stream.of(dot, dot)).toList();
    double travel = travel(ends, TravelOrder.of(ends, HOME, false));
    assertTrue(travel < 1.2 * 900, travel + " against 900");
  }

  @Property(tries = 50, seed = "1975")
  void theIndexAgreesWithTryingEveryDisc(@ForAll long seed) {
    Random random = new Random(seed);
    List<Disc> discs =
        Stream.generate(() -> new Disc(random.nextInt(50), random.nextInt(50), random.nextInt(20)))
            .limit(41)
            .toList();
    List<Link> links =
        IntStream.range(0, 20).mapToObj(i -> new Link(discs.get(i), discs.get(20 + i))).toList();
    LinkIndex index = new LinkIndex(links);
    Disc point = discs.get(40);
    double deepest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < links.size(); i++) {
      boolean on = i == 0 || random.nextBoolean();
      index.setOn(i, on);
      for (int step = 0; on && step <= 1000; step++) {
        Disc disc = links.get(i).from().towards(links.get(i).to(), step / 1000.0);
        deepest = Math.max(deepest, disc.radius() - disc.distanceTo(point));
      }
    }
    assertEquals(deepest, index.depthOf(point), 0.05);
  }

  private static double travel(List<Disc> ends, List<Step> steps) {
    double travel = 0;
    Disc at = HOME;
    for (Step step : steps) {
      travel += at.distanceTo(ends.get(2 * step.path() + (step.reversed() ? 1 : 0)));
      at = ends.get(2 * step.path() + (step.reversed() ? 0 : 1));
    }
    return travel + at.distanceTo(HOME);
  }
}
