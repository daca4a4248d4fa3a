package inkspline.app.journal;

import inkspline.ink.Document;

/**
 * A window's work at one moment.
 *
 * @param page the index of the page in view
 */
public record Draft(Document document, Heading heading, int page) {
  /**
   * What can be told of a draft without reading its ink.
   *
   * @param name what the title bar calls it; empty if it has no name yet
   * @param file where Save puts it; empty if Save has to ask
   * @param unsaved whether it holds work that is in no file
   */
  public record Heading(String name, String file, boolean unsaved) {}
}
