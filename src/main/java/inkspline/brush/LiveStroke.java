package inkspline.brush;

import inkspline.brush.WidthModel.Source;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Sample;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ink of a stroke that is still being written, at a cost that does not grow with its length.
 *
 * <p>At every moment it looks as it would if the pen lifted now. Most of it is settled: paint that
 * once and keep it. The last few widths are wet: paint them afresh each time. The pieces overlap,
 * so their colour is opaque; give the layer that holds both the {@link #opacity()}.
 */
public final class LiveStroke {
  /** The smallest cell of the width model, in accuracies. It bounds a hairline pen's work. */
  private static final double SMALLEST_CELL = 0.5;

  /** A move of fewer accuracies is the tremor of a resting pen, which a fit also takes as none. */
  private static final double TREMOR = 3;

  /** In widths. Long pieces have few seams, where the soft edges of two of them add up. */
  private static final double SHORTEST_PIECE = 2;

  private record Vertex(double x, double y, double distance) {}

  private final Style style;
  private final boolean hasPressure;
  private final double accuracy;
  private final WidthModel widthModel;

  /** Follows the speed, which a hairy brush needs beside the pressure. */
  private final WidthModel speedModel;

  private final @Nullable NibAngles nib;

  /** The centre line from a little before the end of what has been taken as settled. */
  private final List<Vertex> line = new ArrayList<>();

  private int firstWet;
  private double startMs;
  private Point start = new Point(0, 0);

  public LiveStroke(Style style, boolean hasPressure, double accuracy) {
    this.style = style;
    this.accuracy = accuracy;
    double step = Math.max(style.width() / WidthModel.CELLS_PER_WIDTH, SMALLEST_CELL * accuracy);
    widthModel = new WidthModel(style, step, hasPressure ? Source.PRESSURE : Source.SPEED);
    speedModel = new WidthModel(style, step, Source.SLOWNESS);
    nib = style.tip() == Style.Tip.NIB ? new NibAngles(style, step) : null;
    this.hasPressure = hasPressure;
  }

  /** Adds a sample, which has a time, and a pressure if the stroke has. */
  public void add(Sample sample) {
    add(sample.x(), sample.y(), sample.value(Channel.TIME), sample.value(Channel.PRESSURE));
    if (nib != null && style.nib().followsPen() && sample.has(Channel.AZIMUTH)) {
      double distance = line.get(line.size() - 1).distance();
      nib.add(distance, sample.value(Channel.AZIMUTH), sample.value(Channel.TILT));
    }
  }

  /** Adds a sample; times never decrease. The pressure is ignored if the stroke has none. */
  public void add(double x, double y, double timeMs, double pressure) {
    if (line.isEmpty()) {
      start = new Point(x, y);
      startMs = timeMs;
      line.add(new Vertex(x, y, 0));
    }
    Vertex last = line.get(line.size() - 1);
    double moved = Distances.length(x - last.x(), y - last.y());

    if (moved > TREMOR * accuracy) {
      last = new Vertex(x, y, last.distance() + moved);
      line.add(last);
    }
    widthModel.addVertex(last.distance(), last.x(), last.y());
    widthModel.add(last.distance(), hasPressure ? pressure : timeMs);
    if (hasPressure && timeMs - startMs <= EndSpikes.LONGEST_MS) {
      widthModel.dropStartSpike(pressure);
    }
    if (isHairy()) {
      speedModel.add(last.distance(), timeMs);
    }
  }

  /** The ink that has settled since the last call; often none. */
  public List<Fill> takeSettled() {
    double settled =
        isHairy()
            ? Math.min(widthModel.settledLength(), speedModel.settledLength())
            : widthModel.settledLength();
    int last = firstWet;
    while (last + 1 < line.size() && line.get(last + 1).distance() <= settled) {
      last++;
    }

    if (last == firstWet
        || line.get(last).distance() - line.get(firstWet).distance()
            < SHORTEST_PIECE * style.width()) {
      return List.of();
    }
    List<Fill> fills = ink(last);
    int needed = last;
    double oldestNeeded = line.get(last).distance() - HairyBrush.SUPPORT * style.width();
    while (needed > 0 && line.get(needed).distance() > oldestNeeded) {
      needed--;
    }
    line.subList(0, needed).clear();
    firstWet = last - needed;
    return fills;
  }

  /** All the ink that {@link #takeSettled} has not given. */
  public List<Fill> wet() {
    return line.isEmpty() ? List.of() : ink(line.size() - 1);
  }

  /** The style's alpha, from 0 to 1. */
  public double opacity() {
    return (style.argb() >>> 24) / 255.0;
  }

  private boolean isHairy() {
    return style.tip() == Style.Tip.HAIRY;
  }

  private List<Fill> ink(int last) {
    widthModel.prepare(line.get(isHairy() ? 0 : firstWet).distance());
    return isHairy() ? hairyInk(last) : plainInk(last);
  }

  private List<Fill> hairyInk(int last) {
    speedModel.prepare(line.get(0).distance());
    double[] distances = line.stream().mapToDouble(Vertex::distance).toArray();
    Profile xs = new Profile(distances, line.stream().mapToDouble(Vertex::x).toArray());
    Profile ys = new Profile(distances, line.stream().mapToDouble(Vertex::y).toArray());
    double length = distances[distances.length - 1];
    HairyBrushInput input =
        new HairyBrushInput(
            length,
            start,
            along -> new Point(xs.at(along), ys.at(along)),
            widthModel::widthAt,
            widthModel,
            speedModel);
    boolean atPen = last == distances.length - 1;
    return new HairyBrush(input, style)
        .ink(distances[firstWet], distances[last], atPen, style.argb() | 0xff000000, accuracy);
  }

  private List<Fill> plainInk(int last) {
    TipSweep sweep = new TipSweep(widthModel::widthAt, widthModel.step(), nib, accuracy / 2);
    for (Vertex vertex : line.subList(firstWet, last + 1)) {
      sweep.add(vertex.x(), vertex.y(), vertex.distance());
    }
    return List.of(new Fill(sweep.outline(), style.argb() | 0xff000000));
  }
}
