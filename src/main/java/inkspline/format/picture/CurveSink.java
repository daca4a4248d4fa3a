package inkspline.format.picture;

import inkspline.brush.Outline;

/** Receives a path of lines and cubic Bézier curves. */
interface CurveSink extends Outline.Sink {
  void curveTo(double x1, double y1, double x2, double y2, double x, double y);
}
