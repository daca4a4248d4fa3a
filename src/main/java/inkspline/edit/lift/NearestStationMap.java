package inkspline.edit.lift;

import java.util.Arrays;
import java.util.List;

/** Which station of which stroke each part of the picture is nearest to. */
final class NearestStationMap {
  /** A cell's side, in pixels. */
  private static final int CELL = 2;

  private final int columns;
  private final int[] firstStations;
  private final NearestSeeds nearest;

  NearestStationMap(InkMap ink, List<SampledCentreLine> centreLines) {
    columns = ink.width / CELL + 1;
    int[] labels = new int[columns * (ink.height / CELL + 1)];
    Arrays.fill(labels, NearestSeeds.NONE);
    firstStations = new int[centreLines.size() + 1];
    for (int stroke = 0; stroke < centreLines.size(); stroke++) {
      SampledCentreLine centreLine = centreLines.get(stroke);
      firstStations[stroke + 1] = firstStations[stroke] + centreLine.size();
      for (int i = 0; i < centreLine.size(); i++) {
        if (ink.pixelAt(centreLine.xs[i], centreLine.ys[i]) >= 0) {
          labels[cellAt(centreLine.xs[i], centreLine.ys[i])] = firstStations[stroke] + i;
        }
      }
    }
    nearest = new NearestSeeds(labels, columns);
  }

  /**
   * Whether a point within the picture is nearest to a stroke within {@code window} of a station.
   */
  boolean belongsTo(double x, double y, int stroke, int station, double window) {
    int found = nearest.label(cellAt(x, y));
    return found >= firstStations[stroke]
        && found < firstStations[stroke + 1]
        && Math.abs(found - firstStations[stroke] - station) * SampledCentreLine.STEP <= window;
  }

  private int cellAt(double x, double y) {
    return ((int) (y / CELL)) * columns + (int) (x / CELL);
  }
}
