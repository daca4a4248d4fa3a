package inkspline.app.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.FxTest;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javafx.scene.image.PixelReader;
import org.junit.jupiter.api.Test;

class StrokeLayerTest extends FxTest {
  private static final int SIDE = 200;
  private static final Viewport VIEW = new Viewport(0.3, 0.7, 0.49, SIDE, SIDE);

  private final Random random = new Random(7);
  private final List<Stroke> drawn = new ArrayList<>();
  private final InkPainter ink = new InkPainter(false);
  private final StrokePainter painter =
      new StrokePainter() {
        @Override
        public void draw(Layer layer, Stroke stroke, int index, double upTo) {
          drawn.add(stroke);
          ink.draw(layer, stroke, index, upTo);
        }

        @Override
        public double marginPx() {
          return 0;
        }

        @Override
        public boolean usesIndex() {
          return false;
        }
      };

  @Test
  void afterAnyEditsItLooksAsIfDrawnAfresh() {
    runFx(
        () -> {
          StrokeLayer layer = new StrokeLayer();
          List<Stroke> strokes = new ArrayList<>();
          for (int step = 0; step < 80; step++) {
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
              edit(strokes);
            }
            double upTo = random.nextInt(5) == 0 ? random.nextDouble() : StrokePainter.WHOLE;
            show(layer, strokes, upTo);
            StrokeLayer fresh = new StrokeLayer();
            show(fresh, strokes, upTo);
            assertAlike(fresh, layer, "step " + step);
          }
        });
  }

  @Test
  void removingAndRestoringAStrokeRedrawsOnlyItsNeighbours() {
    runFx(
        () -> {
          List<Stroke> all = new ArrayList<>();
          for (int i = 0; i < 400; i++) {
            all.add(stroke(20.0 * (i % 20), 20.0 * (i / 20), 5));
          }
          StrokeLayer layer = new StrokeLayer();
          show(layer, all, StrokePainter.WHOLE);
          for (int index : new int[] {0, 210, 399}) {
            List<Stroke> fewer = new ArrayList<>(all);
            Stroke gone = fewer.remove(index);
            drawn.clear();
            show(layer, fewer, StrokePainter.WHOLE);
            show(layer, all, StrokePainter.WHOLE);
            assertTrue(drawn.contains(gone) && drawn.size() <= 18, drawn.size() + " drawn");
          }
        });
  }

  private void edit(List<Stroke> strokes) {
    Stroke stroke = stroke(random.nextInt(300), random.nextInt(300), 100);
    int at = strokes.isEmpty() ? 0 : random.nextInt(strokes.size());
    switch (strokes.size() < 4 ? 0 : random.nextInt(7)) {
      case 0 -> strokes.add(stroke);
      case 1 -> strokes.add(at, stroke);
      case 2 -> strokes.set(at, stroke);
      case 3 -> Collections.swap(strokes, at, random.nextInt(strokes.size()));
      case 4 -> strokes.add(at, strokes.get(random.nextInt(strokes.size())));
      default -> strokes.remove(at);
    }
  }

  private Stroke stroke(double x, double y, double size) {
    SplineCurve curve =
        SplineCurve.smooth(
            random.doubles(3, x, x + size).toArray(), random.doubles(3, y, y + size).toArray());
    Style marker =
        new Style(Style.Tip.MARKER, 0xa0000000 | random.nextInt(1 << 24), size / 4, 0, 1, 0, 1);
    return Stroke.drawn(Skeleton.of(curve), marker);
  }

  private void show(StrokeLayer layer, List<Stroke> strokes, double upTo) {
    boolean done = false;
    while (!done) {
      done = layer.show(painter, VIEW, List.copyOf(strokes), upTo);
    }
  }

  private static void assertAlike(StrokeLayer expected, StrokeLayer actual, String when) {
    PixelReader one = expected.node().snapshot(null, null).getPixelReader();
    PixelReader other = actual.node().snapshot(null, null).getPixelReader();
    for (int i = 0; i < SIDE * SIDE; i++) {
      assertEquals(
          one.getArgb(i % SIDE, i / SIDE) >> 8 & 0xff,
          other.getArgb(i % SIDE, i / SIDE) >> 8 & 0xff,
          12,
          when);
    }
  }
}
