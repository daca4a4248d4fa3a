package inkspline.edit.trace;

import inkspline.format.InkFiles;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * Endless writing to train on, about 100 units high: real words and letters, and model characters
 * in a synthetic hand. None is from the corpus or by its writers. The amounts by which it is varied
 * are guesses at what is plausible, not measurements.
 */
final class TrainingWriting {
  private static final double HEIGHT = 100;

  private final Random random;
  private final Models japanese = BuiltInModels.JAPANESE.load().orElseThrow();
  private final Models chinese = BuiltInModels.CHINESE.load().orElseThrow();
  private final List<List<CentreLine>> words = read("training/words.csv.gz");
  private final List<List<CentreLine>> letters = read("labelled/latin.csv.gz");

  TrainingWriting(Random random) throws IOException {
    this.random = random;
    // Many pages are stray dots or dashes.
    words.removeIf(word -> bounds(word).height() < Math.max(15, bounds(word).width() / 8));
    words.stream()
        .filter(word -> bounds(word).width() < bounds(word).height())
        .forEach(letters::add);
  }

  /** A character, a word or a row of either, in writing order. */
  List<CentreLine> group() {
    boolean cjk = random.nextDouble() < 0.6;
    int count = random.nextDouble() < 0.85 ? 1 : random.nextInt(2, 5);
    return row(count, () -> cjk ? character(false) : word(), () -> between(6, 40));
  }

  /** A word, or letters that are printed side by side and may touch. */
  List<CentreLine> word() {
    return random.nextDouble() < 0.25
        ? row(random.nextInt(1, 6), () -> anyOf(letters, 0.6), () -> random.nextDouble(-4, 25))
        : anyOf(words, 0.9);
  }

  private List<CentreLine> anyOf(List<List<CentreLine>> pages, double minHeight) {
    List<CentreLine> page = pages.get(random.nextInt(pages.size()));
    return warped(scaled(page, HEIGHT * between(minHeight, 1.1) / bounds(page).height()), 0.12);
  }

  private List<CentreLine> row(int count, Supplier<List<CentreLine>> items, DoubleSupplier gaps) {
    List<CentreLine> row = new ArrayList<>();
    double left = 0;
    for (int i = 0; i < count; i++) {
      List<CentreLine> lines = items.get();
      Box box = bounds(lines);
      Similarity move =
          Similarity.moving(left - box.minX(), random.nextGaussian(0, 5) - box.centre().y());
      lines.forEach(line -> row.add(line.transformed(move)));
      left += box.width() + gaps.getAsDouble();
    }
    return row;
  }

  /** A running hand joins some of its strokes. */
  List<CentreLine> character(boolean running) {
    Models models = random.nextDouble() < (running ? 0.4 : 0.8) ? japanese : chinese;
    Model model = models.get(random.nextInt(models.size()));
    // Simple characters are the frequent ones, and kana the most frequent.
    while (random.nextDouble()
        > (model.common() ? 1 : 0.15) * Math.exp(-model.strokes().size() / 12.0)) {
      model = models.get(random.nextInt(models.size()));
    }
    double care = between(0.3, 1.8);
    List<CentreLine> lines = new ArrayList<>();
    for (var path : model.strokes()) {
      CentreLine line = CentreLine.through(path.resample(3 + (int) (80 * path.length())), 0);
      line = written(scaled(List.of(line), 1.2 * HEIGHT).get(0), care);
      int last = lines.size() - 1;
      if (running
          && last >= 0
          && lines.get(last).last().distanceTo(line.first()) < 25
          && random.nextDouble() < 0.15) {
        List<Disc> both = new ArrayList<>(lines.remove(last).discs());
        both.addAll(line.discs());
        line = new CentreLine(both);
      }
      lines.add(line);
    }
    double closing = random.nextDouble() < 0.6 ? between(4, 12) : 0;
    for (int i = 0; i < 2 * lines.size(); i++) {
      lines.set(i / 2, closed(lines.get(i / 2), lines, closing).reversed());
    }
    return warped(lines, 0.05);
  }

  /** Many hands close a model's gaps: the line begun on another, if one is that near behind it. */
  private CentreLine closed(CentreLine line, List<CentreLine> all, double maxGap) {
    Direction back = Direction.between(line.at(4), line.first());
    double gap =
        all.stream()
            .filter(other -> !other.equals(line))
            .flatMap(other -> other.discs().stream())
            .filter(
                disc ->
                    disc.distanceTo(line.first()) < 2
                        || back.dot(Direction.between(line.first(), disc)) > 0.95)
            .mapToDouble(line.first()::distanceTo)
            .min()
            .orElse(maxGap);
    return gap < maxGap && random.nextDouble() < 0.7
        ? extended(line, gap * random.nextDouble(0.5, 1.1))
        : line;
  }

