package inkspline.app.tools;

import inkspline.geometry.Point;

/**
 * The pointer during a gesture.
 *
 * @param at in page units
 * @param pressure from 0 to 1, or NaN where the device gives none
 * @param shift whether Shift is held
 * @param second whether the gesture began with the second press of a double click
 */
record PointerSample(Point at, double timeMs, double pressure, boolean shift, boolean second) {}
