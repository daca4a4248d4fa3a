package inkspline.app.solid;

import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import inkspline.solid.render.DirectionalLight;
import inkspline.solid.render.Finish;
import inkspline.solid.render.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;

/**
 * Shows scenery in a JavaFX 3D scene, one node a stroke.
 *
 * <p>JavaFX's camera stays at the origin and the world is moved before it, scaled to half-heights.
 * That product is taken in doubles, so ink of any size and place reaches the card as small floats.
 */
final class SceneViewport implements Viewport {
  /** JavaFX's parallel camera clips at a fixed depth; from this far, perspective does not show. */
  private static final double PARALLEL_DISTANCE = 2000;

  /** Far point lights stand in for directional ones, which light nothing on some drivers. */
  private static final double LAMP_DISTANCE = 1e6;

  private static final double NEAREST = 0.05;

  private final Group strokes = new Group();
  private final SlabNode slab = new SlabNode();
  private final FigureNode figure = new FigureNode();
  private final Affine toEye = new Affine();
  private final Group world = new Group(slab, strokes, figure);
  private final PerspectiveCamera lens = new PerspectiveCamera(true);
  private final List<PointLight> lights = new ArrayList<>();
  private final SubScene scene;
  private IdentityHashMap<Model, MeshView> nodes = new IdentityHashMap<>();
  private Map<Finish, PhongMaterial> materials = new HashMap<>();

  SceneViewport() {
    world.getTransforms().add(toEye);
    strokes.setId("solid-strokes");
    Group root = new Group(world, new AmbientLight(MeshNodes.colour(DirectionalLight.AMBIENT)));
    scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
    scene.setId("solid-scene");
    scene.setCamera(lens);
    scene.setManaged(false);
    // Else every move of the mouse is tested against every triangle.
    scene.setMouseTransparent(true);
  }

  @Override
  public Node node() {
    return scene;
  }

  @Override
  public void show(Shot shot) {
    scene.setWidth(shot.width());
    scene.setHeight(shot.height());
    showModels(shot);
    slab.show(shot.tableau().scenery().slab());
    slab.setVisible(shot.tableau().scenery().slab().showsTo(shot.camera()));
    figure.show(shot.tableau().act(), shot.tableau().timeMs());
    aim(shot);
    light(shot);
  }

  @Override
  public void clear() {
    strokes.getChildren().clear();
    nodes.clear();
    figure.show(null, 0);
  }

  private void showModels(Shot shot) {
    IdentityHashMap<Model, MeshView> shown = new IdentityHashMap<>();
    Map<Finish, PhongMaterial> used = new HashMap<>();
    List<MeshView> added = new ArrayList<>();
    for (Model model : shot.tableau().scenery().models()) {
      MeshView node = shown.getOrDefault(model, nodes.remove(model));
      if (node == null) {
        node = MeshNodes.of(model.mesh(), model.bounds().min());
        node.setCullFace(model.twoSided() ? CullFace.NONE : CullFace.BACK);
        added.add(node);
      }
      Finish finish = Finish.of(shot.tableau().scenery().material(), model.inkArgb(), shot.view());
      node.setMaterial(
          used.computeIfAbsent(finish, key -> materials.computeIfAbsent(key, MeshNodes::material)));
      shown.put(model, node);
    }
    strokes.getChildren().removeAll(new HashSet<>(nodes.values()));
    strokes.getChildren().addAll(added);
    nodes = shown;
    materials = used;
  }

  /** JavaFX has x to the right, y down and z away from the eye. */
  private void aim(Shot shot) {
    Camera camera = shot.camera();
    double distance = camera.perspective() ? Camera.DISTANCE : PARALLEL_DISTANCE;
    Vector3 x = camera.right().times(1 / camera.halfHeight());
    Vector3 y = camera.up().times(-1 / camera.halfHeight());
    Vector3 z = camera.angles().direction().times(-1 / camera.halfHeight());
    Vector3 target = camera.target();
    toEye.setToTransform(
        new Affine(
            x.x(),
            x.y(),
            x.z(),
            -x.dot(target),
            y.x(),
            y.y(),
            y.z(),
            -y.dot(target),
            z.x(),
            z.y(),
            z.z(),
            distance - z.dot(target)));
    double middle = distance + z.dot(shot.tableau().bounds().centre().minus(target));
    double reach = 2 * shot.tableau().bounds().size().length() / camera.halfHeight();
    lens.setFieldOfView(2 * Math.toDegrees(Math.atan(1 / distance)));
    lens.setNearClip(Math.max(NEAREST, middle - reach));
    lens.setFarClip(Math.max(1, middle + reach));
  }

  private void light(Shot shot) {
    Camera camera = shot.camera();
    List<DirectionalLight> lamps = DirectionalLight.around(camera, shot.view().light());
    for (int i = 0; i < lamps.size(); i++) {
      if (i == lights.size()) {
        lights.add(new PointLight());
        ((Group) scene.getRoot()).getChildren().add(lights.get(i));
      }
      Vector3 place = lamps.get(i).direction().times(LAMP_DISTANCE);
      PointLight light = lights.get(i);
      light.setColor(MeshNodes.colour(lamps.get(i).argb()));
      light.setTranslateX(place.dot(camera.right()));
      light.setTranslateY(-place.dot(camera.up()));
      light.setTranslateZ(-place.dot(camera.angles().direction()));
    }
  }
}
