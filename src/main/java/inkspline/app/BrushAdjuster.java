package inkspline.app;

import inkspline.app.brushes.ActiveBrush;
import inkspline.app.files.OpenDocument;
import inkspline.app.model.InkContrast;
import inkspline.app.model.Workspace;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import org.jspecify.annotations.Nullable;

/** Changes the brush in hand where it could not write legibly on the page that comes into view. */
final class BrushAdjuster {
  /** Of the line spacing. Writing with a broader pen runs together. */
  private static final double MAX_WIDTH_FRACTION = 0.4;

  /** To the ink on the page. A calligraphy brush is about 20 times a notebook's pen. */
  private static final double MAX_WIDTH_RATIO = 10;

  private final Workspace workspace;
  private final ActiveBrush brush;

  private BrushAdjuster(Workspace workspace, ActiveBrush brush) {
    this.workspace = workspace;
    this.brush = brush;
  }

  static void install(Workspace workspace, OpenDocument document, ActiveBrush brush) {
    BrushAdjuster adjuster = new BrushAdjuster(workspace, brush);
    workspace.pageProperty().map(Page::paperArgb).subscribe(adjuster::keepInkVisible);
    document.loadsProperty().subscribe((before, now) -> adjuster.narrowIfTooBroad());
    adjuster.keepInkVisible(null, null);
  }

  private void keepInkVisible(@Nullable Integer oldPaper, @Nullable Integer newPaper) {
    int ink = workspace.options().style().get().argb();
    int visible = InkContrast.visibleInk(ink, oldPaper, newPaper);
    if (visible != ink) {
      brush.replaceInk(visible);
    }
  }

  private void narrowIfTooBroad() {
    Page page = workspace.page();
    if (workspace.options().style().get().width() > widestSuitable(page)) {
      brush.usePreset("fine");
      keepInkVisible(null, page.paperArgb());
    }
  }

  private static double widestSuitable(Page page) {
    Double spacing = page.paper() == Paper.RULED ? page.lineSpacing() : null;
    if (spacing != null) {
      return MAX_WIDTH_FRACTION * spacing;
    }
    double[] widths =
        page.strokes().stream().mapToDouble(stroke -> stroke.style().width()).toArray();
    return widths.length == 0 ? Double.POSITIVE_INFINITY : MAX_WIDTH_RATIO * Ranks.median(widths);
  }
}
