package inkspline.app.model;

import inkspline.ink.Stroke;
import inkspline.testing.Ink;

/** Writes in a workspace without a pointer. */
public final class Strokes {
  private Strokes() {}

  /** Adds samples, given as {@link Ink#samples} takes them, in the workspace's brush. */
  public static void write(Workspace workspace, String samples) {
    workspace.addStroke(Stroke.recorded(Ink.samples(samples), workspace.options().style().get()));
  }
}
