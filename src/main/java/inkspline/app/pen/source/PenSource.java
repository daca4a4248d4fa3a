package inkspline.app.pen.source;

import com.sun.jna.Platform;
import java.util.List;
import javafx.stage.Window;

/**
 * A system's pointer events. A source only observes: on the FX thread it reports each event just
 * before JavaFX handles it, and JavaFX gets them all as before.
 */
public interface PenSource {
  /** Where a source sends what it sees. */
  interface Sink {
    void accept(Report report);

    /** The source can no longer be trusted. */
    void fail(Throwable cause);

    /** Runs a native callback's work, from which nothing may be thrown. */
    default void guard(Runnable work) {
      try {
        work.run();
      } catch (RuntimeException | LinkageError e) {
        fail(e);
      }
    }
  }

  /** Loads this system's libraries, which is slow and may be done on any thread. */
  static PenSource load(Sink sink) {
    if (!Platform.is64Bit()) {
      throw new UnsupportedOperationException("Java is not 64-bit");
    }
    return Platform.isWindows()
        ? WindowsSource.load(sink)
        : Platform.isMac() ? MacSource.load(sink) : X11Source.load(sink);
  }

  /** The system's name for these events. */
  String name();

  /** Reports the events of a showing window from now on; those of others may come as well. */
  void watch(Window window);

  /** Undoes every {@link #watch}. */
  void stop();

  /** How many of a report's units make one unit of a window's scene, as of now. */
  default double scale(Window window) {
    return window.getOutputScaleX();
  }

  /** A line for each device, where the system lists them. */
  default List<String> devices() {
    return List.of();
  }
}
