package inkspline.format.inkml;

import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** An affine map from a trace's X and Y to the page: (ax + by + c, dx + ey + f). */
record AffineMapping(double a, double b, double c, double d, double e, double f) {
  static AffineMapping scaling(double x, double y) {
    return new AffineMapping(x, 0, 0, 0, y, 0);
  }

  /** The first two rows of an {@code affine} element, whose last column is the offset. */
  static AffineMapping of(XmlElement affine) {
    List<List<Double>> rows = new ArrayList<>();
    StringTokenizer lines = new StringTokenizer(affine.text(), ",");
    while (lines.hasMoreTokens() && rows.size() < 2) {
      List<Double> row = new ArrayList<>();
      for (StringTokenizer cells = new StringTokenizer(lines.nextToken());
          cells.hasMoreTokens(); ) {
        row.add(Decimals.require("a value of an affine mapping", cells.nextToken()));
      }
      rows.add(row);
    }
    if (rows.size() < 2 || rows.get(0).size() < 3 || rows.get(1).size() != rows.get(0).size()) {
      throw new IllegalArgumentException("an affine mapping needs two rows of three values");
    }
    List<Double> x = rows.get(0);
    List<Double> y = rows.get(1);
    int last = x.size() - 1;
    return new AffineMapping(x.get(0), x.get(1), x.get(last), y.get(0), y.get(1), y.get(last));
  }

  double x(double x, double y) {
    return a == 1 && b == 0 && c == 0 ? x : rounded(a * x + b * y + c);
  }

  double y(double x, double y) {
    return d == 0 && e == 1 && f == 0 ? y : rounded(d * x + e * y + f);
  }

  /** Six decimal places remove the noise of the arithmetic. */
  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
