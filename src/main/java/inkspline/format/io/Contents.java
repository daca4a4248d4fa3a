package inkspline.format.io;

import inkspline.ink.Document;

/** What a file holds. */
public record Contents(Document document) {
  public static Contents of(Document document) {
    return new Contents(document);
  }

  public Contents withDocument(Document newDocument) {
    return new Contents(newDocument);
  }
}
