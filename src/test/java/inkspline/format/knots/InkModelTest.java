package inkspline.format.knots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.format.io.FormatException;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.Skeleton;
import inkspline.ink.Stations;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Scribbles;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class InkModelTest {
  private static final Grid UNIT = new Grid(1, 0);

  @Test
  void theWeightsAreThoseOfTheSpecification() throws Exception {
    try (InputStream in = InkModel.class.getResourceAsStream(InkModel.RESOURCE)) {
      byte[] weights = in.readAllBytes();
      assertEquals(InkModel.BYTES, weights.length);
      assertEquals(
          "318d35cc0554fd48f61e1a13625df3a747193ff7853c82988e6af98a1aed0267",
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(weights)));
    }
  }

  @Test
  void everySmallStepAndTheLargestComeBack() throws FormatException {
    List<Skeleton> lines = new ArrayList<>();
    for (int dx = -9; dx <= 9; dx++) {
      for (int dy = -9; dy <= 9; dy++) {
        lines.add(line(0, 0, dx, dy));
        lines.add(line(dy, 1, dx, 1 + dy));
      }
    }
    lines.add(line(-1e12, 1e12, 1e12, -1e12));
    assertComeBack(lines);
  }

  @Test
  void aKeyComesBackFromEveryStationAfterEveryOther() throws FormatException {
    SplineCurve curve = SplineCurve.smooth(new double[] {0, 2, 2, 8}, new double[] {0, 0, 0, 1});
    List<Skeleton> skeletons = new ArrayList<>();
    for (int level = 0; level < 2; level++) {
      Stations stations = new Stations(curve, UNIT, level);
      for (long first = 0; first <= stations.last(); first++) {
        for (long second = first; second <= stations.last(); second++) {
          double[] positions = {stations.position(first), stations.position(second)};
          Profile profile = new Profile(positions, new double[] {-first, 20.0 * second});
          skeletons.add(Skeleton.of(curve).onGrid(UNIT).with(Channel.TIME, profile));
        }
      }
    }
    assertComeBack(skeletons);
  }

  @Test
  void trainedWeightsShrinkAShortWordAndLearningShrinksItsRepeats() {
    Stroke loops =
        Stroke.recorded(
            Scribbles.along(
                300, t -> 200 * t + 15 * Math.cos(30 * t), t -> 50 + 25 * Math.sin(30 * t)),
            Style.DEFAULT);
    Document word =
        DocumentFitter.fit(
                Document.of(List.of(Page.of(List.of(loops)))),
                FitSettings.bounded(1),
                Progress.NONE)
            .shapeOnly();
    int trained = contentBytes(word, InkModel.trained());
    assertTrue(trained < 0.85 * contentBytes(word, InkModel.of(new byte[InkModel.BYTES])));
    Document repeats = word.withPages(Collections.nCopies(50, word.pages().get(0)));
    assertTrue(contentBytes(repeats, InkModel.trained()) < 50 * trained / 2);
  }

  private static int contentBytes(Document document, InkModel model) {
    RangeCoder.Encoder encoder = new RangeCoder.Encoder();
    DocumentCoder.encode(document, encoder, model);
    return encoder.finish().length;
  }

  private static Skeleton line(double fromX, double fromY, double toX, double toY) {
    return Skeleton.of(SplineCurve.smooth(new double[] {fromX, toX}, new double[] {fromY, toY}))
        .onGrid(UNIT);
  }

  private static void assertComeBack(List<Skeleton> skeletons) throws FormatException {
    Page page = Page.of(skeletons.stream().map(made -> Stroke.drawn(made, Style.DEFAULT)).toList());
    Document decoded = KnotsCodec.decode(KnotsCodec.encode(Document.of(List.of(page))));
    assertEquals(skeletons, decoded.strokes().map(Stroke::skeleton).toList());
  }
}
