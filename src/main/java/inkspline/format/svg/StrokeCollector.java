package inkspline.format.svg;

import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.svg.Mark.Fill;
import inkspline.format.svg.Mark.Pen;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;

/** Decides what each mark is as writing, and collects the strokes in the order of painting. */
final class StrokeCollector {
  private final StrokeOrderAnimation animation;
  private final FilledShapes filledShapes;
  private final Omissions omissions;
  private final int paperArgb;
  private final LimitCounter limits = new LimitCounter();
  private final SegmentJoiner lines = new SegmentJoiner(this::keep);
  private final List<Stroke> strokes = new ArrayList<>();
  private int traced;
  private int outlined;

  StrokeCollector(
      StrokeOrderAnimation animation, double drawingSize, int paperArgb, Omissions omissions) {
    this.animation = animation;
    this.paperArgb = paperArgb;
    this.omissions = omissions;
    filledShapes = new FilledShapes(drawingSize);
  }

  /** The strokes of the marks. Lines without paint count only where there is nothing else. */
  List<Stroke> collect(List<Mark> marks, Progress progress) {
    boolean anyVisible = animation.hasClippedMedians() || marks.stream().anyMatch(Mark::isVisible);
    for (Mark mark : marks) {
      // The text has been read by now; this only lets a long tracing be cancelled.
      progress.report(1);
      List<Stroke> animated = animation.strokesFor(mark);
      Pen pen = mark.pen();
      if (animated != null) {
        keepAll(animated);
      } else if ((anyVisible && !mark.isVisible()) || isClippedAway(mark)) {
        omissions.add("hidden element");
      } else if (pen != null && pen.dashed() && animation.hasClippedMedians()) {
        omissions.add("guide line");
      } else {
        try {
          add(mark);
        } catch (IllegalArgumentException e) {
          omissions.skip("shape", "line " + mark.line(), e);
        }
      }
    }
    lines.flush();
    return strokes;
  }

  void noteIn(Source source) {
    if (traced > 0) {
      source.note(
          "took the centre lines of " + Phrases.count(traced, "filled shape") + " as strokes");
    }
    if (outlined > 0) {
      source.note(
          "took the outlines of "
              + Phrases.count(outlined, "filled path")
              + " as strokes, having found no pen's line inside");
    }
  }

  private void add(Mark mark) {
    Pen pen = mark.pen();
    Fill fill = mark.fill();
    if (fill != null && pen == null) {
      addFill(mark, fill);
    } else if (pen != null) {

      if (fill != null && Mark.areClosed(mark.subpaths())) {
        // A line round a fill of its own colour is only the rim of one shape.
        if (fill.argb() == pen.argb() && addTraced(mark, fill, pen.width())) {
          return;
        } else if (fill.argb() != paperArgb) {
          omissions.add("fill");
        }
      }
      if (pen.dashed()) {
        omissions.add("dash pattern");
      }
      mark.subpaths().forEach(subpath -> lines.add(subpath, pen));
    }
  }

  private void addFill(Mark mark, Fill fill) {
    if (addTraced(mark, fill, 0)) {
      return;
    } else if (fill.argb() == paperArgb
        || !(mark.element().equals("path") || mark.element().equals("polyline"))) {
      omissions.add("filled shape");
      return;
    }
    outlined++;
    for (Subpath subpath : mark.subpaths()) {
      lines.flush();
      lines.add(subpath, new Pen(fill.argb(), 0, false, true));
    }
    lines.flush();
  }

  private boolean addTraced(Mark mark, Fill fill, double rim) {
    List<Stroke> found = filledShapes.strokes(mark, fill.argb(), rim);
    keepAll(found);
    traced += found.isEmpty() || mark.element().equals("circle") ? 0 : 1;
    return !found.isEmpty();
  }

  /** Strokes are not cut at a clip's edge; that is noted where it would show. */
  private boolean isClippedAway(Mark mark) {
    Stencil stencil = mark.stencil();
    if (stencil == null) {
      return false;
    }
    Box window = stencil.extent();
    if (!window.intersects(mark.extent())) {
      return true;
    } else if (!window.contains(mark.bounds()) || !stencil.isRectangle()) {
      omissions.add("clip");
    }
    return false;
  }

  private void keepAll(List<Stroke> found) {
    if (!found.isEmpty()) {
      lines.flush();
      found.forEach(this::keep);
    }
  }

  private void keep(Stroke stroke) {
    Samples samples = stroke.samples();
    limits.addStroke();
    limits.addSamples(samples != null ? samples.size() : stroke.skeleton().curve().knotCount());
    strokes.add(stroke);
  }
}
