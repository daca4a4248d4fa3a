package inkspline.app;

/** What must be settled before JavaFX starts. */
final class ToolkitSetup {
  private ToolkitSetup() {}

  static void prepare() {
    // JavaFX has no 3D on Mesa's software GL without this.
    System.getProperties().putIfAbsent("prism.forceGPU", "true");
    // Java2D only paints into images here, and on macOS must not start a second toolkit.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }
}
