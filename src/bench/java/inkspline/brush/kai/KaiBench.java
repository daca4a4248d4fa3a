package inkspline.brush.kai;

import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.brush.Painter;
import inkspline.brush.kai.HanziCharacter.Split;
import inkspline.fit.DocumentFitter;
import inkspline.format.knots.KnotsCodec;
import inkspline.format.style.BrushPresets;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Style;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How well the brushes redraw Hanzi Writer's characters from their medians alone. */
public final class KaiBench {
  private static final int PIXELS = 512;
  private static final double TARGET = 0.85;

  /** The best width is sought on every so-manyth tuning character, in steps of this ratio. */
  private static final int TUNING_STRIDE = 10;

  private static final double WIDTH_STEP = 1.05;
  private static final double FIRST_WIDTH = 40;

  private KaiBench() {}

  public static void main(String[] arguments) throws Exception {
    List<Path> files = Split.TUNING.files();
    List<HanziCharacter> tuning =
        IntStream.range(0, files.size() / TUNING_STRIDE)
            .mapToObj(i -> HanziCharacter.read(files.get(i * TUNING_STRIDE)))
            .toList();
    List<HanziCharacter> test = Split.TEST.files().stream().map(HanziCharacter::read).toList();
    Report report = new Report();
    report.figure("characters held out from training and tuning", test.size(), "");
    Style kai = atBestWidth(BrushPresets.resolve("kai").style(), tuning);
    report.atLeast(title("kai", kai), overlap(test, c -> c.page(kai)), "", TARGET);
    report.atLeast(
        "  the same, from a .knots file", overlap(test, c -> asKnots(c.page(kai))), "", TARGET);
    Style brush = atBestWidth(BrushPresets.resolve("brush").style(), tuning);
    report.figure(title("brush", brush), overlap(test, c -> c.page(brush)), "");
    Style even = atBestWidth(Style.uniform(Style.Tip.PEN, Style.INK_BLACK, 1), tuning);
    report.figure(title("a constant width", even), overlap(test, c -> c.page(even)), "");

    List<Page> pages = test.stream().map(character -> character.page(kai)).toList();
    double ms = Meters.cpuMs(() -> pages.forEach(Kai::shape));
    report.figure("shaping a whole character", ms / pages.size(), "ms");
    double againMs = Meters.cpuMs(() -> pages.forEach(Kai::shape));
    report.figure("  again, unchanged", againMs / pages.size(), "ms");
    report.finish();
  }

  private static String title(String name, Style style) {
    return String.format(Locale.ROOT, "overlap of %s, %.0f wide", name, style.width());
  }

  /** Widens a style for as long as its overlap grows. */
  private static Style atBestWidth(Style style, List<HanziCharacter> characters) {
    double best = 0;
    for (double width = FIRST_WIDTH; ; width *= WIDTH_STEP) {
      Style tried = style.withWidth(width);
      double overlap = overlap(characters, character -> character.page(tried));
      if (overlap <= best) {
        return style.withWidth(width / WIDTH_STEP);
      }
      best = overlap;
    }
  }

  private static Page asKnots(Page page) {
    Document document = Document.of(List.of(page));
    Document fitted =
        DocumentFitter.fit(document, DocumentFitter.settingsFor(document), Progress.NONE);
    try {
      return KnotsCodec.decode(KnotsCodec.encode(fitted)).pages().get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double overlap(
      List<HanziCharacter> characters, Function<HanziCharacter, Page> draw) {
    return characters.stream().mapToDouble(c -> overlap(draw.apply(c), c)).average().orElseThrow();
  }

  /** The intersection over the union of a page's ink and a character's true outlines. */
  static double overlap(Page page, HanziCharacter character) {
    BufferedImage drawn = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
    new Painter(drawn, HanziCharacter.SHEET).strokes(Kai.shape(page).strokes());
    BufferedImage truth = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = truth.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS / HanziCharacter.SHEET.width(), PIXELS / HanziCharacter.SHEET.height());
    character.outlines().forEach(graphics::fill);
    graphics.dispose();
    int[] ours = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    int[] theirs = ((DataBufferInt) truth.getRaster().getDataBuffer()).getData();
    int both = 0;
    int either = 0;
    for (int i = 0; i < ours.length; i++) {
      // The top bit is set where a pixel is at least half covered.
      both += (ours[i] & theirs[i]) >>> 31;
      either += (ours[i] | theirs[i]) >>> 31;
    }
    return (double) both / either;
  }
}
