package inkspline.format.knots;

import static inkspline.testing.Ink.curve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.fit.StrokeFitter;
import inkspline.format.io.FormatException;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Scribbles;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What a knot file keeps beside the knots: pages, nibs and each stroke's tolerance. */
class KnotsSettingsTest {
  private static final Style NIB = Style.DEFAULT.withTip(Style.Tip.NIB);

  @Test
  void eachPageKeepsItsRealSizeSpacingAndColour() throws FormatException {
    Page notes =
        Page.of(List.of())
            .withSheet(new Box(-3, 0, 595.276, 841.89))
            .withPaper(Paper.RULED)
            .withMmPerUnit(25.4 / 72)
            .withLineSpacing(24.0)
            .withPaperArgb(0xff102030);
    List<Page> pages =
        List.of(
            notes,
            notes.withLabel("second"),
            notes.withMmPerUnit(null).withPaperArgb(0),
            notes.withLineSpacing(null).withPaperArgb(null).withSheet(null),
            Page.blank(),
            Page.of(List.of()));
    assertEquals(pages, reopened(Document.of(pages)).pages());
  }

  @Test
  void tiltAndAzimuthAreKeptOnlyWhereANibFollowsThePen() throws FormatException {
    Skeleton held =
        Skeleton.of(curve("0 0, 50 20, 90 0"))
            .with(Channel.TILT, new Profile(new double[] {0, 2}, new double[] {30, 41.5}))
            .with(Channel.AZIMUTH, new Profile(new double[] {0, 1}, new double[] {-20, 400}));
    List<Style> styles =
        List.of(NIB.withNib(new Nib(32.5, true)), NIB.withNib(new Nib(0, false)), Style.DEFAULT);
    Page page = Page.of(styles.stream().map(style -> Stroke.drawn(held, style)).toList());
    List<Stroke> strokes = reopened(Document.of(List.of(page))).strokes().toList();
    assertEquals(styles, strokes.stream().map(Stroke::style).toList());
    assertEquals(held, strokes.get(0).skeleton().onGrid(null));
    for (Stroke fixed : strokes.subList(1, 3)) {
      assertNull(fixed.skeleton().profile(Channel.TILT));
      assertNull(fixed.skeleton().profile(Channel.AZIMUTH));
    }
  }

  @Test
  void anAzimuthIsFittedAcrossZeroWithoutAJump() {
    Samples line = Scribbles.along(41, t -> 100 * t, t -> 0).shapeOnly();
    double[] azimuths = DoubleStream.iterate(340, a -> (a + 1) % 360).limit(41).toArray();
    Stroke stroke = Stroke.recorded(line.with(Channel.AZIMUTH, azimuths), NIB);
    Profile fitted =
        StrokeFitter.fit(stroke, FitSettings.bounded(1), 1).skeleton().profile(Channel.AZIMUTH);
    assertEquals(40, fitted.last() - fitted.first(), 6);
  }

  @Test
  void eachStrokeKeepsItsToleranceAndATrueBound() throws FormatException {
    Stroke recorded = Stroke.recorded(Scribbles.wild(3, 30), Style.DEFAULT);
    List<Stroke> strokes =
        DoubleStream.of(0.7, 1, 0.35, 0.35, 0.123456, 0.088, 3)
            .mapToObj(tolerance -> StrokeFitter.fit(recorded, FitSettings.bounded(tolerance), 1))
            .toList();
    FitSettings adaptive = FitSettings.bounded(1).withAdaptive(true);
    Document decoded = reopened(Document.of(List.of(Page.of(strokes))).withFitSettings(adaptive));
    assertEquals(adaptive, decoded.fitSettings());
    for (int i = 0; i < strokes.size(); i++) {
      Stroke after = decoded.pages().get(0).strokes().get(i);
      Fit before = strokes.get(i).fit();
      assertEquals(strokes.get(i).skeleton(), after.skeleton());
      assertEquals(before.settings(), after.fit().settings());
      assertTrue(after.fit().error() >= before.error());
      assertTrue(after.fit().error() <= before.settings().tolerance());
    }
  }

  @Test
  void theWindowsNewPageAndBrushCostAlmostNothing() {
    Stroke stroke = Stroke.recorded(Scribbles.wild(3, 30), Style.DEFAULT).shapeOnly();
    Page page =
        Page.blank()
            .withMmPerUnit(0.25)
            .plus(stroke.withStyle(BrushPresets.builtIn("kai").style()));
    Document character = DocumentFitter.fit(Document.blank().withPages(List.of(page)));
    int extra =
        KnotsCodec.encode(character).length - KnotsCodec.encode(character.shapeOnly()).length;
    assertTrue(extra <= 1, extra + " bytes");
  }

  @Test
  void roundingCopiesNoStrokeThatTheFitMade() {
    Stroke fitted =
        StrokeFitter.fit(
            Stroke.recorded(Scribbles.wild(3, 30), Style.DEFAULT), FitSettings.bounded(1), 1);
    assertSame(
        fitted,
        Rounding.round(Document.of(List.of(Page.of(List.of(fitted)))))
            .pages()
            .get(0)
            .strokes()
            .get(0));
  }

  private static Document reopened(Document document) throws FormatException {
    return KnotsCodec.decode(KnotsCodec.encode(document));
  }
}
