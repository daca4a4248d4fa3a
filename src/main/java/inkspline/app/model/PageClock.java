package inkspline.app.model;

import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;

/** Moves a device's times onto a page's clock, keeping the real pauses between strokes. */
final class PageClock {
  /** The pause before a stroke that is added to ink that was written earlier or loaded. */
  private static final double RESUME_PAUSE_MS = 500;

  private double offsetMs = Double.NaN;

  /** Forgets the last stroke, because another page is showing. */
  void reset() {
    offsetMs = Double.NaN;
  }

  Stroke place(Stroke stroke, Page page) {
    Samples samples = stroke.samples();
    if (samples == null || !samples.hasTime()) {
      return stroke;
    }
    double start = samples.timeMs(0);
    double end = endOf(page);
    if (Double.isNaN(end)) {
      offsetMs = -start;
    } else if (!(start + offsetMs >= end)) {
      offsetMs = end + RESUME_PAUSE_MS - start;
    }
    // Whole milliseconds take fewer bytes to store.
    return stroke.delayed(Math.ceil(start + offsetMs) - start);
  }

  private static double endOf(Page page) {
    for (int i = page.strokes().size() - 1; i >= 0; i--) {
      Stroke stroke = page.strokes().get(i);
      Samples samples = stroke.samples();
      if (samples != null && samples.hasTime()) {
        return samples.timeMs(samples.size() - 1);
      }
      Profile times = stroke.isRecordedOnly() ? null : stroke.skeleton().timeMs();
      if (times != null) {
        return times.last();
      }
    }
    return Double.NaN;
  }
}
