package inkspline.format.mesh;

import inkspline.brush.Timeline;
import inkspline.figure.WriterAnimation;
import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import inkspline.ink.ContactSheet;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.solid.SolidView;
import inkspline.solid.render.SceneBuilder;
import inkspline.solid.render.Slab;
import inkspline.solid.render.SolidScene;

/** An export's ink as the writer performs it: pages side by side, and long pauses skipped. */
public record ExportAnimation(
    Page page, SolidStyle style, Timeline timeline, Slab paper, WriterAnimation writer) {
  public static ExportAnimation of(Export export) throws FormatException {
    if (!export.contents().surfaces().isEmpty()) {
      throw new FormatException("the writer needs strokes to follow, and an SMS file has none");
    }
    Page page = ContactSheet.of(export.fitForDisplay());
    if (page.strokes().isEmpty()) {
      export.note("there are no strokes, so the writer only rests");
    }
    SolidStyle style = export.fitForDisplay().solidStyle();
    Timeline timeline = Timeline.of(page, true);
    SolidScene bare = new SceneBuilder().build(page, style, SolidView.DEFAULT, 0, -1);
    return new ExportAnimation(
        page,
        style,
        timeline,
        bare.slab(),
        WriterAnimation.of(page, timeline, bare.bounds(), export.options().staging()));
  }

  public double durationMs() {
    return writer.endMs() - writer.startMs();
  }

  /** The speed that the export asks for or, with a note, the one that keeps it to some seconds. */
  public double speedWithin(int seconds, Export export) {
    double least = durationMs() / (1000 * seconds);
    double asked = export.options().picture().speed();
    if (least > asked) {
      export.note(
          "to last "
              + seconds
              + " seconds, the writer works at "
              + Decimals.rounded(least, 2)
              + " times the recorded pace");
    }
    return Math.max(least, asked);
  }
}
