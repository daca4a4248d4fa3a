package inkspline.format.picture;

import inkspline.brush.Painter;
import inkspline.brush.ReplayedStroke;
import inkspline.brush.Timeline;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a replay as a GIF, with long pauses skipped. Several pages become a contact sheet. */
public final class GifWriter {
  private static final int DEFAULT_SIZE_PX = 600;
  private static final int MAX_SIZE_PX = 4096;
  private static final int FRAME_MS = 40;
  private static final int MAX_FRAMES = 1500;

  private GifWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    if (export.options().view() == ExportOptions.View.WRITER) {
      WriterPictures.writeGif(export, out);
      return;
    }
    PictureLayout.requireInkView(export, "GIF");
    PictureOptions options = export.options().picture();
    Integer chosen = options.sizePx();
    if (chosen != null && chosen > MAX_SIZE_PX) {
      throw new FormatException("a GIF can be at most " + MAX_SIZE_PX + " pixels a side");
    }
    Document document = export.fitForDisplay();
    Page sheet = ContactSheet.of(document);
    Box extent = sheet.extent();
    Dimension pixels = PictureLayout.pixels(extent, chosen == null ? DEFAULT_SIZE_PX : chosen);
    Box view = PictureLayout.squared(extent, pixels);
    BufferedImage dry = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_RGB);
    BufferedImage frame = new BufferedImage(pixels.width, pixels.height, dry.getType());
    Painter dryPainter = new Painter(dry, view);
    Painter framePainter = new Painter(frame, view);
    Backdrop paper = Backdrop.of(document, sheet, options);
    paper.noteUnseenInk(document, export);
    if (!paper.isOpaque()) {
      export.note("a GIF's paper is opaque, so it is white");
    }
    paper.opaque().paint(dry, view);

    List<Stroke> strokes = sheet.strokes();
    Timeline timeline = Timeline.of(sheet, true);
    int frames = frameCount(timeline, export);
    GifEncoder gif = new GifEncoder(out);
    BufferedImage settled = new BufferedImage(pixels.width, pixels.height, dry.getType());
    Painter settledPainter = new Painter(settled, view);
    ReplayedStroke writing = null;
    int dried = 0;
    for (int i = 0; i < frames; i++) {
      export.progress().report((double) i / frames);
      Timeline.Moment moment = timeline.at(timeline.durationMs() * i / frames);
      if (writing == null || moment.stroke() > dried) {
        dryPainter.strokes(strokes.subList(dried, moment.stroke()));
        dried = moment.stroke();
        dry.copyData(settled.getRaster());
        writing = new ReplayedStroke(strokes.get(dried), dryPainter.accuracy());
      }
      settledPainter.fills(writing.takeSettled(moment.position()));
      settled.copyData(frame.getRaster());
      framePainter.fills(writing.wet(moment.position()));
      gif.add(frame, FRAME_MS);
    }
    dryPainter.strokes(strokes.subList(dried, strokes.size()));
    gif.add(dry, PictureLayout.FINAL_HOLD_MS);
    gif.finish();
  }

  private static int frameCount(Timeline timeline, Export export) {
    double frames =
        Math.ceil(timeline.durationMs() / export.options().picture().speed() / FRAME_MS);
    if (frames > MAX_FRAMES) {
      String speed = Decimals.rounded(timeline.durationMs() / FRAME_MS / MAX_FRAMES, 1);
      export.note("to last a minute, the replay runs at " + speed + " times the recorded pace");
    }
    return (int) Math.min(MAX_FRAMES, frames);
  }
}
