package inkspline.format.gcode;

import inkspline.edit.trace.CentreLine;

/**
 * Part of a stroke's ink, as a round tool of any size would make it.
 *
 * @param uncovered how far in from its edge it may hold ink that no earlier sweep does
 */
record Sweep(CentreLine line, double uncovered) {
  static Sweep whole(CentreLine line) {
    return new Sweep(line, line.maxWidth() / 2);
  }
}
