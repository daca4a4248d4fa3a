package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Places CJK characters in the em square. A sheet with guides is that square. Without guides each
 * script is scaled on its own, and a character is centred and brought towards its script's size.
 */
final class SquarePlacer {
  /** The longer side of a typical character's centre lines; kana are written smaller. */
  private static final double HAN_SIZE = 820;

  private static final double KANA_SIZE = 700;
  private static final double SMALL_KANA_SIZE = 480;
  private static final double STOP_SIZE = 220;
  private static final double LARGEST = 900;

  /** 口 is rightly smaller than 國, so a label keeps this power of its difference from the rest. */
  private static final double OWN_SIZE_POWER = 0.5;

  /** Between the ink of a character that is not centred and the edge of its square. */
  private static final double MARGIN = 110;

  private static final String HIGH_LEFT = "゛゜";
  private static final String HIGH_RIGHT = "「『";
  private static final String LOW_LEFT = "」』";

  private final Map<String, Double> labelSizes;
  private final ToDoubleFunction<Specimen> scriptScale;

  SquarePlacer(List<Specimen> specimens) {
    List<Specimen> free = specimens.stream().filter(specimen -> !specimen.hasGuides()).toList();
    labelSizes = Medians.by(free, Specimen::label, SquarePlacer::sizeOf);
    scriptScale =
        Medians.scriptScales(
            free, one -> isFullSize(one.label()) ? usualSize(one.label()) / sizeOf(one) : 0);
  }

  Glyph place(Specimen specimen) {
    Box room = specimen.hasGuides() ? specimen.page().frame() : specimen.ink();
    String label = specimen.label();
    double scale =
        specimen.hasGuides() ? Em.SIZE / Math.min(room.width(), room.height()) : scaleOf(specimen);
    // Several characters on one page take as many squares as they need.
    double squares = Math.min(Scripts.length(label), Math.ceil(room.width() * scale / Em.SIZE));
    int advance = Em.SIZE * (int) Math.max(1, squares);
    Point middle = new Point(advance / 2.0, Em.SQUARE_MIDDLE_Y);
    Piece piece =
        specimen.hasGuides()
            ? new Placement(scale, room.centre(), middle).apply(specimen, scale)
            : new Placement(scale, room.centre(), offCentre(label, room, scale, middle))
                .apply(specimen, scriptScale.applyAsDouble(specimen));
    return new Glyph(label, List.of(piece), advance);
  }

  private double scaleOf(Specimen specimen) {
    String label = specimen.label();
    double common = scriptScale.applyAsDouble(specimen);
    double size = sizeOf(specimen);
    if (size == 0) {
      return common;
    } else if (Scripts.isSmallKana(label)) {
      return SMALL_KANA_SIZE / size;
    } else if (!isFullSize(label)) {
      return Math.min(common, (Scripts.isSquareStop(label) ? STOP_SIZE : LARGEST) / size);
    }
    double relative = labelSizes.getOrDefault(label, size) * common / usualSize(label);
    return Math.min(LARGEST, usualSize(label) * Math.pow(relative, OWN_SIZE_POWER)) / size;
  }

  /** Where the middle of the ink goes: stops and corner brackets have corners of their own. */
  private static Point offCentre(String label, Box ink, double scale, Point middle) {
    double right = Math.max(0, (Em.SIZE - ink.width() * scale) / 2 - MARGIN);
    double down = Math.max(0, (Em.SIZE - ink.height() * scale) / 2 - MARGIN);
    if (Scripts.isSquareStop(label) || Scripts.isOneOf(LOW_LEFT, label)) {
      return new Point(middle.x() - right, middle.y() + down);
    } else if (Scripts.isOneOf(HIGH_RIGHT, label)) {
      return new Point(middle.x() + right, middle.y() - down);
    } else if (Scripts.isOneOf(HIGH_LEFT, label)) {
      return new Point(middle.x() - right, middle.y() - down);
    }
    return Scripts.isSmallKana(label) ? new Point(middle.x(), middle.y() + down) : middle;
  }

  private static boolean isFullSize(String label) {
    return Character.isLetter(label.codePointAt(0)) && !Scripts.isSmallKana(label);
  }

  private static double usualSize(String label) {
    UnicodeScript script = Scripts.of(label);
    boolean kana = script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA;
    return kana ? KANA_SIZE : HAN_SIZE;
  }

  private static double sizeOf(Specimen specimen) {
    Box ink = specimen.ink();
    return Math.max(ink.height(), ink.width() / Scripts.length(specimen.label()));
  }
}
