package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Polyline;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The strokes of a letter without the dots and accents that stand clear above or below it. */
final class LetterBody {
  /** Heights are sampled at this many steps to the body's longer side. */
  private static final int STEPS = 64;

  private LetterBody() {}

  /** The tallest run of strokes whose heights overlap. */
  static List<Stroke> of(List<Stroke> strokes) {
    List<List<Stroke>> runs = new ArrayList<>();
    double bottom = Double.NEGATIVE_INFINITY;
    for (Stroke stroke :
        strokes.stream().sorted(Comparator.comparingDouble(s -> s.bounds().minY())).toList()) {
      if (stroke.bounds().minY() > bottom) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(stroke);
      bottom = Math.max(bottom, stroke.bounds().maxY() + stroke.style().width() / 2);
    }
    return runs.stream().max(Comparator.comparingDouble(run -> bounds(run).height())).orElseThrow();
  }

  static Box bounds(List<Stroke> strokes) {
    return strokes.stream().map(Stroke::bounds).reduce(Box::union).orElseThrow();
  }

  /** The y of points evenly spaced along the strokes, in rising order; at least one. */
  static double[] sortedYs(List<Stroke> strokes) {
    Box bounds = bounds(strokes);
    double step = bounds.longerSide() / STEPS;
    DoubleStream.Builder ys = DoubleStream.builder().add(bounds.minY()).add(bounds.maxY());
    for (int s = 0; s < strokes.size() && step > 0; s++) {
      Polyline line = strokes.get(s).skeleton().curve().flatten(step / 4);
      double next = 0;
      for (int i = 1; i < line.size(); i++) {
        double start = line.lengthTo(i - 1);
        for (; next < line.lengthTo(i); next += step) {
          double fraction = (next - start) / (line.lengthTo(i) - start);
          ys.add(line.y(i - 1) + fraction * (line.y(i) - line.y(i - 1)));
        }
      }
    }
    return ys.build().sorted().toArray();
  }
}
