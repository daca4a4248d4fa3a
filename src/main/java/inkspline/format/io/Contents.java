package inkspline.format.io;

import inkspline.ink.Document;
import inkspline.solid.SmsSurface;
import java.util.List;

/**
 * What a file holds.
 *
 * @param surfaces those of an SMS file, else none. Where there are any, they are the solid: the
 *     document has no ink then, and only lends them its βs and its material.
 */
public record Contents(Document document, List<SmsSurface> surfaces) {
  public Contents {
    surfaces = List.copyOf(surfaces);
  }

  public static Contents of(Document document) {
    return new Contents(document, List.of());
  }

  public Contents withDocument(Document newDocument) {
    return new Contents(newDocument, surfaces);
  }
}
