package inkspline.app.canvas;

import inkspline.ink.Stroke;

/** Draws one aspect of a stroke: its ink, or the figures over it. */
public interface StrokePainter {
  double WHOLE = Double.POSITIVE_INFINITY;

  /** Draws the stroke at an index of its page, as far as a position or {@link #WHOLE}. */
  void draw(Layer layer, Stroke stroke, int index, double upTo);

  /** How many pixels it may draw beyond the ink. */
  double marginPx();

  /** Whether a stroke looks different at another index. */
  boolean usesIndex();
}
