package inkspline.format.gcode;

import inkspline.edit.trace.CentreLine;
import java.util.List;

/**
 * What is made on one sheet or board, whose lower left corner is the origin.
 *
 * @param strokes in the order in which they are made
 */
record Job(double widthMm, double heightMm, List<Job.Toolpath> strokes) {
  /**
   * The {@link Passes} that make one stroke, at least one.
   *
   * @param title names its page
   */
  record Toolpath(String title, List<CentreLine> passes) {}
}
