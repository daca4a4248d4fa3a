package inkspline.app;

import java.text.MessageFormat;

/** What must be settled before JavaFX starts. */
final class Toolkit {
  private Toolkit() {}

  static void prepare() {
    // JavaFX has no 3D on Mesa's software GL without this.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    // Java2D only paints into images here, and on macOS must not start a second toolkit.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Thread warmer = new Thread(Toolkit::warmUp, "inkspline-warm-up");
    warmer.setDaemon(true);
    warmer.start();
  }

  /**
   * Starts the parts of the JDK that the first frame needs, while JavaFX waits for the graphics
   * driver. None of JavaFX: two threads that initialise its classes can deadlock.
   */
  private static void warmUp() {
    System.getLogger("javafx.css");
    new MessageFormat("{0,number}").format(new Object[] {1});
  }
}
