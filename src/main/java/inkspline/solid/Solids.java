package inkspline.solid;

import inkspline.brush.kai.Kai;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/** Meshes a whole page, or the surfaces of an SMS file, as named parts that may overlap. */
public final class Solids {
  private Solids() {}

  /** One closed part for each stroke, named {@code stroke-1} and so on in the order of writing. */
  public static List<Part> parts(Page page, SolidStyle style, Detail detail) {
    Material material = Material.namedOrDefault(style.material());
    List<Part> parts = new ArrayList<>();
    for (Stroke stroke : Kai.shape(page).strokes()) {
      parts.add(
          new Part(
              "stroke-" + (parts.size() + 1),
              material.colourFor(stroke.style().argb()),
              StrokeModeller.mesh(stroke, style, StrokeModeller.WHOLE, detail)));
    }
    return parts;
  }

  /**
   * One part for each surface, as finely as its file asks. The style gives the βs and the material.
   */
  public static List<Part> parts(List<SmsSurface> surfaces, SolidStyle style) {

    int colour = Material.namedOrDefault(style.material()).colourFor(Style.INK_BLACK);
    List<Part> parts = new ArrayList<>();
    for (SmsSurface surface : surfaces) {
      Mesh mesh = surface.mesh(style.basis());
      parts.add(new Part("surface-" + (parts.size() + 1), colour, mesh));
    }
    return parts;
  }
}
