package inkspline.brush.kai;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.kai.StrokeParser.Parse;
import inkspline.ink.Stroke;
import inkspline.testing.Scribbles;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DOT | 0 0, 50 45
          HORIZONTAL | 0 0, 400 -20
          VERTICAL | 0 0, 5 400
          LEFT_SWEEP | 300 100, 270 220, 200 330, 100 420
          FLAT_SWEEP | 200 0, 100 35, 0 50
          RIGHT_SWEEP | 0 0, 230 230
          FLAT_RIGHT_SWEEP | 0 0, 130 55, 260 90, 400 100
          RISE | 0 100, 130 10
          HENG_ZHE | 0 0, 200 -10, 195 200
          HENG_PIE | 0 0, 160 -15, 110 100, 0 210
          HENG_GOU | 0 0, 350 -15, 305 35
          SHU_GOU | 0 0, 0 400, -55 370
          SHU_TI | 0 0, 0 250, 80 185
          XIE_GOU | 0 0, 35 160, 100 290, 190 380, 200 310
          PIE_DIAN | 100 0, 20 200, 260 350
          HENG_ZHE_GOU | 200 180, 300 170, 300 520, 245 495
          SHU_WAN_GOU | 0 0, 0 250, 15 285, 50 300, 220 300, 225 230
          SHU_ZHE_ZHE_GOU | 20 0, 0 140, 230 130, 205 330, 150 300
          """)
  void knowsAStrokeAsAPolylineAndFromAMouse(StrokeKind kind, String points) {
    assertEquals(Optional.of(kind), kindOf(Writing.plain(points)));
    for (int seed = 0; seed < 3; seed++) {
      assertEquals(Optional.of(kind), kindOf(Writing.withMouse(points, 1000L * seed)));
    }
  }

  @Test
  void findsTheCorners() {
    Parse parse = parse(Writing.plain("0 0, 200 0, 200 300, 150 275")).orElseThrow();
    assertEquals(200 / 556.0, parse.breaks()[1], 0.02);
    assertEquals(500 / 556.0, parse.breaks()[2], 0.02);
  }

  @Test
  void goingBackAlongTheLineIsNoHook() {
    assertEquals(Optional.of(StrokeKind.VERTICAL), kindOf(Writing.plain("0 0, 0 400, 1 370")));
  }

  @Test
  void aTapIsADot() {
    assertEquals(Optional.of(StrokeKind.DOT), kindOf(Writing.plain("5 5")));
  }

  @Test
  void loopsAndZigzagsAreNoStrokes() {
    Stroke smallCircle =
        Stroke.recorded(
            Scribbles.along(60, t -> 16 * Math.cos(7 * t), t -> 16 * Math.sin(7 * t)), Writing.KAI);
    assertTrue(kindOf(smallCircle).isEmpty());
    assertTrue(kindOf(Writing.plain("0 200, 60 0, 120 200, 180 0, 240 200")).isEmpty());
  }

  private static Optional<StrokeKind> kindOf(Stroke stroke) {
    return parse(stroke).map(Parse::kind);
  }

  private static Optional<Parse> parse(Stroke stroke) {
    CentreLine line = new CentreLine(stroke.skeleton().curve());
    return StrokeParser.parse(line, Surroundings.of(line, List.of(line), stroke.style().width()));
  }
}
