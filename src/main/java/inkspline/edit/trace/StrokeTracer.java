package inkspline.edit.trace;

import java.util.List;

/** Finds the strokes of the writing in a mask, each in the direction in which a hand draws it. */
public final class StrokeTracer {
  private StrokeTracer() {}

  /** The strokes, in the mask's pixels. {@link StrokeOrder} orders those of a character or word. */
  public static List<CentreLine> trace(InkMask mask) {
    return CentreLineTracer.trace(mask);
  }
}
