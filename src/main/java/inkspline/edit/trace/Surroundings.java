package inkspline.edit.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Describes the ink round a point: the outline of the ink that it lies in, where other ink is, and
 * the manner of the writing nearby, which is all that tells one script from another.
 */
final class Surroundings {
  private static final int RAYS = 16;

  /** In pen widths: how far the outline is looked for, and in what steps. */
  private static final double OUTLINE_REACH = 3;

  private static final double OUTLINE_STEP = 0.125;

  /** In pen widths: the rings in which other ink is counted. */
  private static final double[] RINGS = {1.5, 4, 8, 16};

  private static final double RING_STEP = 0.7;

  /** The manner is taken from three cells by three, each this many pen widths square. */
  private static final double CELL = 14;

  private static final int SLOPES = 8;

  /** The upper limits of the classes of turn, in radians to a pen width. */
  private static final double[] TURNS = {0.05, 0.12, 0.3, 0.7, Math.PI};

  private record Cell(int column, int row) {}

  /** Counts of steps along the axis. */
  private record Manner(float[] bySlope, float[] byTurn, float[] byWidth) {
    Manner() {
      this(new float[SLOPES], new float[TURNS.length], new float[2]);
    }
  }

  private final InkMask mask;
  private final double cellSize;
  private final Map<Cell, Manner> manners = new HashMap<>();

  Surroundings(InkMask mask, List<InkShape> shapes) {
    this.mask = mask;
    cellSize = CELL * Math.max(1, InkShape.usualPenWidth(shapes));
    for (InkShape shape : shapes) {
      shape.axis().forEach(line -> count(line.spaced(shape.penWidth()), shape.penWidth()));
    }
  }

  float[] at(Disc disc, double penWidth) {
    Features features = new Features().addRatio(2 * disc.radius() / penWidth);
    float[][] rings = new float[RINGS.length - 1][RAYS / 2];
    for (int ray = 0; ray < RAYS; ray++) {
      double angle = 2 * Math.PI * ray / RAYS;
      double dx = penWidth * Math.cos(angle);
      double dy = penWidth * Math.sin(angle);
      double depth = OUTLINE_STEP;
      while (depth < OUTLINE_REACH && mask.contains(disc.x() + depth * dx, disc.y() + depth * dy)) {
        depth += OUTLINE_STEP;
      }
      features.addRatio(depth * penWidth / disc.radius());
      for (int ring = 0; ring < rings.length; ring++) {
        double weight = RING_STEP / (RINGS[ring + 1] - RINGS[ring]);
        for (double far = RINGS[ring]; far < RINGS[ring + 1]; far += RING_STEP) {
          if (mask.contains(disc.x() + far * dx, disc.y() + far * dy)) {
            Features.addToBins(rings[ring], angle, weight);
          }
        }
      }
    }
    for (float[] ring : rings) {
      features.add(ring);
    }
    addManner(cellOf(disc), features);
    return features.toArray();
  }

  private void count(List<Disc> discs, double penWidth) {
    for (int i = 1; i + 1 < discs.size(); i++) {
      Direction before = Direction.between(discs.get(i - 1), discs.get(i));
      Direction after = Direction.between(discs.get(i), discs.get(i + 1));
      Manner manner = manners.computeIfAbsent(cellOf(discs.get(i)), cell -> new Manner());
      Features.addToBins(manner.bySlope(), Math.atan2(after.y(), after.x()) * 2, 1);
      int turn = 0;
      while (Math.abs(before.turnTo(after)) > TURNS[turn]) {
        turn++;
      }
      manner.byTurn()[turn]++;
      double excess = 2 * discs.get(i).radius() / penWidth - 1;
      manner.byWidth()[excess < 0 ? 0 : 1] += (float) Math.min(1, Math.abs(excess));
    }
  }

  private void addManner(Cell middle, Features features) {
    Manner sum = new Manner();
    for (int i = 0; i < 9; i++) {
      Manner manner = manners.get(new Cell(middle.column() + i % 3 - 1, middle.row() + i / 3 - 1));
      if (manner != null) {
        Network.addScaled(sum.bySlope(), manner.bySlope(), 1);
        Network.addScaled(sum.byTurn(), manner.byTurn(), 1);
        Network.addScaled(sum.byWidth(), manner.byWidth(), 1);
      }
    }
    float steps = 1;
    for (float count : sum.byTurn()) {
      steps += count;
    }
    for (float[] counts : List.of(sum.bySlope(), sum.byTurn(), sum.byWidth())) {
      for (float count : counts) {
        features.add(4 * count / steps);
      }
    }
  }

  private Cell cellOf(Disc disc) {
    return new Cell((int) (disc.x() / cellSize), (int) (disc.y() / cellSize));
  }
}
