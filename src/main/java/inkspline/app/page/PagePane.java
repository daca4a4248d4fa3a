package inkspline.app.page;

import inkspline.app.canvas.InkPainter;
import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Navigator;
import inkspline.app.canvas.OverlayPainter;
import inkspline.app.canvas.PageDecoration;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.PaperLayer;
import inkspline.app.canvas.StrokeLayer;
import inkspline.app.canvas.StrokePainter;
import inkspline.app.canvas.ThemedRegion;
import inkspline.app.canvas.Viewport;
import inkspline.app.canvas.WetLayer;
import inkspline.app.model.Overlay;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.pen.PenInput;
import inkspline.app.text.Messages;
import inkspline.app.tools.PageEdits;
import inkspline.app.tools.PageTool;
import inkspline.app.tools.ToolDispatcher;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.Set;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** The page in view, to write on and to edit. */
public final class PagePane extends ThemedRegion {

  private static final double ZOOM_STEP = Math.sqrt(2);
  private static final double PALE_INK_OPACITY = 0.22;
  private static final double HINT_MARGIN_PX = 2;

  private final Workspace workspace;
  private final Navigator navigator;
  private final ToolDispatcher tools;
  private final PageEdits edits;
  private final PaperLayer paper = new PaperLayer(this::repaintStrokes);
  private final StrokeLayer ink = new StrokeLayer();
  private final WetLayer wet = new WetLayer();
  private final StrokeLayer overlayLayer = new StrokeLayer();
  private final Layer marks = new Layer();
  private final Label hint = new Label();
  private final InkPainter smoothInk = new InkPainter(false);
  private final InkPainter fivePointInk = new InkPainter(true);
  private final Group underInk = new Group();
  private final Group overInk = new Group();
  private @Nullable PageDecoration decoration;
  private boolean strokesChanged = true;
  private Palette paintedPalette = palette();

  public PagePane(Workspace workspace) {
    this.workspace = workspace;
    navigator = new Navigator(workspace::page, this::repaintStrokes);
    tools = new ToolDispatcher(workspace, this, navigator, wet, this::painter, this::repaint);
    edits = new PageEdits(workspace, tools.knots(), navigator::view);
    Group layers =
        new Group(
            paper.node(), underInk, ink.node(), wet.node(), overlayLayer.node(), overInk, marks);
    layers.setManaged(false);
    layers.setMouseTransparent(true);
    hint.setMouseTransparent(true);
    hint.setWrapText(true);
    hint.getStyleClass().add("page-hint");
    getChildren().addAll(layers, hint);
    setId("page");
    setFocusTraversable(true);
    setMinSize(160, 160);
    setPrefSize(644, 644);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    accessibleTextProperty().bind(Messages.PAGE.text("page"));
    listenToInput();
    listenToWorkspace();
    navigator.fit();
  }

  /** Draws something more with the page, from now on. */
  public void decorate(PageDecoration more) {
    decoration = more;
    underInk.getChildren().setAll(more.under());
    overInk.getChildren().setAll(more.over());
  }

  /** The commands for the selection. */
  public PageEdits edits() {
    return edits;
  }

  public void zoomIn() {
    navigator.zoom(getWidth() / 2, getHeight() / 2, ZOOM_STEP);
  }

  public void zoomOut() {
    navigator.zoom(getWidth() / 2, getHeight() / 2, 1 / ZOOM_STEP);
  }

  /** Shows the sheet and all the ink. */
  public void zoomToFit() {
    navigator.fit();
  }

  /** Whether a stroke or another gesture is under way. */
  public boolean isWriting() {
    return tools.isBusy();
  }

  /** Where a point of the page is in this pane. */
  public Point toPane(Point onPage) {
    return navigator.view().toPane(onPage);
  }

  ToolDispatcher tools() {
    return tools;
  }

  @Override
  protected void layoutChildren() {
    double width = Math.min(hint.prefWidth(-1), getWidth() - 2 * HINT_MARGIN_PX);
    double height = hint.prefHeight(width);
    hint.resizeRelocate(
        snapPositionX((getWidth() - width) / 2),
        snapPositionY(getHeight() - height - HINT_MARGIN_PX),
        snapSizeX(width),
        snapSizeY(height));
    navigator.resize(getWidth(), getHeight());
    paintNow();
  }

