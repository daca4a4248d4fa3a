package inkspline.format.worksheet;

import inkspline.brush.Outline;
import inkspline.geometry.Box;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Stream;

/** A character's outline in one of the system's typefaces, for when it has no model. */
final class TypedCharacter {
  private static final float EM_FRACTION = 0.8f;

  private TypedCharacter() {}

  /** The outline, centred in a square; empty if no typeface has the character. */
  static Optional<Shape> outline(String character, Box square) {
    try {
      return Stream.concat(
              Stream.of(new Font(Font.SERIF, Font.PLAIN, 1)),
              Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()))
          .filter(font -> font.canDisplayUpTo(character) < 0)
          .findFirst()
          .map(font -> centred(font, character, square));
    } catch (RuntimeException | LinkageError | InternalError noFontsInstalled) {
      return Optional.empty();
    }
  }

  private static Shape centred(Font font, String character, Box square) {
    Shape outline =
        font.deriveFont(EM_FRACTION * (float) square.width())
            .createGlyphVector(new FontRenderContext(null, true, true), character)
            .getOutline();
    Rectangle2D bounds = outline.getBounds2D();
    return AffineTransform.getTranslateInstance(
            square.centre().x() - bounds.getCenterX(), square.centre().y() - bounds.getCenterY())
        .createTransformedShape(outline);
  }

  static void trace(Shape outline, double accuracy, Outline.Sink sink) {
    double[] next = new double[6];
    for (PathIterator path = outline.getPathIterator(null, accuracy); !path.isDone(); path.next()) {
      switch (path.currentSegment(next)) {
        case PathIterator.SEG_MOVETO -> sink.moveTo(next[0], next[1]);
        case PathIterator.SEG_LINETO -> sink.lineTo(next[0], next[1]);
        default -> sink.close();
      }
    }
  }
}
