package inkspline.fit;

import inkspline.ink.Document;
import inkspline.ink.WritingSize;

/** Chooses a tolerance for ink in unknown units. */
final class DefaultTolerance {
  private DefaultTolerance() {}

  static double of(Document document) {
    return WritingSize.share(document, 0.01);
  }
}
