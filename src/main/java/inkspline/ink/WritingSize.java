package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.numeric.Ranks;
import java.util.Arrays;
import java.util.Optional;

/** Estimates the height of a document's characters, in its own units, whatever those are. */
public final class WritingSize {
  /** A page holds a character, a line or a whole lecture; its strokes tell which. */
  private static final double CHARACTER_IN_STROKES = 2.5;

  private static final double MOST_OBLONG = 1.3;
  private static final double FLAT_SHARE = 0.05;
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
            .mapToDouble(WritingSize::mostThatFits)
            .toArray();
    return Math.min(medianAboveZero(pages), CHARACTER_IN_STROKES * medianAboveZero(strokes));
  }

  /** A share of the size, rounded down to two digits so that it reads well and stores small. */
  public static double share(Document document, double share) {
    return Grid.atMost(Math.max(1e-9, of(document) * share)).step();
  }

  /** A word is longer than its characters are high; a flat line tells nothing by its height. */
  private static double mostThatFits(Box ink) {
    double shorter = Math.min(ink.width(), ink.height());
    boolean flat = shorter < ink.longerSide() * FLAT_SHARE;
    return flat ? ink.longerSide() : Math.min(ink.longerSide(), MOST_OBLONG * shorter);
  }

  private static double medianAboveZero(double[] sizes) {
    double[] positive = Arrays.stream(sizes).filter(size -> size > 0).toArray();
    return positive.length == 0 ? WITHOUT_EXTENT : Ranks.median(positive);
  }
}
