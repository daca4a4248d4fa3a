package inkspline.format.picture;

import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.text.Phrases;
import inkspline.geometry.Camera;
import inkspline.ink.ContactSheet;
import inkspline.ink.SolidStyle;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.render.Renderer;
import inkspline.solid.render.SceneBuilder;
import inkspline.solid.render.SolidScene;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the solid or its wireframe as a PNG, in the shape that suits it from where it is seen. */
final class SolidPng {
  private static final int DEFAULT_SIZE_PX = 1200;
  private static final int PIXELS_A_BAND = 1 << 22;
  private static final double WIDEST = 4;

  private SolidPng() {}

  /** Whether a solid is asked for, or is all that there is to show. */
  static boolean applies(Export export) {
    ExportOptions.View view = export.options().view();
    return view == ExportOptions.View.SOLID
        || view == ExportOptions.View.WIREFRAME
        || !export.contents().surfaces().isEmpty();
  }

  static void write(Export export, OutputStream out) throws IOException {
    ExportOptions options = export.options();
    SolidView view =
        options.view() == ExportOptions.View.WIREFRAME
            ? options.solidView().withMode(SolidView.Mode.WIREFRAME)
            : options.solidView();
    SolidScene scene = sceneOf(export, view);
    Integer chosen = options.picture().sizePx();
    int size = chosen == null ? DEFAULT_SIZE_PX : chosen;
    double aspect = Math.max(1 / WIDEST, Math.min(WIDEST, view.aspect(scene.bounds())));
    int width = (int) Math.max(1, Math.round(size * Math.min(1, aspect)));
    int height = (int) Math.max(1, Math.round(size / Math.max(1, aspect)));
    Camera camera = view.camera(scene.bounds(), (double) width / height);
    int samples = size > 2 * DEFAULT_SIZE_PX ? 2 : 3;
    Renderer renderer = new Renderer(scene, view, camera, width, height, samples);
    int background = PictureLayout.paper(options.picture());
    PngEncoder png = new PngEncoder(out, width, height, background >>> 24 != 255);
    int bandRows = PIXELS_A_BAND / width;
    for (int top = 0; top < height; top += bandRows) {
      export.progress().report((double) top / height);
      png.add(renderer.render(background, top, Math.min(bandRows, height - top)));
    }
    png.finish();
  }

  private static SolidScene sceneOf(Export export, SolidView view) {
    SolidStyle style = export.contents().document().solidStyle();
    List<SmsSurface> surfaces = export.contents().surfaces();
    SolidScene scene =
        surfaces.isEmpty()
            ? new SceneBuilder().build(ContactSheet.of(export.fitForDisplay()), style, view)
            : SceneBuilder.build(surfaces, style, view);
    if (scene.models().isEmpty()) {
      export.note("there are no strokes, so the picture shows no solid");
    } else if (scene.leftOut() > 0) {
      export.note(
          "a picture of a solid holds 4 million triangles, so it lacks the last "
              + Phrases.count(scene.leftOut(), "stroke"));
    }
    return scene;
  }
}
