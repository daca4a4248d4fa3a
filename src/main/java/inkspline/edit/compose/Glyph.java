package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Stroke;
import java.util.List;

/**
 * One form of a label, placed in the {@link Em}. It refers to the hand's strokes and holds no ink,
 * so the same glyph serves for the strokes as written and as fitted. Glyphs compare by identity.
 */
public final class Glyph {
  private final String label;
  private final List<Piece> pieces;
  private final int advance;

  Glyph(String label, List<Piece> pieces, int advance) {
    this.label = label;
    this.pieces = List.copyOf(pieces);
    this.advance = advance;
  }

  public String label() {
    return label;
  }

  /** How far the next glyph in a row begins, before kerning. */
  public int advance() {
    return advance;
  }

  /** The page that it, or its base letter, was written on. */
  public int pageIndex() {
    return pieces.get(0).pageIndex();
  }

  /** Whether it was put together from a letter and accents. */
  public boolean isBuilt() {
    return pieces.size() > 1;
  }

  /** Its strokes in the em, from the hand's document or one with the same strokes refitted. */
  public List<Stroke> strokesIn(Document document) {
    return pieces.stream().flatMap(piece -> piece.strokesIn(document)).toList();
  }

  /** The box around its centre lines. */
  public Box boundsIn(Document document) {
    return strokesIn(document).stream().map(Stroke::bounds).reduce(Box::union).orElseThrow();
  }

  List<Piece> pieces() {
    return pieces;
  }

  Glyph weighted(double weight) {
    return new Glyph(label, pieces.stream().map(piece -> piece.weighted(weight)).toList(), advance);
  }

  Glyph moved(Similarity move, int newAdvance) {
    return new Glyph(label, pieces.stream().map(piece -> piece.then(move)).toList(), newAdvance);
  }
}
