package inkspline.format.table;

import inkspline.format.reading.RawStroke;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows of one stroke. It is the whole stroke, unless the rows of several alternate.
 *
 * @param corners the knots that are corners, or null where the rows are samples
 * @param line of its first row
 * @param lifted whether the pen was lifted after it, rather than an id changed
 */
record Run(
    RawStroke raw, String strokeId, @Nullable BitSet corners, int argb, int line, boolean lifted) {
  Run withPoints(RawStroke points) {
    return new Run(points, strokeId, corners, argb, line, lifted);
  }

  /**
   * Whether the strokes of a page alternate row by row, as two fingers' do. Where ids come back
   * because a second recording starts over, they do so for whole strokes.
   */
  static boolean areInterleaved(List<Run> runs) {
    Set<String> interrupted = new HashSet<>();
    int singleRowsOverLonger = 0;
    for (Run run : runs) {
      if (interrupted.remove(run.strokeId) && run.corners == null) {
        singleRowsOverLonger += run.raw.size() == 1 ? 1 : -1;
      }
      if (!run.lifted) {
        interrupted.add(run.strokeId);
      }
    }
    return singleRowsOverLonger > 0;
  }

  /** Joins the runs of each stroke id, up to where the pen is lifted. */
  static List<Run> joinedById(List<Run> runs) {
    List<List<Run>> strokes = new ArrayList<>();
    Map<String, List<Run>> open = new HashMap<>();
    for (Run run : runs) {
      List<Run> stroke = open.computeIfAbsent(run.strokeId, id -> new ArrayList<>());
      if (stroke.isEmpty()) {
        strokes.add(stroke);
      }
      stroke.add(run);
      if (run.lifted) {
        open.remove(run.strokeId);
      }
    }
    return strokes.stream()
        .map(
            stroke ->
                stroke.get(0).withPoints(RawStroke.joined(stroke.stream().map(Run::raw).toList())))
        .toList();
  }
}
