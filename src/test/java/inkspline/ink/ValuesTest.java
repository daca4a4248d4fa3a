package inkspline.ink;

import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.samples;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 NaN | y is not a finite number",
        "0 0 5, 1 1 4 | time runs backwards within a stroke",
        "0 0 0 1.5 | pressure is 1.5, outside 0 to 1"
      })
  void samplesNameTheValueThatTheyRefuse(String text, String message) {
    assertEquals(
        message, assertThrows(IllegalArgumentException.class, () -> samples(text)).getMessage());
  }

  @Test
  void aRestIsSeveralKeysAtOnePosition() {
    Skeleton skeleton =
        stroke("0 0 0 0.2, 10 0 10 0.3, 10 0 300 0.9, 10 0 510 0.1, 20 0 520 0.1").skeleton();
    assertEquals(3, skeleton.curve().knotCount());
    assertEquals(0.9, skeleton.pressure().peakAt(1));
    assertEquals(0.1, skeleton.pressure().at(1));
    assertEquals(1, skeleton.timeMs().positionOf(400));
    assertEquals(1.5, skeleton.timeMs().positionOf(515));
  }

  @Test
  void aTransformTakesTheWidthAlong() {
    Stroke turned =
        stroke("1 0, 2 0").transformed(Similarity.about(new Point(1, 0), 3, Math.PI / 2));
    assertEquals(0, turned.skeleton().curve().knot(1).distanceTo(new Point(1, 3)), 1e-12);
    assertEquals(18, turned.style().width(), 1e-12);
  }

  @Test
  void theSizeOfWritingIsThatOfItsCharactersNotOfItsPage() {
    assertEquals(40, WritingSize.of(document(stroke("0 20, 40 20"), stroke("20 0, 20 40"))));
    assertEquals(25, WritingSize.of(document(stroke("0 0, 0 10"), stroke("900 0, 900 10"))));
    assertEquals(65, WritingSize.of(document(stroke("0 0, 150 50, 300 0"))), "a cursive word");
    assertEquals(100, WritingSize.of(document(stroke("5 5"))));
  }
}
