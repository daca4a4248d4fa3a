package inkspline.solid.print;

import inkspline.brush.Widths;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.Vector3;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * How wide a stroke's solid is from rim to rim.
 *
 * @param narrowest leaves out the two tips, since every stroke runs out to nothing there
 */
record SolidWidth(double narrowest, double widest) {
  private static final int SECTIONS_PER_PATCH = 2;
  private static final int NIB_SECTIONS_PER_WIDTH = 8;
  private static final int MOST_NIB_SECTIONS = 10_000;

  /** A tip is this many widths long, but no more than this fraction of the stroke. */
  private static final double TIP_WIDTHS = 3;

  private static final double TIP_FRACTION = 0.15;

  private record Section(double arcLength, double width) {}

  /** A nib's sections lie along its edge and hide its hairlines, so its ink is measured instead. */
  static SolidWidth of(Stroke stroke, List<BetaSurface> surfaces) {
    SolidWidth solid = of(surfaces);
    if (stroke.style().tip() != Style.Tip.NIB) {
      return solid;
    }
    Widths widths = Widths.of(stroke);
    double length = widths.arcLength().length();
    double tip = tipLength(solid.widest, length);
    int steps =
        (int) Math.min(MOST_NIB_SECTIONS, 1 + NIB_SECTIONS_PER_WIDTH * length / solid.widest);
    double narrowest = solid.narrowest;
    for (int i = 0; i <= steps; i++) {
      narrowest =
          Math.min(narrowest, widths.breadthAtDistance(tip + (length - 2 * tip) * i / steps));
    }
    return new SolidWidth(narrowest, solid.widest);
  }

  static SolidWidth of(List<BetaSurface> surfaces) {
    List<Section> body = new ArrayList<>();
    double length = 0;
    double widest = 0;
    for (BetaSurface surface : surfaces) {
      List<Section> sections = sections(surface);
      double end = sections.get(sections.size() - 1).arcLength;
      double cap = sections.stream().mapToDouble(Section::width).max().orElse(0) / 2;
      for (Section section : sections) {
        if (section.arcLength >= cap && section.arcLength <= end - cap) {
          body.add(new Section(length + section.arcLength, section.width));
        }
      }
      length += end;
      widest = Math.max(widest, 2 * cap);
    }
    double tip = tipLength(widest, length);
    double narrowest = widest;
    for (Section section : body) {
      if (section.arcLength >= tip && section.arcLength <= length - tip) {
        narrowest = Math.min(narrowest, section.width);
      }
    }
    return new SolidWidth(narrowest, widest);
  }

  private static double tipLength(double widest, double length) {
    return Math.min(TIP_WIDTHS * widest, TIP_FRACTION * length);
  }

  private static List<Section> sections(BetaSurface surface) {
    List<Section> sections = new ArrayList<>();
    Vector3 middle = Vector3.ZERO;
    double arcLength = 0;
    for (int i = 0; i <= SECTIONS_PER_PATCH * (surface.net().columns() + 1); i++) {
      double along = (double) i / SECTIONS_PER_PATCH;
      Vector3 left = surface.point(0, along);
      Vector3 right = surface.point(surface.net().rows() + 1, along);
      Vector3 next = left.plus(right).times(0.5);
      arcLength += i == 0 ? 0 : next.distanceTo(middle);
      middle = next;
      sections.add(new Section(arcLength, left.distanceTo(right)));
    }
    return sections;
  }
}
