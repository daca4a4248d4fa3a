package inkspline.app.model;

import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Tracing;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Edits of whole pages, each one undo step. */
public final class PageList {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  // Imported ink keeps its coordinates while the two documents' tolerances are within these ratios.
  private static final double MIN_UNSCALED_RATIO = 0.1;
  private static final double MAX_UNSCALED_RATIO = 4;

  private final Workspace workspace;

  public PageList(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Adds another document's pages. One tolerance serves a whole document, so ink in very different
   * units is scaled by a power of ten, which is returned.
   */
  public double insert(Document other) {
    double ratio =
        DocumentFitter.settingsFor(workspace.document()).tolerance()
            / DocumentFitter.settingsFor(other).tolerance();
    double scale =
        ratio > MIN_UNSCALED_RATIO && ratio < MAX_UNSCALED_RATIO
            ? 1
            : Math.pow(10, Math.ceil(Math.log10(ratio)));
    insert(other.pages().stream().map(page -> scale == 1 ? page : scaled(page, scale)).toList());
    return scale;
  }

  /**
   * Puts pages after the one in view, or in its place if that is untouched, and shows the first.
   */
  private void insert(List<Page> added) {
    Page current = workspace.page();
    List<Page> pages = pages();
    int index = workspace.pageIndex();
    if (current.strokes().isEmpty() && current.label().isEmpty() && current.tracing() == null) {
      pages.remove(index);
    } else {
      index++;
    }
    pages.addAll(index, added);
    workspace.editPages(pages, index);
  }

  /** Moves on to the next page if it has no ink, or else to a new one with the same tracing. */
  public void moveOn() {
    List<Page> pages = workspace.document().pages();
    int next = workspace.pageIndex() + 1;
    if (next < pages.size() && pages.get(next).strokes().isEmpty()) {
      workspace.showPage(next);
      return;
    }
    Page current = workspace.page();
    // The traced text will be written again, so a label that equals it still holds.
    boolean labelHolds = new Tracing.Text(current.label()).equals(current.tracing());
    addAfter(
        emptyLike(current)
            .withTracing(current.tracing())
            .withLabel(labelHolds ? current.label() : ""));
  }

  /** Adds an empty page of the same paper. */
  public void add() {
    addAfter(emptyLike(workspace.page()));
  }

  public void duplicate() {
    addAfter(workspace.page());
  }

  /** Adds a labelled page for each character of a text, with the character to trace if wanted. */
  public void addFor(String text, boolean traced) {
    Page empty = emptyLike(workspace.page());
    List<Page> added =
        CHARACTER
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(character -> !character.isBlank())
            .map(each -> empty.withLabel(each).withTracing(traced ? new Tracing.Text(each) : null))
            .toList();
    if (!added.isEmpty()) {
      insert(added);
    }
  }

  /** Deleting the only page leaves an empty one. */
  public void delete() {
    List<Page> pages = pages();
    Page deleted = pages.remove(workspace.pageIndex());
    if (pages.isEmpty()) {
      pages.add(emptyLike(deleted));
    }
    workspace.editPages(pages, workspace.pageIndex());
  }

  public void move(int from, int to) {
    List<Page> pages = pages();
    if (from != to && to >= 0 && to < pages.size()) {
      pages.add(to, pages.remove(from));
      workspace.editPages(pages, to);
    }
  }

  private void addAfter(Page page) {
    List<Page> pages = pages();
    pages.add(workspace.pageIndex() + 1, page);
    workspace.editPages(pages, workspace.pageIndex() + 1);
  }

  private List<Page> pages() {
    workspace.commitPreview();
    return new ArrayList<>(workspace.document().pages());
  }

  private static Page scaled(Page page, double by) {
    Similarity transform = Similarity.about(new Point(0, 0), by, 0);
    Box sheet = page.sheet();
    Double mmPerUnit = page.mmPerUnit();
    Double spacing = page.lineSpacing();
    return page.mapStrokes(stroke -> stroke.transformed(transform))
        .withMmPerUnit(mmPerUnit == null ? null : mmPerUnit / by)
        .withLineSpacing(spacing == null ? null : spacing * by)
        .withSheet(
            sheet == null
                ? null
                : new Box(
                    sheet.minX() * by, sheet.minY() * by, sheet.maxX() * by, sheet.maxY() * by));
  }

  /** In the same units as the template, so that the document's tolerance suits it. */
  private static Page emptyLike(Page template) {
    Box frame = template.frame();
    double side = frame.longerSide();
    Box square = new Box(frame.minX(), frame.minY(), frame.minX() + side, frame.minY() + side);
    return template
        .withStrokes(List.of())
        .withLabel("")
        .withTracing(null)
        .withSheet(template.sheet() == null ? square : frame);
  }
}
