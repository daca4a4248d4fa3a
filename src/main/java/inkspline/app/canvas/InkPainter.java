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
  /** A cached outline is reused while its accuracy is between these multiples of the one needed. */
  private static final double COARSEST = 2;

  private static final double FINEST = 1 / 4.0;
  private static final int STALE_OUTLINES_ALLOWED = 16;

  private record CachedOutline(List<Fill> fills, double accuracy, Similarity placement) {}

  private final boolean fivePoints;
  private IdentityHashMap<Stroke, CachedOutline> cache = new IdentityHashMap<>();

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
    CachedOutline cached = cache.get(stroke);
    if (cached == null
        || cached.accuracy() > accuracy * COARSEST
        || cached.accuracy() < accuracy * FINEST) {
      cached = new CachedOutline(ink(stroke, WHOLE, accuracy), accuracy, Similarity.IDENTITY);
      cache.put(stroke, cached);
    }
    layer.fill(cached.fills(), cached.placement());
  }

  /**
   * Reuses these strokes' outlines during a drag, because outlining them in each frame would lag.
   * Call the result with the moved strokes and the transform that moved them.
   */
  public BiConsumer<List<Stroke>, Similarity> reuseOutlines(List<Stroke> strokes) {
    List<Optional<CachedOutline>> originals =
        strokes.stream().map(stroke -> Optional.ofNullable(cache.get(stroke))).toList();
    return (moved, move) -> {
      for (int i = 0; i < moved.size(); i++) {
        Stroke stroke = moved.get(i);
        originals
            .get(i)
            .map(old -> new CachedOutline(old.fills(), old.accuracy(), old.placement().then(move)))
            .ifPresent(placed -> cache.put(stroke, placed));
      }
    };
  }

  /** Forgets the outlines of other strokes, once there are enough of them to be worth a pass. */
  public void keepOnly(List<Stroke> strokes) {
    if (cache.size() > strokes.size() + strokes.size() / 8 + STALE_OUTLINES_ALLOWED) {
      IdentityHashMap<Stroke, CachedOutline> all = cache;
      cache = new IdentityHashMap<>();
      for (Stroke stroke : strokes) {
        CachedOutline cached = all.get(stroke);
        if (cached != null) {
          cache.put(stroke, cached);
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
