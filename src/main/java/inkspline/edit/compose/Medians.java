package inkspline.edit.compose;

import inkspline.geometry.numeric.Ranks;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The median of a measure of specimens, group by group. Only finite values above 0 count. */
final class Medians {
  /** The width in the em of the pen of ink that has no size, such as a lone dot. */
  private static final double USUAL_PEN = 50;

  private Medians() {}

  /** A group without a value that counts is absent. */
  static <K> Map<K, Double> by(
      Collection<Specimen> specimens,
      Function<Specimen, K> group,
      ToDoubleFunction<Specimen> measure) {
    Map<K, List<Specimen>> groups = specimens.stream().collect(Collectors.groupingBy(group));
    Map<K, Double> medians = new HashMap<>();
    groups.forEach(
        (key, members) -> {
          double[] values = members.stream().mapToDouble(measure).filter(Medians::counts).toArray();
          if (values.length > 0) {
            medians.put(key, Ranks.median(values));
          }
        });
    return medians;
  }

  /** Gives each specimen the median scale of its script, else of all, else one for its pen. */
  static ToDoubleFunction<Specimen> scriptScales(
      Collection<Specimen> specimens, ToDoubleFunction<Specimen> scale) {
    var byScript = by(specimens, specimen -> Scripts.of(specimen.label()), scale);
    Double ofAll = by(specimens, specimen -> true, scale).get(true);
    return specimen ->
        byScript.getOrDefault(
            Scripts.of(specimen.label()),
            ofAll != null ? ofAll : USUAL_PEN / specimen.strokes().get(0).style().width());
  }

  static boolean counts(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
