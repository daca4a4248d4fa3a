package inkspline.edit.lift;

/** A plane seen along its rows or along its columns, so that one method serves for both. */
record Axis(Plane plane, boolean vertical) {
  int length() {
    return vertical ? plane.height : plane.width;
  }

  int breadth() {
    return vertical ? plane.width : plane.height;
  }

  /** The pixel's index, or −1 outside the plane. */
  int pixel(int along, int across) {
    if (along < 0 || across < 0 || along >= length() || across >= breadth()) {
      return -1;
    }
    return vertical ? along * plane.width + across : across * plane.width + along;
  }

  /** Zero outside the plane. */
  int at(int along, int across) {
    int pixel = pixel(along, across);
    return pixel < 0 ? 0 : plane.at(pixel);
  }
}
