package inkspline.format.io;

import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lists what a document has and an output format cannot hold, and reports it in one note. */
public final class Losses {
  private final Document document;
  private final List<String> names = new ArrayList<>();

  public Losses(Document document) {
    this.document = document;
  }

  /** Lists a name if any page passes the test. */
  public Losses ofPages(String name, Predicate<Page> isLost) {
    if (document.pages().stream().anyMatch(isLost)) {
      names.add(name);
    }
    return this;
  }

  /** Lists a name if any stroke passes the test. */
  public Losses ofStrokes(String name, Predicate<Stroke> isLost) {
    return ofPages(name, page -> page.strokes().stream().anyMatch(isLost));
  }

  public Losses channel(String name, Channel channel) {
    return ofStrokes(name, stroke -> stroke.has(channel));
  }

  public Losses liftedStreaks() {
    return ofStrokes(
        "lifted streaks",
        stroke -> !stroke.isRecordedOnly() && stroke.skeleton().bristles() != null);
  }

  public Losses tracings() {
    return ofPages("tracings", page -> page.tracing() != null);
  }

  /** The sheet, its guide lines and its colour. */
  public Losses paper() {
    return ofPages(
        "paper",
        page -> page.sheet() != null || page.paper() != Paper.PLAIN || page.paperArgb() != null);
  }

  public void noteIn(Export export) {
    if (!names.isEmpty()) {
      export.note("left out the " + String.join(", ", names) + "; .ink keeps everything");
    }
  }
}
