package inkspline.app.solid;

import inkspline.app.model.Workers;
import inkspline.app.tasks.LatestTask;
import inkspline.solid.render.Renderer;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows the CPU renderer's pictures: drafts while things move, and a smooth one at rest. */
final class PictureViewport implements Viewport {
  private static final Duration REST = Duration.millis(180);

  private final ImageView picture = new ImageView();
  private final LatestTask<Job, Frame> renderer =
      new LatestTask<>(Workers.serial("render"), PictureViewport::draw, this::receive);
  private final PauseTransition rest = new PauseTransition(REST);
  private @Nullable WritableImage image;
  private @Nullable Request wanted;
  private boolean drafted;

  private record Job(Request request, int width, int height, int samples) {}

  private record Frame(Request request, BufferedImage pixels) {}

  PictureViewport() {
    picture.setId("solid-picture");
    picture.setManaged(false);
    rest.setOnFinished(
        event -> {
          if (wanted != null && drafted) {
            render(wanted, false);
          }
        });
  }

  @Override
  public Node node() {
    return picture;
  }

  @Override
  public void show(Request request) {
    wanted = request;
    render(request, isBusy());
    rest.playFromStart();
  }

  @Override
  public void clear() {
    wanted = null;
    image = null;
    picture.setImage(null);
    rest.stop();
  }

  /** Whether the picture may still change by itself. */
  boolean isBusy() {
    return renderer.isBusy() || rest.getStatus() == Animation.Status.RUNNING;
  }

  private void render(Request request, boolean draft) {
    drafted = draft;
    Scene scene = picture.getScene();
    boolean onScreen = scene != null && scene.getWindow() != null;
    double scale = draft || !onScreen ? 1 : scene.getWindow().getRenderScaleX();
    int width = (int) Math.ceil(request.width() * scale);
    int height = (int) Math.ceil(request.height() * scale);
    renderer.offer(new Job(request, width, height, draft ? 1 : 2));
  }

  private static Frame draw(Job job) {
    Request request = job.request;
    SceneSnapshot snapshot = request.snapshot();
    Renderer cpu =
        new Renderer(
            snapshot.solid(), request.view(), request.camera(), job.width, job.height, job.samples);
    if (snapshot.animation() != null) {
      snapshot.animation().writer().posedParts(snapshot.timeMs()).forEach(cpu::add);
    }
    return new Frame(request, cpu.render(0));
  }

  private void receive(Frame frame) {
    if (wanted == null) {
      return;
    }
    int width = frame.pixels.getWidth();
    int height = frame.pixels.getHeight();
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new WritableImage(width, height);
    }
    int[] argb = ((DataBufferInt) frame.pixels.getRaster().getDataBuffer()).getData();
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    picture.setImage(image);
    picture.setFitWidth(frame.request.width());
    picture.setFitHeight(frame.request.height());
  }
}
