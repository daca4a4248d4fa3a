package inkspline.solid.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Angles;
import inkspline.geometry.Camera;
import inkspline.geometry.ControlNet;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Reflectance;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static final int SIZE = 200;
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;
  private static final SolidView VIEW = SolidView.DEFAULT.withReflectance(new Reflectance(1, 0, 1));
  private static final SolidView WIRE = VIEW.withMode(SolidView.Mode.WIREFRAME);

  /** Straight down, a unit to a pixel, with the page's (0, 0) at the top left. */
  private static final Camera PLAN =
      new Camera(new Vector3(100, -100, 0), new Angles(90, 90), 100, false);

  private static final Stroke WIDE_RED = stroke("30 60, 170 60", 30, RED);
  private static final Stroke THIN_BLUE = stroke("70 30, 70 170", 12, BLUE);

  @Test
  void showsThePageUnmirroredAndTheHigherStrokeOnTopInAnyOrder() {
    for (List<Stroke> order : List.of(List.of(WIDE_RED, THIN_BLUE), List.of(THIN_BLUE, WIDE_RED))) {
      BufferedImage picture = render(scenery(order, VIEW), VIEW, PLAN);
      assertTrue(isMostly(16, picture.getRGB(150, 60)));
      assertTrue(isMostly(0, picture.getRGB(70, 150)));
      assertTrue(isMostly(16, picture.getRGB(70, 60)));
      assertEquals(0, picture.getRGB(199, 199));
    }
  }

  @Test
  void theLampLightsItsOwnSideAndThrowsTheShadowToTheOther() {
    for (int side : new int[] {-1, 1}) {
      SolidView lit = VIEW.withLight(new Angles(180 - 90 * side, 25));
      BufferedImage picture = render(scenery(List.of(WIDE_RED, THIN_BLUE), lit), lit, PLAN);
      assertTrue(red(picture, 130, 60 + 10 * side) > red(picture, 130, 60 - 10 * side) + 40);
      assertTrue(red(picture, 130, 60 + 19 * side) > red(picture, 130, 60 - 19 * side) + 20);
    }
  }

  @Test
  void followsPhongsFormula() {
    List<DirectionalLight> lamp =
        List.of(new DirectionalLight(new Angles(0, 30).direction(), 0xffffffff));
    Shader shader = new Shader(new Finish(0xff640000, 0xff006400, 3), lamp);
    int colour = shader.colour(0, 0, 2, 0, 0, 1);
    assertEquals(
        100 * (Argb.channel(DirectionalLight.AMBIENT, 2) + 0.5), colour >> 16 & 0xff, 0.51);
    assertEquals(100 * 0.125, colour >> 8 & 0xff, 0.51);
  }

  @Test
  void aWireframeHidesTheLinesThatAreBehind() {
    BufferedImage alone = render(scenery(List.of(WIDE_RED), WIRE), WIRE, PLAN);
    BufferedImage crossed = render(scenery(List.of(WIDE_RED, THIN_BLUE), WIRE), WIRE, PLAN);
    assertArrayEquals(pixels(alone, 60, 52, 20, 16), pixels(crossed, 60, 52, 20, 16));
    assertTrue(Arrays.stream(pixels(crossed, 60, 100, 20, 16)).distinct().count() > 3);
  }

  @Test
  void aWireframeHasTheQuadrilateralsEdgesAndNoDiagonals() {
    double[] square = {10, -10, 0, 10, -190, 0, 190, -10, 0, 190, -190, 0};
    SmsSurface flat = new SmsSurface(new ControlNet(2, square), 2, 2);
    BufferedImage picture =
        render(SceneBuilder.build(List.of(flat), SolidStyle.DEFAULT, WIRE), WIRE, PLAN);
    // The B-spline's joints are a sixth of the way in, at 40 and 160.
    assertTrue(red(picture, 40, 100) < 220 && red(picture, 100, 160) < 220);
    assertEquals(1, Arrays.stream(pixels(picture, 43, 43, 114, 114)).distinct().count());
  }

  @Test
  void aControlNetIsDrawnOverTheSolid() {
    SolidView net = VIEW.withMode(SolidView.Mode.CONTROL_NET);
    SolidScene scenery = scenery(List.of(THIN_BLUE), net);
    assertTrue(
        red(render(scenery, net, PLAN), 70, 100) > red(render(scenery, VIEW, PLAN), 70, 100) + 30);
  }

  @Test
  void fromBelowTheFloorShowsAndTheSlabDoesNot() {
    Camera below = new Camera(PLAN.target(), new Angles(90, -90), 100, true);
    BufferedImage picture = render(scenery(List.of(WIDE_RED, THIN_BLUE), VIEW), VIEW, below);
    assertTrue(isMostly(16, picture.getRGB(150, 140)));
    assertEquals(0, picture.getRGB(150, 60));
  }

  @Test
  void rowsRenderedApartMakeTheSamePicture() {
    SolidView view = VIEW.withMode(SolidView.Mode.CONTROL_NET);
    SolidScene scenery = scenery(List.of(WIDE_RED, THIN_BLUE), view);
    Renderer renderer =
        new Renderer(scenery, view, view.camera(scenery.bounds(), 1), SIZE, SIZE, 2);
    assertArrayEquals(
        pixels(renderer.render(-1), 0, 70, SIZE, 50),
        pixels(renderer.render(-1, 70, 50), 0, 0, SIZE, 50));
  }

  @Test
  void survivesAnEyeInsideTheSceneryAndAnEmptyPage() {
    SolidView close = VIEW.withZoom(SolidView.MAX_ZOOM).withEye(new Angles(0, 1));
    SolidScene scenery = scenery(List.of(WIDE_RED, THIN_BLUE), close);
    BufferedImage inside = render(scenery, close, close.camera(scenery.bounds(), 1));
    assertTrue(
        Arrays.stream(pixels(inside, 0, 0, SIZE, SIZE)).anyMatch(argb -> argb >>> 24 == 255));
    SolidScene empty = scenery(List.of(), VIEW);
    assertFalse(render(empty, VIEW, VIEW.camera(empty.bounds(), 1)).getRGB(100, 100) == 0);
  }

  @Test
  void drawsSolidsThatHaveNoExtent() {
    double[] onePlace = {1e12, 7, 0, 1e12, 7, 0, 1e12, 7, 0, 1e12, 7, 0};
    List<SmsSurface> point = List.of(new SmsSurface(new ControlNet(2, onePlace), 5, 5));
    for (SolidScene scenery :
        List.of(
            SceneBuilder.build(point, SolidStyle.DEFAULT, VIEW),
            scenery(List.of(stroke("1e12 0", 1e-9, RED)), VIEW))) {
      assertTrue(Double.isFinite(VIEW.aspect(scenery.bounds())));
      assertEquals(
          255, render(scenery, VIEW, VIEW.camera(scenery.bounds(), 1)).getRGB(100, 100) >>> 24);
    }
  }

  private static Stroke stroke(String knots, double width, int argb) {
    return Ink.drawn(knots, Ink.evenPen(width).withArgb(argb));
  }

  private static SolidScene scenery(List<Stroke> strokes, SolidView view) {
    return new SceneBuilder().build(Page.of(strokes), SolidStyle.DEFAULT, view);
  }

  private static BufferedImage render(SolidScene scenery, SolidView view, Camera camera) {
    return new Renderer(scenery, view, camera, SIZE, SIZE, 2).render(0);
  }

  private static int[] pixels(BufferedImage picture, int x, int y, int width, int height) {
    return picture.getRGB(x, y, width, height, null, 0, width);
  }

  private static int red(BufferedImage picture, int x, int y) {
    return picture.getRGB(x, y) >> 16 & 0xff;
  }

  private static boolean isMostly(int shift, int argb) {
    return (argb >> shift & 0xff) > 2 * (argb >> 8 & 0xff);
  }
}
