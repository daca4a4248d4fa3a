package inkspline.ink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.fit.DocumentFitter;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.geometry.Similarity;
import inkspline.testing.Ink;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChannelsTest {
  private static final Samples TILTED =
      Samples.of(
          new double[] {0, 100, 200},
          new double[] {0, 0, 80},
          Map.of(
              Channel.TILT,
              new double[] {10, 30, 50},
              Channel.AZIMUTH,
              new double[] {350, 10, 30}));

  @Test
  void aSliceInterpolatesEveryChannel() {
    assertEquals(
        Ink.samples("5 0 50 0.25, 10 0 100 0.5, 10 5 125 0.625"),
        Ink.samples("0 0 0 0, 10 0 100 0.5, 10 20 200 1").slice(0.5, 1.25));
  }

  @Test
  void anAzimuthTakesTheShortWayRound() {
    assertEquals(355, TILTED.at(0.25).value(Channel.AZIMUTH));
    assertEquals(5, TILTED.at(0.75).value(Channel.AZIMUTH));
    assertEquals(370, Skeleton.through(TILTED).profile(Channel.AZIMUTH).at(1));
  }

  @Test
  void anAzimuthTurnsWithItsStroke() {
    assertEquals(
        80, TILTED.transformed(new Similarity(0, 1, 0, 0)).value(Channel.AZIMUTH, 0), 1e-9);
  }

  @Test
  void refusesAValueOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> TILTED.map(Channel.TILT, tilt -> tilt + 60));
  }

  @Test
  void aFlipMirrorsWithinTheSheetAndUndoesItself() {
    Page page =
        Page.blank()
            .plus(Stroke.recorded(TILTED, Style.DEFAULT))
            .plus(Ink.drawn("0 0.1, 10 20.3!, 30 5", Style.DEFAULT));
    Page flipped = Flip.vertically(page);
    assertEquals(520, flipped.strokes().get(0).samples().y(2));
    assertEquals(330, flipped.strokes().get(0).samples().value(Channel.AZIMUTH, 2));
    assertEquals(
        Ink.curve("0 599.9, 10 579.7!, 30 595"), flipped.strokes().get(1).skeleton().curve());
    assertEquals(page, Flip.vertically(flipped));
  }

  @Test
  void anInkFileKeepsTiltTheNibAndThePaper() throws IOException {
    Style nib = Style.DEFAULT.withTip(Style.Tip.NIB).withNib(new Nib(30, false));
    Page page =
        Page.blank()
            .withMmPerUnit(0.35)
            .withLineSpacing(24.0)
            .withPaperArgb(0xff102030)
            .plus(Stroke.recorded(TILTED, nib));
    Document document = DocumentFitter.fit(Document.of(List.of(page)));
    assertEquals(
        50,
        document.pages().get(0).strokes().get(0).skeleton().profile(Channel.TILT).last(),
        Channel.TILT.tolerance());
    assertEquals(
        document,
        InkFiles.read(InkFiles.toBytes(document, "ink", ExportOptions.DEFAULT)).document());
  }
}
