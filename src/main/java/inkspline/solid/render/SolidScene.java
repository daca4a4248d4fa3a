package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.solid.Material;
import java.util.List;

/**
 * A scene: models of one material, standing on a slab.
 *
 * @param leftOut how many strokes, the page's last, were more than a picture's memory allows
 */
public record SolidScene(List<Model> models, Material material, Slab slab, int leftOut) {
  public SolidScene {
    models = List.copyOf(models);
  }

  /** The box that a camera frames. It does not change during a replay, or with the βs. */
  public Box3 bounds() {
    return slab.bounds();
  }

  public long triangleCount() {
    return models.stream().mapToLong(model -> model.mesh().triangleCount()).sum();
  }
}
