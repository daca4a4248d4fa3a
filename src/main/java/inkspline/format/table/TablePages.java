package inkspline.format.table;

import inkspline.format.io.Source;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.text.Phrases;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gathers a table's strokes by page, and finds the units of time and pressure at the end. */
final class TablePages {
  /** No pen reports 5,000 times a second, so shorter steps are not milliseconds. */
  private static final double SHORTEST_STEP_MS = 0.2;

  /** Nor does one report less often than every two seconds. */
  private static final double LONGEST_STEP_MS = 2000;

  private static final int STEPS_EXAMINED = 2000;
  private static final int MIN_STEPS_FOR_GUESS = 10;

  private record PendingStroke(int page, RawStroke raw, @Nullable BitSet corners, int argb) {}

  private final Source source;
  private final Columns columns;
  private final Recorder recorder = new Recorder();
  private final Queue<PendingStroke> strokes = new ArrayDeque<>();
  private final List<String> labels = new ArrayList<>();
  private Map<String, Integer> pagesById = new HashMap<>();
  private int page;
  private int argb;
  private BitSet corners = new BitSet();
  private @Nullable String secondLabel;
  private @Nullable Double unitMs;
  private @Nullable Double fullPressure;

  TablePages(Source source, Columns columns) {
    this.source = source;
    this.columns = columns;
    unitMs = source.options().timeUnitMs();
    if (unitMs == null && columns.has(Role.TIME)) {
      unitMs = columns.heading(Role.TIME).unitMs();
    }
    fullPressure = source.options().maxPressure();
    if (columns.has(Role.PRESSURE) && columns.heading(Role.PRESSURE).unit().equals("percent")) {
      usePercentPressure();
    }
  }

  void useMilliseconds() {
    unitMs = 1.0;
  }

  void usePercentPressure() {
    if (fullPressure == null) {
      fullPressure = 100.0;
    }
  }

  boolean isEmpty() {
    return strokes.isEmpty();
  }

  boolean isInStroke() {
    return recorder.size() > 0;
  }

  /** Ends the stroke and forgets the pages' ids, so that whatever follows is on new pages. */
  void forgetPageIds() {
    endStroke();
    pagesById = new HashMap<>();
  }

  void beginStroke(String pageId, String label, @Nullable Integer colour) {
    Integer known = pagesById.putIfAbsent(pageId, labels.size());
    page = known != null ? known : labels.size();
    if (known == null) {
      recorder.limits().addPage();
      labels.add(label);
    } else if (labels.get(page).isEmpty()) {
      labels.set(page, label);
    } else if (!label.isEmpty() && !label.equals(labels.get(page)) && secondLabel == null) {
      secondLabel = label;
    }
    argb = colour != null ? colour : Style.INK_BLACK;
  }

  void add(double x, double y, double time, double pressure, boolean corner) {
    if (corner) {
      corners.set(recorder.size());
    }
    recorder.add(x, y, time, pressure);
  }

  void endStroke() {
    RawStroke raw = recorder.endStroke();
    if (raw != null && columns.has(Role.CORNER)) {
      strokes.add(new PendingStroke(page, raw, corners, argb));
      corners = new BitSet();
    } else if (raw != null) {
      strokes.add(new PendingStroke(page, raw, null, argb));
    }
  }

  Document toDocument() {
    double unit = unitMs != null ? unitMs : guessUnitMs();
    double full = fullPressure != null ? fullPressure : recorder.fullPressure(source);
    List<List<Stroke>> byPage = new ArrayList<>();
    labels.forEach(label -> byPage.add(new ArrayList<>()));
    // Each raw stroke is released as it becomes samples, so the ink is never in memory twice.
    for (PendingStroke next = strokes.poll(); next != null; next = strokes.poll()) {
      Samples samples = recorder.samples(next.raw(), unit, full);
      Style style = SuitedStyle.placeholder(next.argb());
      BitSet knotCorners = next.corners();
      byPage
          .get(next.page())
          .add(
              knotCorners == null
                  ? Stroke.recorded(samples, style)
                  : Stroke.drawn(skeleton(samples, knotCorners), style));
    }
    recorder.noteRepairs(source);
    if (secondLabel != null) {
      source.note(
          "left out all but each page's first label, such as " + Phrases.quoted(secondLabel));
    }
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      pages.add(Page.of(byPage.get(i)).withLabel(labels.get(i)));
    }
    return SuitedStyle.resolve(Document.of(pages));
  }

  private double guessUnitMs() {
    double[] steps = new double[STEPS_EXAMINED];
    int count = 0;
    double largest = 0;
    for (PendingStroke stroke : strokes) {
      RawStroke raw = stroke.raw();
      largest =
          Math.abs(raw.value(Channel.TIME, 0)) > largest
              ? Math.abs(raw.value(Channel.TIME, 0))
              : largest;
      // The time between knots says nothing about the pen's sample rate.
      for (int i = 1; stroke.corners() == null && i < raw.size() && count < steps.length; i++) {
        if (raw.value(Channel.TIME, i) > raw.value(Channel.TIME, i - 1)) {
          steps[count++] = raw.value(Channel.TIME, i) - raw.value(Channel.TIME, i - 1);
        }
      }
    }
    Arrays.sort(steps, 0, count);
    double step = count == 0 ? 1 : steps[count / 2];
    if (largest > 1000 * Limits.TIME_MS
        || (count > MIN_STEPS_FOR_GUESS && step > 1000 * LONGEST_STEP_MS)) {
      return guessed(1e-6, "nanoseconds");
    } else if (largest > Limits.TIME_MS
        || (count > MIN_STEPS_FOR_GUESS && step > LONGEST_STEP_MS)) {
      return guessed(1e-3, "microseconds");
    }
    return step < SHORTEST_STEP_MS ? guessed(1e3, "seconds") : 1;
  }

  private double guessed(double unit, String name) {
    source.note("took the times to be in " + name + "; --time-unit says otherwise");
    return unit;
  }

  private static Skeleton skeleton(Samples knots, BitSet cornerSet) {
    int count = knots.size();
    boolean[] corners = new boolean[count];
    cornerSet.stream().forEach(knot -> corners[knot] = true);
    double[] positions = values(count, knot -> knot);
    return Skeleton.of(
        new SplineCurve(values(count, knots::x), values(count, knots::y), corners),
        knots,
        positions);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }
}