  /** A model's stroke, misplaced, bent, and begun and ended early or late. */
  private CentreLine written(CentreLine model, double error) {
    CentreLine line = model;
    for (int end = 0; end < 2; end++) {
      double change = Math.min(random.nextGaussian(0, 2 * error), model.length() / 4);
      line = change > 0 ? line.after(change) : extended(line, -change);
      line = line.reversed();
    }
    if (random.nextDouble() < 0.15) {
      // Many hands leave out the hooks.
      line = line.reversed().after(Math.min(line.length() / 6, 9)).reversed();
    }
    DoubleUnaryOperator driftX = wave(error, 60, 400);
    DoubleUnaryOperator driftY = wave(error, 60, 400);
    DoubleUnaryOperator tremorX = wave(0.2 * error, 10, 50);
    DoubleUnaryOperator tremorY = wave(0.2 * error, 10, 50);
    List<Disc> discs = new ArrayList<>();
    for (Disc disc : line.spaced(1)) {
      int s = discs.size();
      discs.add(
          new Disc(
              disc.x() + driftX.applyAsDouble(s) + tremorX.applyAsDouble(s),
              disc.y() + driftY.applyAsDouble(s) + tremorY.applyAsDouble(s),
              0));
    }
    // Some round their corners.
    int rounding = random.nextDouble() < 0.3 ? random.nextInt(8) : 0;
    for (int pass = 0; pass < rounding; pass++) {
      for (int i = 1; i + 1 < discs.size(); i++) {
        discs.set(i, discs.get(i - 1).towards(discs.get(i + 1), 0.5));
      }
    }
    return new CentreLine(discs);
  }

  /** The line begun earlier, straight on or with a flick as the pen lands. */
  private CentreLine extended(CentreLine line, double length) {
    Direction back = Direction.between(line.at(4), line.first());
    double angle =
        Math.atan2(back.y(), back.x()) + (random.nextDouble() < 0.15 ? random.nextGaussian() : 0);
    List<Disc> discs = new ArrayList<>(line.discs());
    Disc first = line.first();
    discs.add(
        0, new Disc(first.x() + length * Math.cos(angle), first.y() + length * Math.sin(angle), 0));
    return new CentreLine(discs);
  }

  /** With another slant and proportion, and its parts of other sizes. */
  private List<CentreLine> warped(List<CentreLine> lines, double slantDeviation) {
    double slant = random.nextGaussian(0, slantDeviation);
    double rise = random.nextGaussian(0, 0.05);
    double stretch = Math.exp(random.nextGaussian(0, 0.12));
    DoubleUnaryOperator acrossX = wave(1.5, 80, 250);
    DoubleUnaryOperator acrossY = wave(1.5, 80, 250);
    double lean = slantDeviation < 0.1 ? rise : rise / 3;
    return lines.stream()
        .map(
            line ->
                line.mapped(
                    d ->
                        new Disc(
                            stretch * d.x() + slant * d.y() + acrossX.applyAsDouble(d.x()),
                            d.y() + lean * d.x() + acrossY.applyAsDouble(d.y()),
                            0)))
        .toList();
  }

  /** A sine wave of random phase and period. */
  DoubleUnaryOperator wave(double deviation, double minPeriod, double maxPeriod) {
    double amplitude = 1.4 * deviation * random.nextGaussian();
    double period = between(minPeriod, maxPeriod);
    double phase = random.nextDouble();
    return t -> amplitude * Math.sin(2 * Math.PI * (t / period + phase));
  }

  /** Evenly likely on a logarithmic scale. */
  double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static List<CentreLine> scaled(List<CentreLine> lines, double scale) {
    Similarity scaling = Similarity.about(new Point(0, 0), scale, 0);
    return lines.stream().map(line -> line.transformed(scaling)).toList();
  }

  static Box bounds(List<CentreLine> lines) {
    return lines.stream().map(CentreLine::reach).reduce(Box::union).orElseThrow();
  }

  private static List<List<CentreLine>> read(String name) throws IOException {
    return new ArrayList<>(
        InkFiles.open(SharedInk.path(name)).document().pages().stream()
            .filter(page -> !page.strokes().isEmpty())
            .map(Photograph::linesOf)
            .toList());
  }
}
