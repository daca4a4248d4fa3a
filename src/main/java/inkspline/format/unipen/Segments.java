package inkspline.format.unipen;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.unipen.Segment.Span;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Gathers components and segments, and makes a page of each segment of the highest level. A file
 * without segments has a page for each set or box.
 */
final class Segments {
  /** A segment, with the numbers of its set's first component and of the next component read. */
  private record LocatedSegment(Segment segment, int setStart, int position) {}

  private final Recorder recorder;
  private final Omissions omissions;
  private final List<RawStroke> components = new ArrayList<>();
  private final BitSet penDownComponents = new BitSet();
  private final BitSet used = new BitSet();
  private final BitSet setStarts = new BitSet();
  private final BitSet boxStarts = new BitSet();
  private final List<LocatedSegment> segments = new ArrayList<>();
  private final LimitCounter segmentLimits = new LimitCounter();
  private final LimitCounter outputLimits = new LimitCounter();
  private List<String> hierarchy = List.of();
  private int setStart;
  private double fullPressure;

  Segments(Recorder recorder, Omissions omissions) {
    this.omissions = omissions;
    this.recorder = recorder;
  }

  /**
   * A block without points is no component, and takes no number. A damaged one keeps its number.
   */
  void endComponent(boolean penDown, boolean damaged) {
    if (damaged) {
      recorder.discardStroke();
      recorder.add(0, 0, Double.NaN, Double.NaN);
    }
    RawStroke raw = recorder.endStroke();
    if (raw != null) {
      // Data sets replace removed ink by a single point at the origin, to keep the numbering.
      boolean placeholder = raw.size() == 1 && raw.x(0) == 0 && raw.y(0) == 0;
      penDownComponents.set(components.size(), penDown && !placeholder);
      components.add(raw);
    }
  }

  void setHierarchy(List<String> levels) {
    hierarchy = levels;
  }

  void add(Segment segment) {
    segmentLimits.addPage();
    segments.add(new LocatedSegment(segment, setStart, components.size()));
  }

  void startSet() {
    setStart = components.size();
    setStarts.set(setStart);
    startBox();
  }

  void startBox() {
    boxStarts.set(components.size());
  }

  /** Whether there is pen data, and every component that a segment names. */
  boolean hasAllInk() {
    return !components.isEmpty()
        && segments.stream()
            .allMatch(
                located ->
                    located.segment().spans().stream()
                        .allMatch(span -> span.last() < setSize(located)));
  }

  Document toDocument(Source source) throws FormatException {
    fullPressure = recorder.fullPressure(source);
    List<Page> pages = segments.isEmpty() ? pagesByBox() : pagesBySegment();
    if (pages.isEmpty()) {
      omissions.requireInk(false);
      throw new FormatException("line 1", "this UNIPEN file has no pen data; is it a header?");
    }
    penDownComponents.stream()
        .filter(component -> !used.get(component))
        .forEach(component -> omissions.add("unsegmented stroke"));
    recorder.noteRepairs(source);
    return Document.of(pages).withSuitedStyle();
  }

  private List<Page> pagesByBox() {
    List<Page> pages = new ArrayList<>();
    for (int start = 0; start < components.size(); ) {
      int end = endAfter(boxStarts, start);
      pages.add(page(List.of(new Span(start, 0, end - 1, Segment.LAST)), 0));
      start = end;
    }
    return pages;
  }

  private List<Page> pagesBySegment() throws FormatException {
    String level = topLevel();
    List<LocatedSegment> top = new ArrayList<>();
    for (LocatedSegment located : segments) {
      if (located.segment().level().equals(level)) {
        top.add(located);
      } else {
        omissions.add("finer segment");
      }
    }
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      LocatedSegment located = top.get(i);
      int next = i + 1 < top.size() ? top.get(i + 1).position() : components.size();
      try {
        List<Span> spans = spansOf(located, next);
        if (located.segment().spans().isEmpty()
            || spans.stream().anyMatch(span -> span.first() <= span.last())) {
          pages.add(page(spans, located.setStart()).withLabel(located.segment().label()));
        }
      } catch (IllegalArgumentException e) {
        throw new FormatException(located.segment().place(), String.valueOf(e.getMessage()));
      }
    }
    return pages;
  }

  private String topLevel() {
    for (String level : hierarchy) {
      if (segments.stream().anyMatch(located -> located.segment().level().equals(level))) {
        return level;
      }
    }
    return segments.get(0).segment().level();
  }

  private List<Span> spansOf(LocatedSegment located, int nextSegment) {
    int start = located.setStart();
    int setSize = setSize(located);
    List<Span> spans = located.segment().spans();
    if (spans.isEmpty()) {
      int end = Math.min(nextSegment - start, setSize);
      return List.of(new Span(located.position() - start, 0, end - 1, Segment.LAST));
    }
    List<Span> present = new ArrayList<>();
    for (Span span : spans) {
      if (span.last() < setSize) {
        present.add(span);
      } else {
        omissions.skip(
            "segment part",
            located.segment().place(),
            "the segment needs component "
                + span.last()
                + ", but there are only "
                + setSize
                + "; is the file cut off?");
        present.add(new Span(span.first(), span.firstPoint(), setSize - 1, Segment.LAST));
      }
    }
    return present;
  }

  private int setSize(LocatedSegment located) {
    return endAfter(setStarts, located.setStart()) - located.setStart();
  }

  private int endAfter(BitSet starts, int start) {
    int next = starts.nextSetBit(start + 1);
    return next < 0 ? components.size() : next;
  }

  private Page page(List<Span> spans, int base) {
    outputLimits.addPage();
    List<Stroke> strokes = new ArrayList<>();
    for (Span span : spans) {
      for (int number = span.first(); number <= span.last(); number++) {
        RawStroke raw = components.get(base + number);
        // Segments may overlap, so a small file could otherwise ask for any amount of ink.
        outputLimits.addSamples(raw.size());
        int from = number == span.first() ? span.firstPoint() : 0;
        int last = Math.min(raw.size() - 1, number == span.last() ? span.lastPoint() : raw.size());
        if (penDownComponents.get(base + number)) {
          used.set(base + number);
          addStrokes(raw, from, last + 1, strokes);
        }
      }
    }
    return Page.of(strokes);
  }

  /** Some data sets have no pen-up blocks, and mark a lift only by zero pressure. */
  private void addStrokes(RawStroke raw, int from, int to, List<Stroke> strokes) {
    int start = from;
    for (int end = from; end <= to; end++) {
      if (end == to || (raw.value(Channel.PRESSURE, end) == 0 && recorder.peakPressure() > 0)) {
        if (end > start) {
          outputLimits.addStroke();
          Samples samples = recorder.samples(raw.slice(start, end), 1, fullPressure);
          strokes.add(Stroke.recorded(samples, Style.DEFAULT));
        }
        start = end + 1;
      }
    }
  }
}
