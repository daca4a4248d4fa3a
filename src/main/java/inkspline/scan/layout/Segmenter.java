package inkspline.scan.layout;

import inkspline.edit.trace.CentreLine;
import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Progress;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.scan.layout.Runs.Run;
import inkspline.scan.layout.TextAligner.Letter;
import inkspline.scan.layout.TextAligner.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Divides a picture's strokes into lines, and those into the characters of its text. */
public final class Segmenter {
  /**
   * Heights of writing to look for lines at, in {@link Fragment#usualHeight}s. Strokes say little
   * of the height of 三 or 言, so the text chooses; the last makes one line of everything.
   */
  private static final double[] HEIGHTS = {1, 0.6, 1.7, 3, 1000};

  /** Ink of few strokes in a box that is near a square is taken for one character. */
  private static final int MAX_CHARACTER_STROKES = 30;

  private static final double MAX_CHARACTER_ASPECT = 1.7;

  /** A stroke wider than this many character sizes may join characters. */
  private static final double WIDEST_LETTER_STROKE = 0.7;

  private static final double WIDEST_SQUARE_STROKE = 1.15;

  /** The ink's length gives its scale, unless that is this far from what its height gives. */
  private static final double MAX_LENGTH_RATIO = 1.5;

  /** Lines are not tried if the two scales then disagree by this much more, as a logarithm. */
  private static final double DISAGREEMENT_MARGIN = 0.3;

  private static final double TALLER_RANK = 0.6;

  /** Letters count as standing apart only if there are very nearly as many groups of ink. */
  private static final double APART_POWER = 8;

  /**
   * For each character: the other direction is tried above the first cost, and must save the
   * second.
   */
  private static final double GOOD_COST = -4;

  private static final double TURN_COST = 3;

  private final Transcript transcript;
  private final List<Letter> text = new ArrayList<>();
  private final boolean square;
  private final LineSpace space;
  private final List<Fragment> strokes;

  private Segmenter(
      List<CentreLine> lines, Transcript transcript, Function<String, List<Model>> models) {
    this.transcript = transcript;
    Map<String, Prior> priors = new HashMap<>();
    for (String line : transcript.text().lines().toList()) {
      List<String> labels = Models.charactersOf(line);
      for (int i = 0; i < labels.size(); i++) {
        Prior prior =
            priors.computeIfAbsent(
                labels.get(i),
                label -> Prior.of(label, models.apply(label), transcript.vertical()));
        text.add(new Letter(labels.get(i), prior, i == labels.size() - 1));
      }
    }
    square = 2 * text.stream().filter(letter -> letter.prior().square()).count() > text.size();
    space = LineSpace.of(lines, transcript.vertical(), !square);
    strokes = lines.stream().map(line -> Fragment.of(line, space.toLine())).toList();
  }

  /**
   * Segments at least one stroke. A CJK text that fits far better in the other direction is read
   * so.
   *
   * @param models gives a character's models, if it has any
   */
  public static Segmentation segment(
      List<CentreLine> strokes,
      Transcript transcript,
      Function<String, List<Model>> models,
      Progress progress) {
    Segmenter segmenter = new Segmenter(strokes, transcript, models);
    if (segmenter.text.isEmpty()) {
      return segmenter.segmentation(segmenter.byGaps());
    }
    Alignment best = segmenter.byText(progress.between(0, 0.5));
    if (segmenter.square
        && segmenter.text.size() > 1
        && best.last().cost() > GOOD_COST * segmenter.text.size()) {
      Segmenter turned =
          new Segmenter(
              strokes,
              new Transcript(transcript.text(), !transcript.vertical(), transcript.marked()),
              models);
      Alignment other = turned.byText(progress.between(0.5, 1));
      if (other.last().cost() < best.last().cost() - TURN_COST * segmenter.text.size()) {
        return turned.segmentation(turned.cellsOf(other));
      }
    }
    return segmenter.segmentation(segmenter.cellsOf(best));
  }

  private Segmentation segmentation(List<Cell> cells) {
    return new Segmentation(
        transcript.text().strip().replaceAll("\\s+", " "),
        transcript.vertical(),
        cells,
        space.skewRadians());
  }

