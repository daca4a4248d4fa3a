package inkspline.solid.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.Detail;
import inkspline.solid.SolidView;
import inkspline.testing.Ink;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneBuilderTest {
  private static final SolidStyle STYLE = SolidStyle.DEFAULT;
  private static final SolidView VIEW = SolidView.DEFAULT;

  private final SceneBuilder sculptor = new SceneBuilder();

  @Test
  void theSlabHasThePapersColour() {
    Page dark = Page.blank().withPaperArgb(0xff203040);
    SolidScene scene = new SceneBuilder().build(dark, SolidStyle.DEFAULT, SolidView.DEFAULT);
    assertEquals(0xff203040, scene.slab().pixels()[0]);
  }

  @Test
  void erasingAndUndoingMeshOnlyThatStroke() {
    Page page = lines(3);
    List<Stroke> strokes = page.strokes();
    List<Model> before = models(page, STYLE);
    List<Model> erased = models(Page.of(List.of(strokes.get(0), strokes.get(2))), STYLE);
    List<Model> undone = models(page, STYLE);
    assertSame(before.get(2), erased.get(1));
    assertSame(before.get(0), undone.get(0));
    assertSame(before.get(2), undone.get(2));
    assertEquals(before.get(1).nets(), undone.get(1).nets());
  }

  @Test
  void aBetaMeshesAgainAndAMaterialDoesNot() {
    Page page = lines(1);
    Model plain = models(page, STYLE).get(0);
    assertSame(plain, models(page, STYLE.withMaterial("jade")).get(0));
    assertNotSame(plain, models(page, STYLE.withBetas(1, 5)).get(0));
  }

  @Test
  void aReplayKeepsItsFrameAndTheWholeStrokes() {
    Page page = lines(3);
    SolidScene whole = sculptor.build(page, STYLE, VIEW);
    SolidScene part = sculptor.build(page, STYLE, VIEW, 1, 0.5);
    assertEquals(2, part.models().size());
    assertEquals(50, part.models().get(1).bounds().max().x(), 4);
    assertEquals(whole.bounds(), part.bounds());
    assertEquals(List.of(), sculptor.build(page, STYLE, VIEW, -1, 0).models());
    assertSame(whole.models().get(2), models(page, STYLE).get(2));
  }

  @Test
  void aFullPageIsMeshedCoarsely() {
    int alone = models(lines(1), STYLE).get(0).mesh().triangleCount();
    assertTrue(10 * models(lines(1500), STYLE).get(0).mesh().triangleCount() < alone);
  }

  @Test
  void aCharacterWithCrowdedKnotsIsStillMeshedFinely() {
    double[] xs = IntStream.range(0, 200).asDoubleStream().toArray();
    Stroke crowded = Stroke.drawn(Skeleton.of(SplineCurve.smooth(xs, xs)), Style.DEFAULT);
    assertEquals(Detail.FINE, Detail.suitedTo(Page.of(Collections.nCopies(10, crowded))));
  }

  @Test
  void erasingAtTheEdgeOfADetailKeepsTheModels() {
    int count = 1;
    while (Detail.suitedTo(lines(count)) == Detail.FINE) {
      count++;
    }
    Page page = lines(count);
    Model first = models(page, STYLE).get(0);
    assertSame(first, models(Page.of(page.strokes().subList(0, count - 1)), STYLE).get(0));
  }

  @Test
  void saysHowManyStrokesDidNotFitItsMemory() {
    int each = models(lines(1), STYLE).get(0).mesh().triangleCount();
    SolidScene scenery = new SceneBuilder(3L * each).build(lines(5), STYLE, VIEW);
    assertEquals(List.of(3, 2), List.of(scenery.models().size(), scenery.leftOut()));
  }

  private List<Model> models(Page page, SolidStyle style) {
    return sculptor.build(page, style, VIEW).models();
  }

  private static Page lines(int count) {
    return Page.of(
        IntStream.range(0, count)
            .mapToObj(i -> Ink.stroke("0 " + 10 * i + ", 100 " + 10 * i))
            .toList());
  }
}
