package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays a document's pages out as one, in rows, for an output that has no pages. Strokes are moved,
 * never scaled; all are kept, in order, and those of different pages do not cross.
 */
public final class ContactSheet {
  /** The width over the height that the sheet aims at. */
  private static final double ASPECT = 1.5;

  private static final double GAP = 0.12;

  private ContactSheet() {}

  /** A page whose sheet holds all the pages; the only page itself, if there is just one. */
  public static Page of(Document document) {
    List<Page> pages = document.pages();
    if (pages.size() == 1) {
      return pages.get(0);
    }
    List<Box> extents = pages.stream().map(ContactSheet::cell).toList();
    double area = extents.stream().mapToDouble(box -> box.width() * box.height()).sum();
    double rowWidth = Math.sqrt(area * ASPECT);
    List<Stroke> strokes = new ArrayList<>();
    double x = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    for (int i = 0; i < pages.size(); i++) {
      Box extent = extents.get(i);
      if (x > 0 && x + extent.width() / 2 > rowWidth) {
        x = 0;
        top = bottom;
      }
      Similarity move = Similarity.moving(x - extent.minX(), top - extent.minY());
      pages.get(i).strokes().forEach(stroke -> strokes.add(stroke.transformed(move)));
      x += extent.width();
      right = Math.max(right, x);
      bottom = Math.max(bottom, top + extent.height());
    }
    return Page.of(strokes).withSheet(new Box(0, 0, right, bottom));
  }

  /** A sheet has margins of its own; bare ink gets some, so that words stand apart. */
  private static Box cell(Page page) {
    Box extent = page.extent();
    return page.sheet() != null
        ? extent
        : extent.grownBy(GAP * Math.min(extent.width(), extent.height()));
  }
}
