package inkspline.format.picture;

import inkspline.brush.Timeline;
import inkspline.figure.WriterAnimation;
import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.format.mesh.ExportAnimation;
import inkspline.geometry.Angles;
import inkspline.geometry.Camera;
import inkspline.solid.SolidView;
import inkspline.solid.render.Renderer;
import inkspline.solid.render.SceneBuilder;
import inkspline.solid.render.SolidScene;
import java.io.IOException;
import java.io.OutputStream;

/** Draws the writer at work: its whole performance as a GIF, or its last stroke as a PNG. */
final class WriterPictures {
  private static final int GIF_SIZE_PX = 600;
  private static final int MAX_GIF_SIZE_PX = 2048;
  private static final int PNG_SIZE_PX = 1200;
  private static final int PIXELS_A_BAND = 1 << 22;
  private static final double HEIGHT_FRACTION = 0.85;
  private static final int FRAME_MS = 40;
  private static final int MAX_SECONDS = 30;

  /** How much of the last stroke a still picture shows. */
  private static final double STILL_FRACTION = 0.8;

  private final ExportAnimation animation;
  private final SolidView view;
  private final Camera camera;
  private final int width;
  private final int height;
  private final SceneBuilder sceneBuilder = new SceneBuilder();

  private WriterPictures(Export export, int usualSizePx) throws FormatException {
    animation = ExportAnimation.of(export);
    view = suited(export);
    Integer chosen = export.options().picture().sizePx();
    width = chosen == null ? usualSizePx : chosen;
    height = (int) Math.ceil(width * HEIGHT_FRACTION);
    camera = animation.writer().camera(view, (double) width / height);
  }

  static void writeGif(Export export, OutputStream out) throws IOException {
    WriterPictures pictures = new WriterPictures(export, GIF_SIZE_PX);
    if (pictures.width > MAX_GIF_SIZE_PX) {
      throw new FormatException(
          "a GIF of the writer can be at most " + MAX_GIF_SIZE_PX + " pixels a side");
    }
    int background = PictureLayout.paper(export.options().picture());
    if (background >>> 24 != 255) {
      export.note("a GIF's background is opaque, so it is white");
      background = 0xffffffff;
    }
    ExportAnimation animation = pictures.animation;
    int frames =
        (int)
            Math.ceil(
                animation.durationMs() / animation.speedWithin(MAX_SECONDS, export) / FRAME_MS);
    GifEncoder gif = new GifEncoder(out);
    for (int i = 0; i <= frames; i++) {
      export.progress().report(i / (frames + 1.0));
      double timeMs = animation.writer().startMs() + animation.durationMs() * i / frames;
      gif.add(
          pictures.at(timeMs, 2).render(background),
          i < frames ? FRAME_MS : PictureLayout.FINAL_HOLD_MS);
    }
    gif.finish();
  }

  static void writePng(Export export, OutputStream out) throws IOException {
    WriterPictures pictures = new WriterPictures(export, PNG_SIZE_PX);
    Timeline timeline = pictures.animation.timeline();
    int last = timeline.strokeCount() - 1;
    double timeMs =
        last < 0
            ? 0
            : (1 - STILL_FRACTION) * timeline.startMs(last) + STILL_FRACTION * timeline.endMs(last);
    Renderer renderer = pictures.at(timeMs, pictures.width > 2 * PNG_SIZE_PX ? 2 : 3);
    int background = PictureLayout.paper(export.options().picture());
    PngEncoder png = new PngEncoder(out, pictures.width, pictures.height, background >>> 24 != 255);
    int bandRows = PIXELS_A_BAND / pictures.width;
    for (int top = 0; top < pictures.height; top += bandRows) {
      export.progress().report((double) top / pictures.height);
      png.add(renderer.render(background, top, Math.min(bandRows, pictures.height - top)));
    }
    png.finish();
  }

  /**
   * The solid's usual eye is behind the writer's head, and its usual light behind a left-hander.
   */
  private SolidView suited(Export export) {
    SolidView suited = export.options().solidView();
    if (suited.eye().equals(SolidView.DEFAULT.eye())) {
      suited = suited.withEye(animation.writer().eye());
    }
    Angles light = SolidView.DEFAULT.light();
    return export.options().staging().leftHanded() && suited.light().equals(light)
        ? suited.withLight(new Angles(180 - light.theta(), light.phi()))
        : suited;
  }

  private Renderer at(double timeMs, int samples) {
    WriterAnimation writer = animation.writer();
    Timeline.Moment moment = writer.moment(timeMs);
    SolidScene scene =
        sceneBuilder.build(
            animation.page(), animation.style(), view, moment.stroke(), moment.position());
    Renderer renderer = new Renderer(scene, view, camera, width, height, samples);
    writer.posedParts(timeMs).forEach(renderer::add);
    return renderer;
  }
}