  @Override
  protected void paint() {
    Viewport view = navigator.view();
    if (view.width() <= 0 || view.height() <= 0) {
      return;
    }
    tools.frame();
    Palette palette = palette().onPaper(workspace.page().paperArgb());
    if (strokesChanged || !palette.equals(paintedPalette)) {
      paintedPalette = palette;
      boolean traced = decoration != null && decoration.paint(view, palette);
      paper.show(traced ? workspace.page().withTracing(null) : workspace.page(), view, palette);
      strokesChanged = !paintStrokes(view, palette);
      if (strokesChanged) {
        repaint();
      }
    }
    wet.paint(view);
    PageTool tool = tools.current();
    marks.setVisible(tool.hasMarks());
    if (marks.isVisible()) {
      marks.clear(view);
      tool.paint(marks, palette);
    }
  }

  /** False if it needs another frame. */
  private boolean paintStrokes(Viewport view, Palette palette) {
    Set<Overlay> overlays = Set.copyOf(workspace.options().overlays());
    OverlayPainter overlayPainter = new OverlayPainter(overlays, palette);
    List<Stroke> strokes = workspace.inkedPage().strokes();
    smoothInk.keepOnly(strokes);
    fivePointInk.keepOnly(strokes);
    double upTo = StrokePainter.WHOLE;
    ReplayPoint replay = workspace.replayProperty().get();
    if (replay != null && replay.stroke() < strokes.size()) {
      boolean penDown = replay.position() >= 0;
      strokes = strokes.subList(0, Math.max(0, replay.stroke() + (penDown ? 1 : 0)));
      upTo = penDown ? replay.position() : StrokePainter.WHOLE;
    }
    ink.node().setOpacity(overlayPainter.showsMemo() ? PALE_INK_OPACITY : 1);
    List<Stroke> inked = overlays.contains(Overlay.HIDE_INK) ? List.of() : strokes;
    boolean inkDone = ink.show(painter(), view, inked, upTo);
    if (!overlayPainter.showsMemo() && !overlayPainter.usesIndex()) {
      overlayLayer.hide();
      return inkDone;
    }
    List<Stroke> stored = workspace.page().strokes().subList(0, strokes.size());
    if (upTo != StrokePainter.WHOLE) {
      // The replay counts the inked stroke's knots, and the overlays show the stored one's.
      upTo *= lastEnd(stored) / lastEnd(strokes);
    }
    return overlayLayer.show(overlayPainter, view, stored, upTo) && inkDone;
  }

  private static double lastEnd(List<Stroke> strokes) {
    return Math.max(1, strokes.get(strokes.size() - 1).skeleton().curve().end());
  }

  private InkPainter painter() {
    return workspace.options().overlays().contains(Overlay.FIVE_POINTS) ? fivePointInk : smoothInk;
  }

  private void listenToInput() {
    PenInput input = new PenInput(this, tools);
    navigator.listenTo(this, tools::isBusy, input::isPenInUse);
    new PageKeys(workspace, tools, edits, navigator).listenTo(this);
    new PageMenu(workspace, tools, edits, navigator).listenTo(this);
  }

  private void listenToWorkspace() {
    workspace.pageProperty().map(Page::sheet).subscribe((before, sheet) -> navigator.fit());
    workspace.pageProperty().subscribe(this::repaintStrokes);
    workspace
        .turnsProperty()
        .subscribe(
            (before, turns) -> {
              tools.cancel();
              navigator.fit();
            });
    workspace.selectionProperty().subscribe((before, selection) -> repaint());
    workspace.replayProperty().subscribe((before, replay) -> repaintStrokes());
    workspace.options().overlays().subscribe(this::repaintStrokes);
    workspace.options().tool().subscribe(this::showHint);
  }

  private void showHint(Tool tool) {
    String key = Messages.key("hint", tool);
    hint.setVisible(Messages.PAGE.has(key));
    if (hint.isVisible()) {
      hint.textProperty().bind(Messages.PAGE.text(key));
    }
  }

  private void repaintStrokes() {
    strokesChanged = true;
    repaint();
  }
}
