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
 * Shows a solid in a JavaFX 3D scene, one node a stroke.
 *
 * <p>JavaFX's camera stays at the origin and the world is moved before it, scaled to half-heights.
 * That product is taken in doubles, so ink of any size and place reaches the GPU as small floats.
 */
final class SceneViewport implements Viewport {
  /** JavaFX's parallel camera clips at a fixed depth; from this far, perspective does not show. */
  private static final double PARALLEL_DISTANCE = 2000;

  /** Far point lights stand in for directional ones, which light nothing on some drivers. */
  private static final double LIGHT_DISTANCE = 1e6;

  private static final double MIN_NEAR_CLIP = 0.05;

  private final Group strokes = new Group();
  private final SlabNode slab = new SlabNode();
  private final FigureNode figure = new FigureNode();
  private final Affine toEye = new Affine();
  private final Group world = new Group(slab, strokes, figure);
  private final PerspectiveCamera fxCamera = new PerspectiveCamera(true);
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
    scene.setCamera(fxCamera);
    scene.setManaged(false);
    // Else every move of the mouse is tested against every triangle.
    scene.setMouseTransparent(true);
  }

  @Override
  public Node node() {
    return scene;
  }

  @Override
  public void show(Request request) {
    scene.setWidth(request.width());
    scene.setHeight(request.height());
    showModels(request);
    slab.show(request.snapshot().solid().slab());
    slab.setVisible(request.snapshot().solid().slab().showsTo(request.camera()));
    figure.show(request.snapshot().animation(), request.snapshot().timeMs());
    aim(request);
    light(request);
  }

  @Override
  public void clear() {
    strokes.getChildren().clear();
    nodes.clear();
    figure.show(null, 0);
  }

  private void showModels(Request request) {
    IdentityHashMap<Model, MeshView> shown = new IdentityHashMap<>();
    Map<Finish, PhongMaterial> used = new HashMap<>();
    List<MeshView> added = new ArrayList<>();
    for (Model model : request.snapshot().solid().models()) {
      MeshView node = shown.getOrDefault(model, nodes.remove(model));
      if (node == null) {
        node = MeshNodes.of(model.mesh(), model.bounds().min());
        node.setCullFace(model.twoSided() ? CullFace.NONE : CullFace.BACK);
        added.add(node);
      }
      Finish finish =
          Finish.of(request.snapshot().solid().material(), model.inkArgb(), request.view());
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
  private void aim(Request request) {
    Camera camera = request.camera();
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
    double middle = distance + z.dot(request.snapshot().bounds().centre().minus(target));
    double depthMargin = 2 * request.snapshot().bounds().size().length() / camera.halfHeight();
    fxCamera.setFieldOfView(2 * Math.toDegrees(Math.atan(1 / distance)));
    fxCamera.setNearClip(Math.max(MIN_NEAR_CLIP, middle - depthMargin));
    fxCamera.setFarClip(Math.max(1, middle + depthMargin));
  }

  private void light(Request request) {
    Camera camera = request.camera();
    List<DirectionalLight> sources = DirectionalLight.around(camera, request.view().light());
    for (int i = 0; i < sources.size(); i++) {
      if (i == lights.size()) {
        lights.add(new PointLight());
        ((Group) scene.getRoot()).getChildren().add(lights.get(i));
      }
      Vector3 place = sources.get(i).direction().times(LIGHT_DISTANCE);
      PointLight light = lights.get(i);
      light.setColor(MeshNodes.colour(sources.get(i).argb()));
      light.setTranslateX(place.dot(camera.right()));
      light.setTranslateY(-place.dot(camera.up()));
      light.setTranslateZ(-place.dot(camera.angles().direction()));
    }
  }
}
