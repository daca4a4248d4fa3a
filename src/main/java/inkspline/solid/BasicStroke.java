package inkspline.solid;

import inkspline.geometry.ControlNet;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Gao and Jiang's straight stroke between two centre points, with y up. Its half-width and
 * thickness run evenly from s and t at the first point to s1 and t1 at the second.
 *
 * @param from the first centre point, counted from the parameters' origin
 * @param to the second
 * @param parameters its place, width and thickness
 */
public record BasicStroke(Point from, Point to, Parameters parameters) {
  private static final int ROWS = 5;
  private static final int COLUMNS = 8;
  private static final double HENG_SLANT_DEGREES = 25;
  private static final double SHU_SLANT_DEGREES = 18;

  /** The four simple strokes, told apart by the line that they lie on. */
  public enum Kind {
    /** 横, level. */
    HENG,
    /** 竖, upright. */
    SHU,
    /** 撇, falling to the left. */
    PIE,
    /** 捺, falling to the right. */
    NA
  }

  /**
   * The papers' control parameters, under their names.
   *
   * @param origin (x0, y0), the character's lower left corner; centre points count from it
   * @param w the character's width
   * @param e1 its height over its width; it sizes the character's box and moves no vertex
   * @param e2 the thickness t over w
   * @param e3 the half-width s over t
   * @param s1 the half-width at the second centre point
   * @param t1 the thickness there
   */
  public record Parameters(
      Point origin, double w, double e1, double e2, double e3, double s1, double t1) {
    /** Checks that w, e1, e2 and e3 are above 0, and that s1 and t1 are not negative. */
    public Parameters {
      if (!(w > 0 && e1 > 0 && e2 > 0 && e3 > 0 && s1 >= 0 && t1 >= 0)) {
        throw new IllegalArgumentException(
            "w, e1, e2 and e3 must be above 0, and s1 and t1 at least 0");
      }
    }

    /** The thickness at the first centre point. */
    public double t() {
      return e2 * w;
    }

    /** The half-width at the first centre point. */
    public double s() {
      return e3 * t();
    }
  }

  /** Checks that the two centre points differ. */
  public BasicStroke {
    if (!(from.distanceTo(to) > 0)) {
      throw new IllegalArgumentException("a basic stroke needs two different centre points");
    }
  }

  /** Zhe, 折: basic strokes from each centre point to the next. Only the last runs to s1 and t1. */
  public static List<BasicStroke> zhe(List<Point> centres, Parameters given) {
    Parameters even =
        new Parameters(given.origin, given.w, given.e1, given.e2, given.e3, given.s(), given.t());
    List<BasicStroke> strokes = new ArrayList<>();
    for (int i = 1; i < centres.size(); i++) {
      strokes.add(
          new BasicStroke(
              centres.get(i - 1), centres.get(i), i + 1 < centres.size() ? even : given));
    }
    return strokes;
  }

  /** Which simple stroke it is: Heng within 25° of level, Shu within 18° of upright. */
  public Kind kind() {
    return kindOf(to.x() - from.x(), to.y() - from.y());
  }

  static Kind kindOf(double dx, double dy) {
    double slant = Math.toDegrees(Math.atan2(Math.abs(dy), Math.abs(dx)));
    if (slant <= HENG_SLANT_DEGREES) {
      return Kind.HENG;
    }
    if (slant >= 90 - SHU_SLANT_DEGREES) {
      return Kind.SHU;
    }
    return dx * dy > 0 ? Kind.PIE : Kind.NA;
  }

  /** The 5 by 8 control vertices of the papers' Fig. 5. */
  public ControlNet net() {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = from.distanceTo(to);
    double[] vertices = new double[3 * ROWS * COLUMNS];
    int at = 0;
    for (int column = 0; column < COLUMNS; column++) {
      double fraction = Math.max(0, Math.min(1, (column - 1.0) / (COLUMNS - 3)));
      boolean end = column == 0 || column == COLUMNS - 1;
      double halfWidth = end ? 0 : (1 - fraction) * parameters.s() + fraction * parameters.s1;
      double thickness = end ? 0 : (1 - fraction) * parameters.t() + fraction * parameters.t1;
      for (int row = 0; row < ROWS; row++) {
        double left = halfWidth * Integer.signum(ROWS / 2 - row) / length;
        vertices[at++] = parameters.origin.x() + from.x() + fraction * dx - left * dy;
        vertices[at++] = parameters.origin.y() + from.y() + fraction * dy + left * dx;
        vertices[at++] = row == 0 || row == ROWS - 1 ? 0 : thickness;
      }
    }
    return new ControlNet(ROWS, vertices);
  }
}
