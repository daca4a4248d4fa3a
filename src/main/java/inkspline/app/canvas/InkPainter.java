package inkspline.app.canvas;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Stroke;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Draws ink, and keeps each stroke's outlines for as long as they suit the zoom. */
public final class InkPainter implements StrokePainter {
  /** Outlines serve from twice their scale down to a quarter of it. */
  private static final double COARSEST = 2;

  private static final double FINEST = 1 / 4.0;
  private static final int SPARE_OUTLINES = 16;

  private record Inked(List<Fill> fills, double accuracy, Similarity placement) {}

  private final boolean fivePoints;
  private IdentityHashMap<Stroke, Inked> kept = new IdentityHashMap<>();

  /** With {@code fivePoints}, a span is six straight pieces, as in Flegal's memo. */
  public InkPainter(boolean fivePoints) {
    this.fivePoints = fivePoints;
  }

  @Override
  public void draw(Layer layer, Stroke stroke, int index, double upTo) {
    double accuracy = layer.view().accuracy();
    if (upTo != WHOLE) {
      layer.fill(ink(stroke, upTo, accuracy));
      return;
    }
    Inked inked = kept.get(stroke);
    if (inked == null
        || inked.accuracy() > accuracy * COARSEST
        || inked.accuracy() < accuracy * FINEST) {
      inked = new Inked(ink(stroke, WHOLE, accuracy), accuracy, Similarity.IDENTITY);
      kept.put(stroke, inked);
    }
    layer.fill(inked.fills(), inked.placement());
  }

  /**
   * Lends these strokes' outlines to a drag. The result takes the strokes as moved, and the move,
   * and has them drawn from the old outlines: inking a brush anew each frame would lag.
   */
  public BiConsumer<List<Stroke>, Similarity> lend(List<Stroke> strokes) {
    List<Optional<Inked>> lent =
        strokes.stream().map(stroke -> Optional.ofNullable(kept.get(stroke))).toList();
    return (moved, move) -> {
      for (int i = 0; i < moved.size(); i++) {
        Stroke stroke = moved.get(i);
        lent.get(i)
            .map(old -> new Inked(old.fills(), old.accuracy(), old.placement().then(move)))
            .ifPresent(placed -> kept.put(stroke, placed));
      }
    };
  }

  /** Forgets the outlines of other strokes, once there are enough of them to be worth a pass. */
  public void keepOnly(List<Stroke> strokes) {
    if (kept.size() > strokes.size() + strokes.size() / 8 + SPARE_OUTLINES) {
      IdentityHashMap<Stroke, Inked> all = kept;
      kept = new IdentityHashMap<>();
      for (Stroke stroke : strokes) {
        Inked inked = all.get(stroke);
        if (inked != null) {
          kept.put(stroke, inked);
        }
      }
    }
  }

  @Override
  public double marginPx() {
    return 0;
  }

  @Override
  public boolean usesIndex() {
    return false;
  }

  private List<Fill> ink(Stroke stroke, double upTo, double accuracy) {
    return fivePoints
        ? Inking.evenly(stroke, SplineCurve.MEMO_SEGMENTS, upTo, accuracy)
        : Inking.upTo(stroke, upTo, accuracy);
  }
}
