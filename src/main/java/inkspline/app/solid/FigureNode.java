package inkspline.app.solid;

import inkspline.figure.Transform;
import inkspline.figure.WriterAnimation.Limb;
import inkspline.geometry.Vector3;
import inkspline.solid.Part;
import inkspline.solid.render.Finish;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/** The writer in a 3D scene. A frame of its animation changes transforms and nothing else. */
final class FigureNode extends Group {
  private final List<Affine> places = new ArrayList<>();
  private List<Limb> built = List.of();

  FigureNode() {
    setId("solid-figure");
  }

  /** Without an animation it shows nothing. */
  void show(@Nullable PageAnimation animation, double timeMs) {
    List<Limb> limbs = animation == null ? List.of() : animation.writer().limbs();
    List<Transform> placed =
        animation == null ? List.of() : animation.writer().pose(timeMs).placed();
    if (!limbs.equals(built)) {
      build(limbs);
    }
    for (int i = 0; i < places.size(); i++) {
      Vector3 x = placed.get(i).x();
      Vector3 y = placed.get(i).y();
      Vector3 z = placed.get(i).z();
      Vector3 to = placed.get(i).origin();
      places
          .get(i)
          .setToTransform(
              x.x(), y.x(), z.x(), to.x(), x.y(), y.y(), z.y(), to.y(), x.z(), y.z(), z.z(),
              to.z());
    }
  }

  private void build(List<Limb> limbs) {
    built = limbs;
    places.clear();
    getChildren().clear();
    for (Limb limb : limbs) {
      Group group = new Group();
      group.setId("limb-" + limb.name());
      for (Part part : limb.parts()) {
        MeshView node = MeshNodes.of(part.mesh(), Vector3.ZERO);
        node.setMaterial(MeshNodes.material(Finish.satin(part.argb())));
        group.getChildren().add(node);
      }
      Affine place = new Affine();
      group.getTransforms().add(place);
      places.add(place);
      getChildren().add(group);
    }
  }
}
