package inkspline.edit.trace;

import java.util.Comparator;
import java.util.List;

/** Puts the strokes of one character, word or row in the order in which a hand writes them. */
public final class StrokeOrder {
  private StrokeOrder() {}

  /** The same lines, each in the direction that it had. */
  public static List<CentreLine> of(List<CentreLine> lines) {
    return lines.stream()
        .sorted(Comparator.comparingDouble(line -> line.first().x() + line.first().y()))
        .toList();
  }
}
