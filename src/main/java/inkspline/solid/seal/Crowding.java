package inkspline.solid.seal;

import inkspline.solid.print.Print;
import java.awt.BasicStroke;
import java.util.List;

/**
 * Tells when writing is too small to read on a face. Each line needs a band as wide as itself and a
 * nozzle's gap; in writing that runs together, those bands mostly lie on each other.
 */
final class Crowding {
  /** Of the bands' summed area. By eye: below this, the letters of real writing are blots. */
  private static final double LEAST_ROOM = 0.65;

  private Crowding() {}

  static boolean isCrowded(List<SealStroke> strokes, Face face) {
    float band = (float) (face.thinnestMm() + Print.THINNEST_MM);
    FaceRaster bands =
        FaceRaster.painted(
            face,
            graphics -> {
              graphics.setStroke(
                  new BasicStroke(band, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
              strokes.forEach(stroke -> graphics.draw(stroke.centreLine()));
            });
    double area = 0;
    for (float coverage : bands.values()) {
      area += coverage * face.pixelMm() * face.pixelMm();
    }
    double length = 0;
    for (SealStroke stroke : strokes) {
      for (int i = 1; i < stroke.line().size(); i++) {
        length += stroke.line().get(i).distanceTo(stroke.line().get(i - 1));
      }
    }
    return area < LEAST_ROOM * band * length;
  }
}
