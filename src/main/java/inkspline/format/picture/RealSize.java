package inkspline.format.picture;

import inkspline.format.io.Export;
import inkspline.format.io.PictureOptions;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import java.util.List;

/** Pages that come out at their real size, in SVG and PDF. */
final class RealSize {
  private RealSize() {}

  /** Whether a page has a real size that a picture can have, and the options set no other. */
  static boolean applies(Page page, PictureOptions options) {
    Double mmPerUnit = page.mmPerUnit();
    double sideMm = mmPerUnit == null ? 0 : mmPerUnit * page.frame().longerSide();
    return options.sizeMm() == null
        && sideMm >= PictureOptions.MIN_SIZE_MM
        && sideMm <= PictureOptions.MAX_SIZE_MM;
  }

  /** What is shown of such a page. Its sheet does not grow, or A4 would not be A4. */
  static Box view(Page page) {
    return page.sheet() != null ? page.sheet() : page.extent();
  }

  /** Says so if strokes leave the sheets of such pages. */
  static void noteCutInk(List<Page> pages, Export export) {
    long cut = 0;
    for (Page page : pages) {
      Box view = view(page);
      cut += page.strokes().stream().filter(stroke -> !view.contains(stroke.bounds())).count();
    }
    if (cut > 0) {
      export.note(
          "the edge of the paper cuts "
              + Phrases.count(cut, "stroke")
              + "; --trim shows all the ink");
    }
  }
}
