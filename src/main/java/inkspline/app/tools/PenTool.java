package inkspline.app.tools;

import inkspline.app.canvas.Viewport;
import inkspline.app.canvas.WetLayer;
import inkspline.app.model.Options;
import inkspline.app.model.Workspace;
import inkspline.brush.LiveStroke;
import inkspline.edit.StrokeCapture;
import inkspline.geometry.Point;
import inkspline.ink.Channel;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Writes. Ink shows as the points come, and the stroke joins the page at the lift.
 *
 * <p>Shift makes the stroke a straight line. It stays one, since fingers often leave the key just
 * before the button.
 */
final class PenTool implements PageTool {
  private final Workspace workspace;
  private final Supplier<Viewport> view;
  private final WetLayer wet;
  private @Nullable StrokeCapture capture;
  private boolean straight;

  PenTool(Workspace workspace, Supplier<Viewport> view, WetLayer wet) {
    this.workspace = workspace;
    this.view = view;
    this.wet = wet;
  }

  @Override
  public void down(PointerSample pointer) {
    boolean hasPressure = pointer.sample().has(Channel.PRESSURE);
    Options options = workspace.options();
    workspace.replayProperty().set(null);
    Style style = options.style().get();
    LiveStroke ink = new LiveStroke(style, hasPressure, view.get().accuracy());
    StrokeCapture.Settings settings =
        new StrokeCapture.Settings(
            style,
            options.samplingIntervalMs().get(),
            options.steadiness().get(),
            view.get().units(1),
            pointer.systemTime());
    capture = new StrokeCapture(pointer.sample(), settings, ink::add);
    straight = pointer.shift();
    wet.set(ink);
  }

  @Override
  public void move(PointerSample pointer) {
    if (capture != null && capture.isFull()) {
      up(pointer);
      down(pointer);
    } else if (capture != null) {
      capture.add(pointer.sample());
      straight |= pointer.shift();
    }
  }

  @Override
  public void frame() {
    if (capture != null && straight) {
      Stroke line = capture.finishStraight();
      Samples samples = Objects.requireNonNull(line.samples());
      LiveStroke ink = new LiveStroke(line.style(), samples.hasPressure(), view.get().accuracy());
      for (int i = 0; i < samples.size(); i++) {
        ink.add(samples.get(i));
      }
      wet.set(ink);
    }
  }

  @Override
  public void up(PointerSample pointer) {
    StrokeCapture finished = capture;
    cancel();
    if (finished != null) {
      finished.add(pointer.sample());
      workspace.addStroke(straight ? finished.finishStraight() : finished.finish());
    }
  }

  @Override
  public void cancel() {
    capture = null;
    wet.set(null);
  }

  @Override
  public Cursor hover(@Nullable Point at) {
    return Cursor.CROSSHAIR;
  }
}
