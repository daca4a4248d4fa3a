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

  /** In units: the rings in which other ink is counted. */
  private static final double[] RINGS = {1.5, 4, 8, 16};

  /** In pen widths, so that a ray meets a line as often whatever its width. */
  private static final double RING_STEP = 0.7;

  /** The manner is taken from three cells by three, each this many units square. */
  private static final double CELL = 14;

  private static final int SLOPES = 8;

  /** The upper limits of the classes of turn, in radians, between chords of one width or three. */
  private static final double[] TURNS = {0.1, 0.25, 0.6, Math.PI};

  private static final int[] CHORDS = {1, 3};

  // Where each part of a manner begins. A manner counts steps of a unit along the axis.
  private static final int BY_TURN = SLOPES;
  private static final int BY_WIDTH = BY_TURN + CHORDS.length * TURNS.length;
  private static final int ENDS = BY_WIDTH + 2;
  private static final int STEPS = ENDS + 2;

  private record Cell(int column, int row) {}

  private final InkMask mask;
  private final double cellSize;
  private final Map<Cell, float[]> manners = new HashMap<>();

  Surroundings(InkMask mask, List<InkShape> shapes) {
    this.mask = mask;
    cellSize = CELL * Math.max(1, InkShape.usual(shapes, InkShape::unit));
    for (InkShape shape : shapes) {
      Map<Disc, Integer> degrees = shape.degrees();
      degrees.forEach((end, degree) -> mannerAt(end)[ENDS + (degree > 2 ? 1 : 0)] += 2);
      shape.axis().forEach(line -> count(line.spaced(shape.unit()), shape.penWidth()));
    }
  }

  float[] at(Disc disc, double penWidth, double unit) {
    Features features = new Features().addRatio(2 * disc.radius() / penWidth);
    double pens = unit / penWidth;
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
        for (double far = RINGS[ring] * pens; far < RINGS[ring + 1] * pens; far += RING_STEP) {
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
      Disc disc = discs.get(i);
      float[] manner = mannerAt(disc);
      for (int k = 0; k < CHORDS.length; k++) {
        Direction before = Direction.between(discs.get(Math.max(0, i - CHORDS[k])), disc);
        Direction after =
            Direction.between(disc, discs.get(Math.min(discs.size() - 1, i + CHORDS[k])));
        int turn = 0;
        while (Math.abs(before.turnTo(after)) > TURNS[turn]) {
          turn++;
        }
        manner[BY_TURN + k * TURNS.length + turn]++;
        if (turn < 2) {
          // Only straight parts have a slope that says much.
          manner[
              (int) Math.round(SLOPES * (1 + Math.atan2(after.y(), after.x()) / Math.PI))
                  % SLOPES]++;
        }
      }
      double excess = 2 * disc.radius() / penWidth - 1;
      manner[BY_WIDTH + (excess < 0 ? 0 : 1)] += (float) Math.min(1, Math.abs(excess));
      manner[STEPS]++;
    }
  }

  private void addManner(Cell middle, Features features) {
    float[] sum = new float[STEPS + 1];
    for (int i = 0; i < 9; i++) {
      float[] manner = manners.get(new Cell(middle.column() + i % 3 - 1, middle.row() + i / 3 - 1));
      if (manner != null) {
        Network.addScaled(sum, manner, 1);
      }
    }
    for (int i = 0; i < STEPS; i++) {
      features.addLog(8 * sum[i] / (sum[STEPS] + 1));
    }
  }

  private float[] mannerAt(Disc disc) {
    return manners.computeIfAbsent(cellOf(disc), cell -> new float[STEPS + 1]);
  }

  private Cell cellOf(Disc disc) {
    return new Cell((int) (disc.x() / cellSize), (int) (disc.y() / cellSize));
  }
}
