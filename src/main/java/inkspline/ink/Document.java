package inkspline.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * At least one page of strokes. A changed document shares all that did not change.
 *
 * @param pages in order
 * @param fitSettings how its recorded strokes are fitted, or null until that has been chosen
 * @param solidStyle how its skeletons become solids
 */
public record Document(List<Page> pages, @Nullable FitSettings fitSettings, SolidStyle solidStyle) {
  /** Copies the list, which must not be empty. */
  public Document {
    pages = List.copyOf(pages);
    if (pages.isEmpty()) {
      throw new IllegalArgumentException("a document needs at least one page");
    }
  }

  /** Pages with no fit chosen yet, in the default solid style. */
  public static Document of(List<Page> pages) {
    return new Document(pages, null, SolidStyle.DEFAULT);
  }

  /** One empty page, fitted to within a pixel, and small writing more finely. */
  public static Document blank() {
    return new Document(
        List.of(Page.blank()), FitSettings.bounded(1).withAdaptive(true), SolidStyle.DEFAULT);
  }

  /** Every stroke, page by page. */
  public Stream<Stroke> strokes() {
    return pages.stream().flatMap(page -> page.strokes().stream());
  }

  /** The same settings with other pages. */
  public Document withPages(List<Page> newPages) {
    return new Document(newPages, fitSettings, solidStyle);
  }

  /** The same document with one page replaced. */
  public Document withPage(int index, Page page) {
    List<Page> changed = new ArrayList<>(pages);
    changed.set(index, page);
    return withPages(changed);
  }

  /** The same pages with other settings. It fits nothing. */
  public Document withFitSettings(@Nullable FitSettings settings) {
    return new Document(pages, settings, solidStyle);
  }

  /** The same pages, modelled in another way. */
  public Document withSolidStyle(SolidStyle style) {
    return new Document(pages, fitSettings, style);
  }

  /** The same document with each page changed. */
  public Document mapPages(UnaryOperator<Page> change) {
    return withPages(pages.stream().map(change).toList());
  }

  /** The same document with each stroke changed. */
  public Document mapStrokes(UnaryOperator<Stroke> change) {
    return mapPages(page -> page.mapStrokes(change));
  }

  /** Every stroke in {@link Style#suitedTo}; the last step in reading ink that has no styles. */
  public Document withSuitedStyle() {
    Style suited = Style.suitedTo(this);
    return mapStrokes(stroke -> stroke.withStyle(suited));
  }

  /** Shape, pages and stroke order only. */
  public Document shapeOnly() {
    List<Page> bare =
        pages.stream().map(page -> Page.of(page.mapStrokes(Stroke::shapeOnly).strokes())).toList();
    return new Document(bare, fitSettings, SolidStyle.DEFAULT).withSuitedStyle();
  }
}
