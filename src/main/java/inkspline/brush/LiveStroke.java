package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * The ink of a stroke that is still being written, at a cost that does not grow with its length.
 *
 * <p>At every moment it looks as it would if the pen lifted now. Most of it is settled: paint that
 * once and keep it. The last few widths are wet: paint them afresh each time. The pieces overlap,
 * so their colour is opaque; give the layer that holds both the {@link #opacity()}.
 */
public final class LiveStroke {
  /** Bounds the work for a move of a hairline pen, in accuracies a cell. */
  private static final double SMALLEST_CELL = 0.5;

  private record Vertex(double x, double y, double distance) {}

  private final Style style;
  private final boolean hasPressure;
  private final double accuracy;
  private final Touch touch;

  /** The centre line from the end of what has been taken as settled. */
  private final List<Vertex> wet = new ArrayList<>();

  public LiveStroke(Style style, boolean hasPressure, double accuracy) {
    this.style = style;
    this.hasPressure = hasPressure;
    this.accuracy = accuracy;
    double step = Math.max(style.width() / Touch.CELLS_A_WIDTH, SMALLEST_CELL * accuracy);
    touch = new Touch(style, step, hasPressure);
  }

  /** Adds a sample; times never decrease. The pressure is ignored if the stroke has none. */
  public void add(double x, double y, double timeMs, double pressure) {
    if (wet.isEmpty()) {
      wet.add(new Vertex(x, y, 0));
    }
    Vertex last = wet.get(wet.size() - 1);
    double moved = Distances.length(x - last.x(), y - last.y());
    // The tremor of a resting pen is no distance, as it is none for the fitted stroke.
    if (moved > 3 * accuracy) {
      last = new Vertex(x, y, last.distance() + moved);
      wet.add(last);
    }
    touch.add(last.distance(), hasPressure ? pressure : timeMs);
  }

  /** The ink that has settled since the last call; often none. */
  public List<Fill> takeSettled() {
    double settled = touch.settledLength();
    int last = 0;
    while (last + 1 < wet.size() && wet.get(last + 1).distance() <= settled) {
      last++;
    }
    // Long pieces have few seams, where the soft edges of two of them add up.
    if (last == 0 || wet.get(last).distance() - wet.get(0).distance() < 2 * style.width()) {
      return List.of();
    }
    List<Fill> fills = ink(wet.subList(0, last + 1));
    wet.subList(0, last).clear();
    return fills;
  }

  /** All the ink that {@link #takeSettled} has not given. */
  public List<Fill> wet() {
    return wet.isEmpty() ? List.of() : ink(wet);
  }

  /** The style's alpha, from 0 to 1. */
  public double opacity() {
    return (style.argb() >>> 24) / 255.0;
  }

  private List<Fill> ink(List<Vertex> line) {
    Vertex first = line.get(0);
    touch.prepare(first.distance());
    double probeStep = Inking.probeStep(touch.step(), accuracy);
    Discs discs = new Discs();
    discs.add(first.x(), first.y(), touch.widthAt(first.distance()) / 2);
    for (int i = 1; i < line.size(); i++) {
      Vertex to = line.get(i);
      double start = line.get(i - 1).distance();
      double way = to.distance() - start;
      discs.lineTo(
          to.x(), to.y(), t -> touch.widthAt(start + t * way) / 2, probeStep, accuracy / 2);
    }
    Outline.Builder outline = new Outline.Builder();
    Envelope.trace(discs, accuracy / 2, outline);
    return List.of(new Fill(outline.build(), style.argb() | 0xff000000));
  }
}
