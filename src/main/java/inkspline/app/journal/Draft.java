package inkspline.app.journal;

import inkspline.ink.Document;

/**
 * A window's work at one moment.
 *
 * @param page the index of the page in view
 */
public record Draft(Document document, Heading heading, int page) {
  /**
   * What is known of a draft without reading its ink.
   *
   * @param name what the title bar calls it; empty if it has no name yet
   * @param file where Save puts it; empty if Save has to ask
   * @param stamp that file's time, as an instant's text, when last read or written; or empty
   * @param unsaved whether it holds work that is in no file
   */
  public record Heading(String name, String file, String stamp, boolean unsaved) {}
}