  private List<Cell> byGaps() {
    Box all = Fragment.bounds(strokes);
    if (strokes.size() <= MAX_CHARACTER_STROKES
        && all.longerSide() < MAX_CHARACTER_ASPECT * Math.min(all.width(), all.height())) {
      return List.of(Cell.of("", 0, 0, strokes, false));
    }
    List<List<Fragment>> lines = TextLines.of(strokes, Fragment.usualHeight(strokes));
    if (transcript.vertical()) {
      // A column's characters often overlap, and strokes are ordered within a character or a row.
      double size = characterSize(lines);
      Runs runs = new Runs(lines, List.of(), size, 0);
      return cellsOf(
          new Alignment(
              runs,
              TextAligner.align(runs, text, new Size(size, size, size), false, Progress.NONE)));
    }
    List<Cell> cells = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      for (List<Fragment> group : Fragment.groupedByGaps(lines.get(line))) {
        cells.add(Cell.of("", 0, line, group, false));
      }
    }
    return cells;
  }

  private record Alignment(Runs runs, Step last) {}

  private Alignment byText(Progress progress) {
    double height = Fragment.usualHeight(strokes);
    Map<List<Integer>, List<List<Fragment>>> layouts = new LinkedHashMap<>();
    for (double factor : HEIGHTS) {
      List<List<Fragment>> lines = TextLines.of(strokes, factor * height);
      layouts.putIfAbsent(lines.stream().map(List::size).toList(), lines);
    }
    List<List<Fragment>> usualLines = layouts.values().iterator().next();
    double usual = disagreement(usualLines);
    boolean excerpt =
        groups(usualLines).size() > text.size()
            && sideByLength() > MAX_LENGTH_RATIO * sideByHeight(characterSize(usualLines));
    List<List<List<Fragment>>> likely =
        layouts.values().stream()
            .filter(lines -> disagreement(lines) <= usual + DISAGREEMENT_MARGIN)
            .toList();
    List<Alignment> tried = new ArrayList<>();
    for (List<List<Fragment>> lines : likely) {
      tried.add(
          align(
              lines,
              excerpt,
              progress.between(
                  (double) tried.size() / likely.size(), (tried.size() + 1.0) / likely.size())));
    }
    return Collections.min(tried, Comparator.comparingDouble(one -> one.last().cost()));
  }

  private List<Cell> cellsOf(Alignment best) {
    List<Cell> cells = new ArrayList<>();
    int line = 0;
    for (Step step : best.last().path()) {
      Run run = step.run();
      boolean extra = step.character() == TextAligner.EXTRA;
      line = run == null ? line : run.line();
      cells.add(
          Cell.of(
              extra ? "" : text.get(step.character()).label(),
              step.read(),
              line,
              run == null ? List.of() : run.fragments(),
              extra && run != null && TextAligner.isSpeck(run, best.runs())));
    }
    return cells;
  }

  private static List<List<Fragment>> groups(List<List<Fragment>> lines) {
    return lines.stream().flatMap(line -> Fragment.groupedByGaps(line).stream()).toList();
  }

  /** The height of the taller characters, if the strokes are in these lines. */
  private double characterSize(List<List<Fragment>> lines) {
    if (text.size() == 1 && lines.size() == 1) {
      return Fragment.bounds(strokes).longerSide();
    }

    return Ranks.weightedQuantile(
        groups(lines),
        group -> Fragment.bounds(group).height(),
        Fragment::totalLength,
        TALLER_RANK);
  }

  /** The side of the models' square in this writing, going by the height of its characters. */
  private double sideByHeight(double characterSize) {
    if (text.size() == 1) {
      Size only = text.get(0).prior().size();
      return characterSize / Math.max(only.along(), only.across());
    }
    return characterSize
        / Ranks.weightedQuantile(
            text,
            letter -> letter.prior().size().across(),
            letter -> letter.prior().size().length(),
            TALLER_RANK);
  }

  /** The same, going by the length of its ink. */
  private double sideByLength() {
    return Fragment.totalLength(strokes)
        / text.stream().mapToDouble(letter -> letter.prior().size().length()).sum();
  }

  private double disagreement(List<List<Fragment>> lines) {
    return Math.abs(Math.log(sideByHeight(characterSize(lines)) / sideByLength()));
  }

  /** Aligns twice: the characters that are found the first time give the writing's proportions. */
  private Alignment align(List<List<Fragment>> lines, boolean excerpt, Progress progress) {
    double size = characterSize(lines);
    double widest = size * (square ? WIDEST_SQUARE_STROKE : WIDEST_LETTER_STROKE);
    Runs runs =
        new Runs(
            lines.stream()
                .map(
                    line ->
                        line.stream()
                            .flatMap(
                                fragment ->
                                    Ligatures.cut(fragment, widest, space.toLine()).stream())
                            .toList())
                .toList(),
            transcript.marked(),
            size,
            square
                ? 0
                : Math.pow(Math.min(1, (double) groups(lines).size() / text.size()), APART_POWER));
    double side = sideByHeight(size);
    double length = disagreement(lines) < Math.log(MAX_LENGTH_RATIO) ? sideByLength() : side;
    Size guess = new Size(length, side, length);
    Step first = TextAligner.align(runs, text, guess, excerpt, progress.between(0, 0.5));
    List<Step> found =
        first.path().stream()
            .filter(step -> step.run() != null && step.character() != TextAligner.EXTRA)
            .toList();
    Size scale =
        found.isEmpty()
            ? guess
            : new Size(
                ratio(found, Size::along), ratio(found, Size::across), ratio(found, Size::length));
    return new Alignment(
        runs, TextAligner.align(runs, text, scale, excerpt, progress.between(0.5, 1)));
  }

  private double ratio(List<Step> found, ToDoubleFunction<Size> measure) {
    return Ranks.median(
        found.stream()
            .mapToDouble(
                step ->
                    measure.applyAsDouble(Objects.requireNonNull(step.run()).size)
                        / measure.applyAsDouble(text.get(step.character()).prior().size()))
            .toArray());
  }
}
