package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lays a document's pages out as one, in rows, for an output that has no pages. Strokes are moved,
 * never scaled; all are kept, in order, and those of different pages do not cross.
 */
public final class ContactSheet {
  /** The width over the height that the sheet aims at. */
  private static final double ASPECT = 1.5;

  private static final double GAP = 0.12;

  private ContactSheet() {}

  /**
   * A page whose sheet holds all the pages; the only page itself, if there is just one. It has the
   * real size and the colour that they share.
   */
  public static Page of(Document document) {
    List<Page> pages = document.pages();
    if (pages.size() == 1) {
      return pages.get(0);
    }
    List<Box> cells = cells(document);
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      Box from = cell(pages.get(i));
      Similarity move =
          Similarity.moving(cells.get(i).minX() - from.minX(), cells.get(i).minY() - from.minY());
      pages.get(i).strokes().forEach(stroke -> strokes.add(stroke.transformed(move)));
    }
    return Page.of(strokes)
        .withSheet(cells.stream().reduce(Box::union).orElseThrow())
        .withMmPerUnit(common(pages, Page::mmPerUnit))
        .withPaperArgb(common(pages, Page::paperArgb));
  }

  /** Where each page lies on the sheet. */
  public static List<Box> cells(Document document) {
    if (document.pages().size() == 1) {
      return List.of(document.pages().get(0).extent());
    }
    List<Box> extents = document.pages().stream().map(ContactSheet::cell).toList();
    double area = extents.stream().mapToDouble(box -> box.width() * box.height()).sum();
    double rowWidth = Math.sqrt(area * ASPECT);
    List<Box> cells = new ArrayList<>();
    double x = 0;
    double top = 0;
    double bottom = 0;
    for (Box extent : extents) {
      if (x > 0 && x + extent.width() / 2 > rowWidth) {
        x = 0;
        top = bottom;
      }
      cells.add(new Box(x, top, x + extent.width(), top + extent.height()));
      x += extent.width();
      bottom = Math.max(bottom, top + extent.height());
    }
    return cells;
  }

  /** What all the pages agree on, or null. */
  private static <T> @Nullable T common(List<Page> pages, Function<Page, @Nullable T> attribute) {
    T first = attribute.apply(pages.get(0));
    return pages.stream().allMatch(page -> Objects.equals(first, attribute.apply(page)))
        ? first
        : null;
  }

  /** A sheet has margins of its own; bare ink gets some, so that words stand apart. */
  private static Box cell(Page page) {
    Box extent = page.extent();
    return page.sheet() != null
        ? extent
        : extent.grownBy(GAP * Math.min(extent.width(), extent.height()));
  }
}
