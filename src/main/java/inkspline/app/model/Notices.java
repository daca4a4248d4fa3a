package inkspline.app.model;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Messages for the user that need no answer. For the FX thread only. */
public final class Notices {
  /** A warning stays until it is dismissed; anything else leaves by itself. */
  public record Notice(String text, boolean isWarning) {}

  private final SimpleObjectProperty<@Nullable Notice> latest = new SimpleObjectProperty<>();

  Notices() {}

  public void inform(String text) {
    post(new Notice(text, false));
  }

  public void warn(String text) {
    post(new Notice(text, true));
  }

  public void clear() {
    latest.set(null);
  }

  public ReadOnlyObjectProperty<@Nullable Notice> latest() {
    return latest;
  }

  private void post(Notice notice) {
    // Through null, so that listeners are notified when a notice repeats.
    clear();
    latest.set(notice);
  }
}
