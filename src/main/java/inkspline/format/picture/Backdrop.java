package inkspline.format.picture;

import inkspline.brush.Painter;
import inkspline.format.io.Export;
import inkspline.format.io.PictureOptions;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper of a picture: the colour that the options give, or else each page's own.
 *
 * @param argb under the whole picture, or null to leave that to the format
 * @param pages those whose colours differ from it, where they lie on the {@link ContactSheet}
 */
record Backdrop(@Nullable Integer argb, List<Patch> pages) {
  private static final int WHITE = 0xffffffff;
  private static final int OPAQUE = 0xff000000;

  /** One page's paper. */
  record Patch(Box box, int argb) {}

  static Backdrop of(Document document, Page sheet, PictureOptions options) {
    Integer whole = options.backgroundArgb() != null ? options.backgroundArgb() : sheet.paperArgb();
    List<Patch> patches = new ArrayList<>();
    List<Box> cells = whole == null ? ContactSheet.cells(document) : List.of();
    for (int i = 0; i < cells.size(); i++) {
      Integer own = document.pages().get(i).paperArgb();
      if (own != null) {
        patches.add(new Patch(cells.get(i), own));
      }
    }
    return new Backdrop(whole, patches);
  }

  /** Notes the pages whose ink all has the colour of their paper, where that is painted. */
  void noteUnseenInk(Document document, Export export) {
    long blank = document.pages().stream().filter(page -> hidesInk(page, export)).count();
    if (blank > 0) {
      export.note(
          "the ink has the colour of the paper on "
              + Phrases.count(blank, "page")
              + "; --background sets another");
    }
  }

  private boolean hidesInk(Page page, Export export) {
    Integer own = export.options().picture().backgroundArgb() == null ? page.paperArgb() : null;
    int paper = own != null ? own : argbOrWhite();
    return !page.strokes().isEmpty()
        && page.strokes().stream().allMatch(stroke -> (stroke.style().argb() | OPAQUE) == paper);
  }

  int argbOrWhite() {
    return argb == null ? WHITE : argb;
  }

  boolean isOpaque() {
    return argbOrWhite() >>> 24 == 255;
  }

  Backdrop opaque() {
    return isOpaque() ? this : new Backdrop(WHITE, pages);
  }

  /** Paints an image that shows a view of the sheet. */
  void paint(BufferedImage image, Box view) {
    new Painter(image, view).background(argbOrWhite());
    Graphics2D graphics = image.createGraphics();
    double scale = image.getWidth() / view.width();
    for (Patch page : pages) {
      Box box = page.box();
      graphics.setColor(new Color(page.argb(), true));
      graphics.fill(
          new Rectangle2D.Double(
              (box.minX() - view.minX()) * scale,
              (box.minY() - view.minY()) * scale,
              box.width() * scale,
              box.height() * scale));
    }
    graphics.dispose();
  }
}
