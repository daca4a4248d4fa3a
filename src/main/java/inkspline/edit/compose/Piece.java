package inkspline.edit.compose;

import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some strokes of a page, and their place in a glyph.
 *
 * @param toEm from the page to the {@link Em}
 * @param penScale from a width on the page to one in the em. It is apart from the scale of the
 *     shape, so that a letter that was written small does not come out bold
 */
record Piece(int pageIndex, List<Integer> strokeIndexes, Similarity toEm, double penScale) {
  Piece then(Similarity move) {
    return new Piece(pageIndex, strokeIndexes, toEm.then(move), penScale);
  }

  Piece weighted(double weight) {
    return new Piece(pageIndex, strokeIndexes, toEm, penScale * weight);
  }

  Stream<Stroke> strokesIn(Document document) {
    return strokeIndexes.stream()
        .map(document.pages().get(pageIndex).strokes()::get)
        .map(
            stroke ->
                stroke
                    .transformed(toEm)
                    .withStyle(stroke.style().withWidth(stroke.style().width() * penScale)));
  }
}
