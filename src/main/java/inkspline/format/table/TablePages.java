package inkspline.format.table;

import inkspline.format.io.Source;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.reading.TimeScale;
import inkspline.format.text.Phrases;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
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

/** Gathers a table's strokes by page, and turns them into a document once all of them are in. */
final class TablePages {
  /** A page whose strokes are still in the file's units. */
  private static final class RawPage {
    final @Nullable Double mmPerUnit;
    String label;
    List<Run> runs = new ArrayList<>();

    RawPage(String label, @Nullable Double mmPerUnit) {
      this.label = label;
      this.mmPerUnit = mmPerUnit;
    }
  }

  private final Source source;
  private final Columns columns;
  private final Recorder recorder;
  private List<RawPage> pages = new ArrayList<>();
  private Map<String, RawPage> pagesById = new HashMap<>();
  private List<Run> currentRuns = new ArrayList<>();
  private @Nullable String secondLabel;

  TablePages(Source source, Columns columns, Recorder recorder) {
    this.source = source;
    this.columns = columns;
    this.recorder = recorder;
  }

  boolean isEmpty() {
    return pages.isEmpty();
  }

  /** Forgets the pages' ids, so that whatever follows is on new pages. */
  void forgetPageIds() {
    pagesById = new HashMap<>();
  }

  /** Chooses the page for the next run, and begins it if its id is new. */
  void select(String pageId, String label, @Nullable Double mmPerUnit) {
    RawPage page = pagesById.get(pageId);
    if (page == null) {
      recorder.limits().addPage();
      page = new RawPage(label, mmPerUnit);
      pages.add(page);
      pagesById.put(pageId, page);
    } else if (page.label.isEmpty()) {
      page.label = label;
    } else if (!label.isEmpty() && !label.equals(page.label) && secondLabel == null) {
      secondLabel = label;
    }
    currentRuns = page.runs;
  }

  void add(Run run) {
    currentRuns.add(run);
  }

  /** For a table in which nothing marks the strokes. */
  void splitAtPauses() {
    int lifts = 0;
    for (RawPage page : pages) {
      List<Run> split = new ArrayList<>();
      for (Run run : page.runs) {
        List<RawStroke> parts =
            run.corners() == null ? PauseSplitter.split(run.raw()) : List.of(run.raw());
        parts.forEach(part -> split.add(run.withPoints(part)));
        lifts += parts.size() - 1;
      }
      page.runs = split;
    }
    source.note(
        "nothing in the table marks where a stroke ends, so "
            + (lifts == 0
                ? "each page is one stroke"
                : "the pen was taken to be lifted at "
                    + Phrases.count(lifts, "pause")
                    + "; --strokes blank says otherwise"));
  }

  /**
   * Builds the document, and leaves these pages empty.
   *
   * @param statedUnitMs the unit of time that the table names, if it does
   */
  Document toDocument(@Nullable Double statedUnitMs, double fullPressure) {
    joinInterleaved();
    splitAtRestarts();
    TimeScale times =
        TimeScale.of(
            pages.stream().flatMap(page -> page.runs.stream()).map(Run::raw).toList(),
            statedUnitMs,
            !columns.has(Role.CORNER),
            source);
    List<Page> built = new ArrayList<>();
    for (RawPage page : pages) {
      // Each raw stroke is released as it becomes samples, so the ink is never in memory twice.
      Queue<Run> runs = new ArrayDeque<>(page.runs);
      page.runs = List.of();
      List<Stroke> strokes = new ArrayList<>();
      for (Run run = runs.poll(); run != null; run = runs.poll()) {
        strokes.add(
            stroke(run, recorder.samples(times.toMilliseconds(run.raw()), 1, fullPressure)));
      }
      built.add(Page.of(strokes).withLabel(page.label).withMmPerUnit(page.mmPerUnit));
    }
    recorder.noteRepairs(source);
    if (secondLabel != null) {
      source.note(
          "left out all but each page's first label, such as " + Phrases.quoted(secondLabel));
    }
    return SuitedStyle.resolve(Document.of(built));
  }

  private void joinInterleaved() {
    currentRuns = List.of();
    List<RawPage> interleaved = pages.stream().filter(p -> Run.areInterleaved(p.runs)).toList();
    interleaved.forEach(page -> page.runs = Run.joinedById(page.runs));
    if (!interleaved.isEmpty()) {
      source.note("the rows of different strokes alternate; those of one id were joined");
    }
  }

  /** Two consecutive recordings of one label show only in stroke ids that start over. */
  private void splitAtRestarts() {
    boolean beginsPage = !columns.has(Role.PAGE) && columns.has(Role.LABEL);
    int firstLine = 0;
    List<RawPage> split = new ArrayList<>();
    for (RawPage page : pages) {
      List<Run> runs = page.runs;
      RawPage part = page;
      part.runs = new ArrayList<>();
      split.add(part);
      for (int i = 0; i < runs.size(); i++) {
        String id = runs.get(i).strokeId();
        if (i > 0 && id.equals(runs.get(0).strokeId()) && !id.equals(runs.get(i - 1).strokeId())) {
          firstLine = firstLine > 0 ? firstLine : runs.get(i).line();
          if (beginsPage) {
            recorder.limits().addPage();
            part = new RawPage(page.label, page.mmPerUnit);
            split.add(part);
          }
        }
        part.runs.add(runs.get(i));
      }
    }
    pages = split;
    if (firstLine > 0) {
      String outcome =
          beginsPage
              ? "a new page was begun wherever they do"
              : "such strokes were kept apart, on one page; --columns can name a page column";
      source.note("the stroke ids start over at line " + firstLine + "; " + outcome);
    }
  }

  private static Stroke stroke(Run run, Samples samples) {
    Style style = SuitedStyle.placeholder(run.argb());
    BitSet corners = run.corners();
    return corners == null
        ? Stroke.recorded(samples, style)
        : Stroke.drawn(skeleton(samples, corners), style);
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
