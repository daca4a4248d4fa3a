package inkspline.app.tools;

import inkspline.app.canvas.InkPainter;
import inkspline.app.canvas.Navigator;
import inkspline.app.canvas.WetLayer;
import inkspline.app.model.PenStatus;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.pen.PenListener;
import inkspline.app.pen.PenPoint;
import inkspline.geometry.Point;
import inkspline.ink.Limits;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Hands each gesture, in page units, to the tool that was chosen when it began. */
public final class ToolDispatcher implements PenListener {
  private final Workspace workspace;
  private final Node pane;
  private final Navigator navigator;
  private final Runnable onMarksChanged;
  private final PenTool pen;
  private final EraserTool eraser;
  private final EraserTool splitter;
  private final SelectTool select;
  private final KnotTool knots;
  private final PanTool pan;

  /** The pen's eraser end works as the eraser that was chosen last. */
  private EraserTool eraserEnd;

  private @Nullable PageTool active;
  private @Nullable PointerSample latest;
  private @Nullable Point2D pointer;
  private boolean movedSinceFrame;
  private boolean panning;
  private boolean shift;
  private boolean doubleClick;

  public ToolDispatcher(
      Workspace workspace,
      Node pane,
      Navigator navigator,
      WetLayer wet,
      Supplier<InkPainter> painter,
      Runnable onMarksChanged) {
    this.workspace = workspace;
    this.pane = pane;
    this.navigator = navigator;
    this.onMarksChanged = onMarksChanged;
    pen = new PenTool(workspace, navigator::view, wet);
    eraser = new EraserTool(workspace, navigator::view, false);
    splitter = new EraserTool(workspace, navigator::view, true);
    select = new SelectTool(workspace, navigator::view, painter);
    knots = new KnotTool(workspace, navigator::view);
    pan = new PanTool(navigator);
    eraserEnd = eraser;
    pane.addEventFilter(MouseEvent.ANY, this::onMouse);
    pane.addEventFilter(KeyEvent.ANY, event -> setShift(event.isShiftDown()));
    workspace.options().tool().subscribe(this::onChosen);
  }

  public KnotTool knots() {
    return knots;
  }

  /** The tool of the gesture under way or, between gestures, the chosen one. */
  public PageTool current() {
    return active != null ? active : panning ? pan : chosen();
  }

  public boolean isBusy() {
    return active != null;
  }

  public void setPanning(boolean held) {
    panning = held;
    hover();
  }

  @Override
  public void down(PenPoint point, boolean isEraserEnd) {
    finish();
    active = isEraserEnd && !panning ? eraserEnd : current();
    latest = sampleOf(point);
    active.down(latest);
    onMarksChanged.run();
  }

  @Override
  public void move(PenPoint point) {
    moveTo(sampleOf(point));
  }

  @Override
  public void up(PenPoint point) {
    latest = sampleOf(point);
    finish();
  }

  /** Ends the gesture under way as if the pointer had lifted; the rest of it is ignored. */
  public void finish() {
    PageTool tool = active;
    active = null;
    if (tool != null && latest != null) {
      tool.up(latest);
      hover();
      onMarksChanged.run();
    }
  }

  @Override
  public void cancel() {
    PageTool tool = active;
    active = null;
    if (tool != null) {
      tool.cancel();
      onMarksChanged.run();
    }
  }

  @Override
  public void status(PenStatus status) {
    workspace.options().penStatus().set(status);
  }

  /** Lets the active tool show what has happened since the last frame. */
  public void frame() {
    if (active != null && movedSinceFrame) {
      movedSinceFrame = false;
      active.frame();
    }
  }

  private PageTool chosen() {
    return switch (workspace.options().tool().get()) {
      case PEN -> pen;
      case ERASER -> eraser;
      case SPLITTER -> splitter;
      case SELECT -> select;
      case KNOTS -> knots;
    };
  }

  private void onChosen(Tool tool) {
    finish();
    if (chosen() instanceof EraserTool chosenEraser) {
      eraserEnd = chosenEraser;
    }
    if (tool != Tool.SELECT && (tool != Tool.KNOTS || workspace.selection().size() > 1)) {
      workspace.select(List.of());
    }
    knots.unpick();
    hover();
    onMarksChanged.run();
  }

  private void onMouse(MouseEvent event) {
    setShift(event.isShiftDown());
    if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
      doubleClick = event.getClickCount() > 1 && event.getClickCount() % 2 == 0;
      pane.requestFocus();
    }
    boolean inside =
        event.getEventType() != MouseEvent.MOUSE_EXITED
            && pane.contains(event.getX(), event.getY());
    pointer = inside ? new Point2D(event.getX(), event.getY()) : null;
    hover();
  }

  /** A change takes effect at once, without waiting for the pointer to move. */
  private void setShift(boolean held) {
    shift = held;
    if (latest != null && latest.shift() != held) {
      moveTo(new PointerSample(latest.sample(), latest.systemTime(), held, latest.doubleClick()));
    }
  }

  private void moveTo(PointerSample sample) {
    if (active != null) {
      latest = sample;
      active.move(sample);
      movedSinceFrame = true;
      onMarksChanged.run();
    }
  }

  private void hover() {
    if (active == null) {
      Point at = pointer == null ? null : navigator.view().toPage(pointer.getX(), pointer.getY());
      pane.setCursor(current().hover(at));
      if (current() instanceof EraserTool) {
        onMarksChanged.run();
      }
    }
  }

  private PointerSample sampleOf(PenPoint point) {
    Point2D local = pane.sceneToLocal(point.x(), point.y());
    Point at = navigator.view().toPage(local.getX(), local.getY());
    return new PointerSample(
        point.sampleAt(clamped(at.x()), clamped(at.y())), point.systemTime(), shift, doubleClick);
  }

  private static double clamped(double coordinate) {
    return Math.max(-Limits.COORDINATE, Math.min(Limits.COORDINATE, coordinate));
  }
}
