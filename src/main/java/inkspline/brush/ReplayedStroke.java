package inkspline.brush;

import inkspline.geometry.Polyline;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ink of a finished stroke, frame by frame, as the pen of a replay moves forward along it.
 *
 * <p>As with a {@link LiveStroke}, paint what has settled once and the wet rest in every frame; a
 * frame then costs the same however long the stroke. The pieces overlap, so translucent and hairy
 * ink never settles, and is drawn from its start each time.
 */
public final class ReplayedStroke {
  /** Long pieces have few seams, where the soft edges of two of them add up. */
  private static final int PIECE_VERTICES = 128;

  private final Stroke stroke;
  private final double accuracy;
  private final @Nullable StrokeSweep sweep;
  private int firstWet;

  public ReplayedStroke(Stroke stroke, double accuracy) {
    this.stroke = stroke;
    this.accuracy = accuracy;
    Style style = stroke.style();
    boolean settles =
        style.argb() >>> 24 == 0xff
            && style.tip() != Style.Tip.HAIRY
            && style.tip() != Style.Tip.KAI;
    sweep = settles ? StrokeSweep.of(stroke, accuracy) : null;
  }

  /** The ink that has settled since the last call, with the pen at a position; often none. */
  public List<Fill> takeSettled(double position) {
    if (sweep == null) {
      return List.of();
    }
    Polyline line = sweep.line();
    int passed = Ranks.countUpTo(line::position, line.size(), position) - 1;
    if (passed - firstWet < PIECE_VERTICES) {
      return List.of();
    }
    List<Fill> piece = sweep.ink(firstWet, line.position(passed));
    firstWet = passed;
    return piece;
  }

  /** All the ink up to a position that {@link #takeSettled} has not given. */
  public List<Fill> wet(double position) {
    return sweep == null ? Inking.upTo(stroke, position, accuracy) : sweep.ink(firstWet, position);
  }
}
