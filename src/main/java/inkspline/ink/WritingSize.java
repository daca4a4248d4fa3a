package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.numeric.Ranks;
import java.util.Arrays;
import java.util.Optional;

/** Estimates the height of a document's characters, in its own units, whatever those are. */
public final class WritingSize {
  /** A character's height over its median stroke; it bounds the size on a page of many lines. */
  private static final double CHARACTER_IN_STROKES = 2.5;

  /** A character is at most this much longer than it is broad. */
  public static final double MAX_ASPECT = 1.3;

  /** Ink that is flatter than this is a line, whose height says nothing. */
  private static final double FLAT_FRACTION = 0.05;

  private static final double WITHOUT_EXTENT = 100;

  private WritingSize() {}

  /** Always above 0: a document of nothing but dots, or of nothing, gives 100. */
  public static double of(Document document) {
    double[] strokes =
        document.strokes().mapToDouble(stroke -> stroke.bounds().longerSide()).toArray();
    double[] pages =
        document.pages().stream()
            .map(Page::inkBounds)
            .flatMap(Optional::stream)
            .mapToDouble(WritingSize::characterSizeBound)
            .toArray();
    return Math.min(medianAboveZero(pages), CHARACTER_IN_STROKES * medianAboveZero(strokes));
  }

  /** A fraction of the size, rounded down to two digits so that it reads well and stores small. */
  public static double fraction(Document document, double fraction) {
    return Grid.atMost(Math.max(1e-9, of(document) * fraction)).step();
  }

  /** The largest character that some ink can hold. A word is longer than its letters are high. */
  public static double characterSizeBound(Box ink) {
    double shorter = Math.min(ink.width(), ink.height());
    boolean flat = shorter < ink.longerSide() * FLAT_FRACTION;
    return flat ? ink.longerSide() : Math.min(ink.longerSide(), MAX_ASPECT * shorter);
  }

  private static double medianAboveZero(double[] sizes) {
    double[] positive = Arrays.stream(sizes).filter(size -> size > 0).toArray();
    return positive.length == 0 ? WITHOUT_EXTENT : Ranks.median(positive);
  }
}
