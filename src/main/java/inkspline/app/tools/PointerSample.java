package inkspline.app.tools;

import inkspline.geometry.Point;
import inkspline.ink.Sample;

/**
 * The pointer during a gesture.
 *
 * @param sample in page units, with the time and whatever else the device reports
 * @param systemTime whether the system stamped the sample, and not we on its arrival
 * @param shift whether Shift is held
 * @param doubleClick whether the gesture began with the second press of a double click
 */
record PointerSample(Sample sample, boolean systemTime, boolean shift, boolean doubleClick) {
  Point at() {
    return new Point(sample.x(), sample.y());
  }
}
