package inkspline.format.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenAnglesTest {
  /** At 45° in both planes the pen is a cube's diagonal, atan √2 from upright. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0",
    "30, 0, 30, 0",
    "0, 30, 30, 90",
    "-30, 0, 30, 180",
    "0, -90, 90, 270",
    "45, -45, 54.73561, 315"
  })
  void convertsTiltInTwoPlanes(double tiltX, double tiltY, double tilt, double azimuth) {
    assertEquals(new PenAngles(tilt, azimuth), PenAngles.ofTiltXY(tiltX, tiltY));
  }

  @Test
  void convertsAltitudesAndKeepsAnglesInRange() {
    assertEquals(new PenAngles(30, 350), PenAngles.ofAltitude(-60, -10));
    assertEquals(new PenAngles(18, 45), PenAngles.ofWintab(720, 1350));
    assertEquals(90, new PenAngles(95, 0).tilt());
    assertEquals(0, new PenAngles(0, -1e-9).azimuth());
    assertEquals(Double.NaN, PenAngles.ofAltitude(Double.NaN, 10).tilt());
  }
}
