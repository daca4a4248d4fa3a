package inkspline.fit;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.stroke;
import static java.lang.Math.cos;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Scribbles;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentFitterTest {
  private static final FitSettings SETTINGS = FitSettings.bounded(1);
  private static final Document SCRIBBLES =
      document(
          IntStream.range(0, 60)
              .mapToObj(seed -> Stroke.recorded(Scribbles.wild(seed, 70), Style.DEFAULT))
              .toArray(Stroke[]::new));

  @Test
  void allCoresGiveWhatOneGives() {
    assertEquals(
        SCRIBBLES.strokes().map(stroke -> StrokeFitter.fit(stroke, SETTINGS, 1)).toList(),
        DocumentFitter.fit(SCRIBBLES, SETTINGS, Progress.NONE).strokes().toList());
  }

  @Test
  void aSecondFitChangesNothing() {
    Document fitted = DocumentFitter.fit(SCRIBBLES);
    assertSame(fitted.pages().get(0), DocumentFitter.fit(fitted).pages().get(0));
  }

  @Test
  void anEditIsNeverRefittedButAMovedStrokeIs() {
    Stroke fitted = StrokeFitter.fit(stroke("0 0, 30 4, 60 0"), SETTINGS, 1);
    Stroke edited = fitted.edited(Skeleton.of(curve("0 0, 9 9")));
    assertSame(edited, StrokeFitter.fit(edited, SETTINGS.withTolerance(3), 1));
    assertFalse(StrokeFitter.needsFit(fitted, SETTINGS));
    assertTrue(StrokeFitter.needsFit(fitted.transformed(Similarity.moving(0.3, 0)), SETTINGS));
  }

  @Test
  void canBeCancelled() {
    Progress cancelling =
        share -> {
          throw new CancellationException();
        };
    assertThrows(
        CancellationException.class, () -> DocumentFitter.fit(SCRIBBLES, SETTINGS, cancelling));
  }

  @Test
  void theDefaultToleranceFollowsTheSizeOfTheWriting() {
    assertEquals(2, tolerance(Scribbles.along(301, t -> 200 * t, t -> 90 * sin(9 * t))));
    assertEquals(0.002, tolerance(Scribbles.along(301, t -> 0.2 * t, t -> 0.09 * sin(9 * t))));
  }

  @Test
  void theDefaultToleranceIsNeverFinerThanTheDevicesGrid() {
    assertEquals(
        1, tolerance(Scribbles.along(99, t -> rint(15 * cos(6 * t)), t -> rint(15 * sin(6 * t)))));
    assertEquals(1, tolerance(stroke("0 0, 100 0, 100 100, 0 100").samples()), "typed, no device");
  }

  private static double tolerance(Samples samples) {
    return DocumentFitter.settingsFor(document(Stroke.recorded(samples, Style.DEFAULT)))
        .tolerance();
  }
}
