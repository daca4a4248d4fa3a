package inkspline.testing;

import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.Arrays;
import java.util.List;

/** Small ink written as text. */
public final class Ink {
  private Ink() {}

  /** Samples from "x y", "x y t" or "x y t pressure", with commas between them. */
  public static Samples samples(String text) {
    String[] points = text.split(",");
    int channels = numbers(points[0]).length;
    Samples.Builder builder = new Samples.Builder(channels > 2, channels > 3);
    for (String point : points) {
      double[] values = Arrays.copyOf(numbers(point), 4);
      builder.add(values[0], values[1], values[2], values[3]);
    }
    return builder.build();
  }

  /** A recorded stroke, six units wide; see {@link #samples}. */
  public static Stroke stroke(String text) {
    return Stroke.recorded(samples(text), Style.DEFAULT.withWidth(6));
  }

  /** A curve from "x y" knots with commas between them; "x y!" is a corner. */
  public static SplineCurve curve(String text) {
    String[] knots = text.split(",");
    double[] xs = new double[knots.length];
    double[] ys = new double[knots.length];
    boolean[] corners = new boolean[knots.length];
    for (int i = 0; i < knots.length; i++) {
      double[] values = numbers(knots[i].replace("!", ""));
      xs[i] = values[0];
      ys[i] = values[1];
      corners[i] = knots[i].contains("!");
    }
    return new SplineCurve(xs, ys, corners);
  }

  /** A drawn stroke; see {@link #curve}. */
  public static Stroke drawn(String knots, Style style) {
    return Stroke.drawn(Skeleton.of(curve(knots)), style);
  }

  /** Black ink of one width from end to end. */
  public static Style evenPen(double width) {
    return new Style(Style.Tip.PEN, Style.INK_BLACK, width, 0, 1, 0, 1);
  }

  /** A document of one page. */
  public static Document document(Stroke... strokes) {
    return Document.of(List.of(Page.of(List.of(strokes))));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.trim().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
