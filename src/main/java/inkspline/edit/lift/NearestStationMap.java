package inkspline.edit.lift;

import java.util.Arrays;
import java.util.List;

/** Which station of which stroke each part of the picture is nearest to. */
final class NearestStationMap {
  /** Pixels a cell, each way. */
  private static final int CELL = 2;

  private final int columns;
  private final int[] firstStations;
  private final NearestSeeds nearest;

  NearestStationMap(InkMap ink, List<SampledCentreLine> spines) {
    columns = ink.width / CELL + 1;
    int[] labels = new int[columns * (ink.height / CELL + 1)];
    Arrays.fill(labels, NearestSeeds.NONE);
    firstStations = new int[spines.size() + 1];
    for (int stroke = 0; stroke < spines.size(); stroke++) {
      SampledCentreLine spine = spines.get(stroke);
      firstStations[stroke + 1] = firstStations[stroke] + spine.size();
      for (int i = 0; i < spine.size(); i++) {
        if (ink.pixelAt(spine.xs[i], spine.ys[i]) >= 0) {
          labels[cellAt(spine.xs[i], spine.ys[i])] = firstStations[stroke] + i;
        }
      }
    }
    nearest = new NearestSeeds(labels, columns);
  }

  /**
   * Whether a point within the picture is nearest to a stroke within {@code reach} of a station.
   */
  boolean belongsTo(double x, double y, int stroke, int station, double reach) {
    int found = nearest.label(cellAt(x, y));
    return found >= firstStations[stroke]
        && found < firstStations[stroke + 1]
        && Math.abs(found - firstStations[stroke] - station) * SampledCentreLine.STEP <= reach;
  }

  private int cellAt(double x, double y) {
    return ((int) (y / CELL)) * columns + (int) (x / CELL);
  }
}
