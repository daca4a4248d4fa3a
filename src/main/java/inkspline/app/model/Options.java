package inkspline.app.model;

import inkspline.ink.Style;
import java.util.EnumSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The user's choices that belong to no document, and so have no undo. */
public final class Options {
  public static final double MIN_INTERVAL_MS = 1;
  public static final double MAX_INTERVAL_MS = 50;

  private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.PEN);
  private final ObjectProperty<Style> style = new SimpleObjectProperty<>(Style.DEFAULT);
  private final ObservableSet<Overlay> overlays =
      FXCollections.observableSet(EnumSet.noneOf(Overlay.class));
  private final DoubleProperty samplingIntervalMs = new SimpleDoubleProperty(5);
  private final ObjectProperty<PenStatus> penStatus = new SimpleObjectProperty<>(PenStatus.MOUSE);
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
  private final BooleanProperty skipLongPauses = new SimpleBooleanProperty(true);
  private final DoubleProperty replayMarginMs = new SimpleDoubleProperty();
  private final DoubleProperty steadiness = new SimpleDoubleProperty();

  Options() {}

  public ObjectProperty<Tool> tool() {
    return tool;
  }

  /** The style of the next stroke. */
  public ObjectProperty<Style> style() {
    return style;
  }

  /** How much of the shake is taken out of the next stroke, from 0 to 1. */
  public DoubleProperty steadiness() {
    return steadiness;
  }

  public ObservableSet<Overlay> overlays() {
    return overlays;
  }

  public DoubleProperty samplingIntervalMs() {
    return samplingIntervalMs;
  }

  /** Which timeline a {@link ReplayPoint}'s time is on. */
  public BooleanProperty skipLongPauses() {
    return skipLongPauses;
  }

  /** How long a replay runs before the first stroke and after the last, for a figure to move in. */
  public DoubleProperty replayMarginMs() {
    return replayMarginMs;
  }

  /** Set by the pane that listens to the pen. */
  public ObjectProperty<PenStatus> penStatus() {
    return penStatus;
  }

  public ObjectProperty<Theme> theme() {
    return theme;
  }
}
