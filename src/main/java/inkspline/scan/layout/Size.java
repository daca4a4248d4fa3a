package inkspline.scan.layout;

/** How much ink there is: along its line, across it, and in the length of its strokes. */
record Size(double along, double across, double length) {
  Size times(Size scale) {
    return new Size(along * scale.along, across * scale.across, length * scale.length);
  }
}
