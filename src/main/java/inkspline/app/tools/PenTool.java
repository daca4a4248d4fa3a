package inkspline.app.tools;

import inkspline.app.canvas.Viewport;
import inkspline.app.canvas.WetLayer;
import inkspline.app.model.PenStatus;
import inkspline.app.model.Workspace;
import inkspline.brush.LiveStroke;
import inkspline.fit.PixelStepSmoother;
import inkspline.fit.Resampler;
import inkspline.geometry.Grid;
import inkspline.geometry.Point;
import inkspline.ink.Limits;
import inkspline.ink.Samples;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Writes. Ink shows as the points come, and the stroke joins the page at the lift. */
final class PenTool implements PageTool {
  /** Finer than any device, and keeps a file's numbers short. */
  private static final double KEPT_PX = 0.01;

  private static final Grid PRESSURES = new Grid(1, -4);

  /** A stroke that goes on for longer than this many samples is continued as another. */
  private static final int MOST_SAMPLES = Limits.STROKE_SAMPLES / 4;

  /** A pen left lying on the tablet: its rest is cut short to this. */
  private static final double LONGEST_REST_MS = 60_000;

  private final Workspace workspace;
  private final Supplier<Viewport> view;
  private final WetLayer wet;
  private @Nullable Writing writing;

  private static final class Writing {
    final Samples.Builder reports;
    final Resampler live;
    final double intervalMs;
    final double startMs;
    double lastMs;

    Writing(LiveStroke ink, boolean hasPressure, double intervalMs, double startMs) {
      reports = new Samples.Builder(true, hasPressure);
      live = new Resampler(intervalMs, ink::add);
      this.intervalMs = intervalMs;
      this.startMs = startMs;
      lastMs = startMs;
    }

    void add(PointerSample touch) {
      lastMs = Math.min(touch.timeMs(), lastMs + LONGEST_REST_MS);
      double pressure = Double.isNaN(touch.pressure()) ? 0 : touch.pressure();
      reports.add(touch.at().x(), touch.at().y(), lastMs, pressure);
      live.add(touch.at().x(), touch.at().y(), lastMs, pressure);
    }

    boolean isFull() {
      return reports.size() > MOST_SAMPLES || (lastMs - startMs) / intervalMs > MOST_SAMPLES;
    }
  }

  PenTool(Workspace workspace, Supplier<Viewport> view, WetLayer wet) {
    this.workspace = workspace;
    this.view = view;
    this.wet = wet;
  }

  @Override
  public void down(PointerSample touch) {
    boolean hasPressure = !Double.isNaN(touch.pressure());
    if (hasPressure) {
      workspace.options().penStatus().set(PenStatus.PRESSURE);
    }
    workspace.replayProperty().set(null);
    LiveStroke ink =
        new LiveStroke(workspace.options().style().get(), hasPressure, view.get().accuracy());
    double intervalMs = workspace.options().samplingIntervalMs().get();
    writing = new Writing(ink, hasPressure, intervalMs, touch.timeMs());
    writing.add(touch);
    wet.set(ink);
  }

  @Override
  public void move(PointerSample touch) {
    if (writing != null && writing.isFull()) {
      up(touch);
      down(touch);
    } else if (writing != null) {
      writing.add(touch);
    }
  }

  @Override
  public void up(PointerSample touch) {
    Writing written = writing;
    cancel();
    if (written != null) {
      written.add(touch);
      Samples reports = written.reports.build();
      if (!reports.hasPressure()) {
        reports = PixelStepSmoother.smoothed(reports, view.get().units(1));
      }
      double intervalMs = written.intervalMs;
      workspace.addStroke(rounded(Resampler.resample(reports, intervalMs), intervalMs));
    }
  }

  @Override
  public void cancel() {
    writing = null;
    wet.set(null);
  }

  @Override
  public Cursor hover(@Nullable Point at) {
    return Cursor.CROSSHAIR;
  }

  private Samples rounded(Samples exact, double intervalMs) {
    Grid places = new Grid(1, Grid.atMost(view.get().units(KEPT_PX)).exponent());
    double startMs = Math.rint(exact.timeMs(0));
    Samples.Builder samples = new Samples.Builder(true, exact.hasPressure());
    for (int i = 0; i < exact.size(); i++) {
      samples.add(
          snap(exact.x(i), places),
          snap(exact.y(i), places),
          startMs + i * intervalMs,
          exact.hasPressure() ? snap(exact.pressure(i), PRESSURES) : 0);
    }
    return samples.build();
  }

  private static double snap(double value, Grid grid) {
    return grid.coordinate(grid.cell(value));
  }
}
