package inkspline.app.solid;

import inkspline.app.controls.Images;
import inkspline.app.model.Workers;
import inkspline.app.tasks.LatestTask;
import inkspline.geometry.Angles;
import inkspline.solid.SolidView;
import inkspline.solid.render.Renderer;
import inkspline.solid.render.SolidScene;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A small picture of a scene, drawn in the background, that turns as the solid's pane does. */
public final class MeshPicture extends StackPane {
  /** Pixels for each of the picture's own, which is sharp on a dense screen and smooth on any. */
  private static final int DENSITY = 2;

  private final int side;
  private final ObjectProperty<SolidView> view = new SimpleObjectProperty<>(SolidView.DEFAULT);
  private final ImageView picture = new ImageView();
  private final LatestTask<Job, Image> renderer =
      new LatestTask<>(Workers.serial("mesh-picture"), this::draw, this::receive);
  private @Nullable SolidScene solid;

  private record Job(SolidScene solid, SolidView view) {}

  /** A square picture. */
  public MeshPicture(int side) {
    this.side = side;
    picture.setFitWidth(side);
    picture.setFitHeight(side);
    getChildren().add(picture);
    setMinSize(side, side);
    setMaxSize(side, side);
    setFocusTraversable(true);
    new Trackball(this, view, () -> solid == null ? null : solid.bounds());
    view.addListener((observed, old, now) -> show(solid));
  }

  /** Shows a scene from the present angles; null for nothing. */
  public void show(@Nullable SolidScene shown) {
    solid = shown;
    if (shown == null) {
      picture.setImage(null);
    } else {
      renderer.offer(new Job(shown, view.get()));
    }
  }

  /** Frames the whole scene again, from other angles. */
  public void lookFrom(Angles eye) {
    view.set(SolidView.DEFAULT.withEye(eye));
  }

  private Image draw(Job job) {
    int pixels = DENSITY * side;
    return Images.of(
        new Renderer(job.solid, job.view, job.view.camera(job.solid.bounds(), 1), pixels, pixels, 1)
            .render(0));
  }

  private void receive(Image image) {
    picture.setImage(solid == null ? null : image);
  }
}
