package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import java.util.Optional;

/** The CJK characters that turn or move in a column. */
final class VerticalForms {
  private static final String TURNED = "ー〜～（）「」『』【】〔〕〈〉《》［］｛｝＝＿－";

  /** How far a small kana moves to the right, and the height of its middle. */
  private static final double KANA_SHIFT = 110;

  private static final double KANA_HEIGHT = 420;

  /** The middle of a comma or full stop: in the top right quarter. */
  private static final Point STOP = new Point(770, -650);

  private VerticalForms() {}

  static Optional<Glyph> of(Glyph glyph, Document document) {
    String label = glyph.label();
    Similarity move;
    if (Scripts.isOneOf(TURNED, label)) {
      move = Similarity.about(new Point(Em.SQUARE_MIDDLE_X, Em.SQUARE_MIDDLE_Y), 1, Math.PI / 2);
    } else if (Scripts.isSquareStop(label)) {
      Point middle = glyph.boundsIn(document).centre();
      move = Similarity.moving(STOP.x() - middle.x(), STOP.y() - middle.y());
    } else if (Scripts.isSmallKana(label)) {
      Box ink = glyph.boundsIn(document);
      move = Similarity.moving(KANA_SHIFT, -KANA_HEIGHT - ink.centre().y());
    } else {
      return Optional.empty();
    }
    return Optional.of(glyph.moved(move, glyph.advance()));
  }
}
