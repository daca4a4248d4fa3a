package inkspline.app.solid;

import inkspline.geometry.Box3;
import inkspline.solid.Part;
import inkspline.solid.render.Finish;
import inkspline.solid.render.Slab;
import javafx.scene.Group;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.jspecify.annotations.Nullable;

/**
 * The slab in a 3D scene. Its top is self-illuminated, because its shadows are baked into the
 * texture.
 */
final class SlabNode extends Group {
  private final PhongMaterial painted = new PhongMaterial(Color.BLACK);
  private @Nullable WritableImage image;
  private @Nullable Slab shown;

  @SuppressWarnings("ReferenceEquality")
  void show(Slab slab) {
    if (slab == shown) {
      return;
    }
    if (shown == null || !slab.top().equals(shown.top())) {
      Part sides = slab.sides();
      MeshView rim = MeshNodes.of(sides.mesh(), slab.top().min());
      rim.setMaterial(MeshNodes.material(Finish.satin(sides.argb())));
      getChildren().setAll(rim, top(slab.top()));
    }
    shown = slab;
    int width = slab.width();
    int height = slab.height();
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new WritableImage(width, height);
    }
    image
        .getPixelWriter()
        .setPixels(
            0, 0, width, height, PixelFormat.getIntArgbPreInstance(), slab.pixels(), 0, width);
    painted.setSelfIlluminationMap(image);
  }

  private MeshView top(Box3 top) {
    float x = (float) top.size().x();
    float y = (float) top.size().y();
    TriangleMesh shape = new TriangleMesh();
    shape.getPoints().setAll(0, 0, 0, x, 0, 0, x, y, 0, 0, y, 0);
    shape.getTexCoords().setAll(0, 0, 1, 0, 1, 1, 0, 1);
    shape.getFaces().setAll(0, 0, 1, 1, 2, 2, 2, 2, 3, 3, 0, 0);
    MeshView node = new MeshView(shape);
    node.setMaterial(painted);
    node.setTranslateX(top.min().x());
    node.setTranslateY(top.min().y());
    node.setTranslateZ(top.min().z());
    return node;
  }
}
