package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import inkspline.solid.SolidView;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws a scene on the CPU, with the camera and the lamps that the window uses. It needs no
 * display, and gives the same pixels on every run.
 */
public final class Renderer {
  private static final int BAND_SAMPLES = 1 << 17;
  private static final int WIRE = 0xff2b2622;
  private static final int WIRE_FILL = 0xfffdfaf3;

  /** A wireframe's line is a pixel wide in a picture of this size, and grows with it. */
  private static final double WIRE_PICTURE = 1400;

  private final SolidScene scene;
  private final SolidView view;
  private final Camera camera;
  private final int width;
  private final int height;
  private final int samples;
  private final boolean wireframe;
  private final boolean slabShows;
  private final List<DirectionalLight> lamps;
  private final List<Item> items = new ArrayList<>();
  private final Map<Finish, Shader> shaders = new HashMap<>();

  /** A mesh that is in view, and the rows of pixels that it may touch. */
  private record Item(Mesh mesh, Shader shader, boolean twoSided, double top, double bottom) {}

  /**
   * Prepares a picture of so many pixels.
   *
   * @param camera stands in for the view's own eye, zoom and pan
   * @param samples along a pixel's side: 1 for a quick draft, 2 or 3 for smooth edges
   */
  public Renderer(
      SolidScene scene, SolidView view, Camera camera, int width, int height, int samples) {
    this.scene = scene;
    this.view = view;
    this.camera = camera;
    this.width = width;
    this.height = height;
    this.samples = samples;
    lamps = DirectionalLight.around(camera, view.light());
    wireframe = view.mode() == SolidView.Mode.WIREFRAME;
    slabShows = !wireframe && scene.slab().showsTo(camera);
    for (Model model : scene.models()) {
      Finish finish = Finish.of(scene.material(), model.inkArgb(), view);
      add(model.mesh(), model.bounds(), finish, model.twoSided());
    }
    if (slabShows) {
      add(scene.slab().sides());
    }
  }

  /** Adds something that is no stroke, in its own colour. */
  public void add(Part part) {
    part.mesh()
        .bounds()
        .ifPresent(bounds -> add(part.mesh(), bounds, Finish.satin(part.argb()), false));
  }

  /** The picture, of {@link BufferedImage#TYPE_INT_ARGB}, over a colour that may be clear. */
  public BufferedImage render(int backgroundArgb) {
    return render(backgroundArgb, 0, height);
  }

  /** Some rows of the picture, for one that is too large to hold. */
  public BufferedImage render(int backgroundArgb, int top, int rows) {
    BufferedImage image = new BufferedImage(width, rows, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int bandRows = Math.max(1, BAND_SAMPLES / (samples * samples) / width);
    IntStream.range(0, (rows + bandRows - 1) / bandRows)
        .parallel()
        .forEach(
            band -> {
              int first = band * bandRows;
              int count = Math.min(bandRows, rows - first);
              average(colours(top + first, count, backgroundArgb), pixels, first, count);
            });
    if (view.mode() == SolidView.Mode.CONTROL_NET) {
      NetPainter.paint(scene.models(), camera, image, top, height);
    }
    return image;
  }

  private void add(Mesh mesh, Box3 bounds, Finish finish, boolean twoSided) {
    Box3 seen = camera.pictureOf(bounds);
    double edge = (double) width / height;
    Shader shader = shaders.computeIfAbsent(finish, key -> new Shader(key, lamps));
    if (camera.perspective() && seen.min().z() < Raster.NEAREST) {
      if (seen.max().z() > Raster.NEAREST) {
        items.add(new Item(mesh, shader, twoSided, 0, height));
      }
    } else if (seen.min().x() <= edge && seen.max().x() >= -edge) {
      double top = (1 - seen.max().y()) * height / 2;
      items.add(new Item(mesh, shader, twoSided, top, (1 - seen.min().y()) * height / 2));
    }
  }

  /** The colour of every sample in some rows of pixels. */
  private int[] colours(int firstRow, int rows, int backgroundArgb) {
    double wire = samples * Math.max(0.6, Math.min(width, height) / WIRE_PICTURE);
    int across = width * samples;
    int down = height * samples;
    Raster raster =
        new Raster(camera, across, down, firstRow * samples, rows * samples, wireframe ? wire : 0);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (item.top <= firstRow + rows && item.bottom >= firstRow) {
        raster.draw(item.mesh, i, item.twoSided);
      }
    }
    int[] colours = new int[raster.owners.length];
    Ray ray = new Ray(camera, scene.slab());
    for (int at = 0, row = firstRow * samples; at < colours.length; row++) {
      for (int column = 0; column < across; column++, at++) {
        ray.aim((2.0 * column + 1 - across) / down, (down - 1 - 2.0 * row) / down);
        int owner = raster.owners[at];
        if (slabShows && ray.hitsSlabBefore(raster.nearness[at])) {
          colours[at] = ray.slabColour();
        } else if (owner == Raster.NOTHING) {
          colours[at] = backgroundArgb;
        } else if (wireframe) {
          colours[at] = Argb.mix(WIRE_FILL, WIRE, raster.lines[at]);
        } else {
          colours[at] = ray.shade(items.get(owner).shader, raster.normals, 3 * at);
        }
      }
    }
    return colours;
  }

  /** Each pixel is the mean of its samples, whose colours count by their opacity. */
  private void average(int[] colours, int[] pixels, int firstRow, int rows) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < width; column++) {
        int alpha = 0;
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int y = 0; y < samples; y++) {
          int at = ((row * samples + y) * width + column) * samples;
          for (int x = 0; x < samples; x++) {
            int colour = colours[at + x];
            int opacity = colour >>> 24;
            alpha += opacity;
            red += opacity * (colour >> 16 & 0xff);
            green += opacity * (colour >> 8 & 0xff);
            blue += opacity * (colour & 0xff);
          }
        }
        if (alpha > 0) {
          pixels[(firstRow + row) * width + column] =
              (alpha / (samples * samples)) << 24
                  | (red / alpha) << 16
                  | (green / alpha) << 8
                  | (blue / alpha);
        }
      }
    }
  }
}
