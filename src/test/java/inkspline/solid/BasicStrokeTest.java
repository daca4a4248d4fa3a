package inkspline.solid;

import static inkspline.solid.BasicStroke.Kind.HENG;
import static inkspline.solid.BasicStroke.Kind.NA;
import static inkspline.solid.BasicStroke.Kind.PIE;
import static inkspline.solid.BasicStroke.Kind.SHU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.geometry.ControlNet;
import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import inkspline.solid.BasicStroke.Parameters;
import java.util.List;
import org.junit.jupiter.api.Test;

class BasicStrokeTest {
  private static final Point ORIGIN = new Point(0, 0);
  private static final Parameters TAPERED = new Parameters(ORIGIN, 100, 1.4286, 0.1, 0.5, 0, 0);

  /** The figure was made with e3 = 1, though the text beside it says 0.5. */
  @Test
  void reproducesFigure7OfGaoAndJiang() {
    Parameters parameters = new Parameters(ORIGIN, 100, 1.4286, 0.1, 1, 6, 6);
    assertNet(
        new BasicStroke(new Point(-120, -140), new Point(-90, -75), parameters).net(),
        """
        -120 -129.0796 -122.3532 -115.6269 -108.9005 -102.1741 -95.4478 -90
        -120 -129.0796 -122.3532 -115.6269 -108.9005 -102.1741 -95.4478 -90
        -120 -120 -114 -108 -102 -96 -90 -90
        -120 -110.9204 -105.6468 -100.3731 -95.0995 -89.8259 -84.5522 -90
        -120 -110.9204 -105.6468 -100.3731 -95.0995 -89.8259 -84.5522 -90
        -140 -135.8094 -123.1447 -110.4799 -97.8152 -85.1504 -72.4856 -75
        -140 -135.8094 -123.1447 -110.4799 -97.8152 -85.1504 -72.4856 -75
        -140 -140 -127 -114 -101 -88 -75 -75
        -140 -144.1906 -130.8553 -117.5201 -104.1848 -90.8496 -77.5144 -75
        -140 -144.1906 -130.8553 -117.5201 -104.1848 -90.8496 -77.5144 -75
        0 0 0 0 0 0 0 0
        0 10 9.2 8.4 7.6 6.8 6 0
        0 10 9.2 8.4 7.6 6.8 6 0
        0 10 9.2 8.4 7.6 6.8 6 0
        0 0 0 0 0 0 0 0
        """);
  }

  /** The table prints 10 in its first z column, where its own algorithm gives 0. */
  @Test
  void reproducesTable2OfDongAndGao() {
    Parameters parameters = new Parameters(ORIGIN, 100, 1.4286, 0.1, 0.5, 5, 10);
    assertNet(
        new BasicStroke(new Point(-15, -90), new Point(-80, -90), parameters).net(),
        "-15 -15 -28 -41 -54 -67 -80 -80\n".repeat(5)
            + "-90 -95 -95 -95 -95 -95 -95 -90\n".repeat(2)
            + "-90 -90 -90 -90 -90 -90 -90 -90\n"
            + "-90 -85 -85 -85 -85 -85 -85 -90\n".repeat(2)
            + "0 0 0 0 0 0 0 0\n"
            + "0 10 10 10 10 10 10 0\n".repeat(3)
            + "0 0 0 0 0 0 0 0\n");
  }

  @Test
  void countsFromTheCharactersCorner() {
    Parameters moved = new Parameters(new Point(200, 30), 100, 1, 0.1, 0.5, 0, 0);
    ControlNet net = new BasicStroke(new Point(1, 2), new Point(50, 2), moved).net();
    assertEquals(new Vector3(201, 37, 10), net.vertex(1, 1));
  }

  @Test
  void isNamedByItsDirection() {
    assertEquals(HENG, new BasicStroke(ORIGIN, new Point(50, 6), TAPERED).kind());
    assertEquals(SHU, new BasicStroke(ORIGIN, new Point(3, -50), TAPERED).kind());
    assertEquals(PIE, new BasicStroke(ORIGIN, new Point(-30, -40), TAPERED).kind());
    assertEquals(NA, new BasicStroke(ORIGIN, new Point(40, -30), TAPERED).kind());
  }

  @Test
  void aZheTapersInItsLastLegOnly() {
    List<BasicStroke> zhe =
        BasicStroke.zhe(List.of(ORIGIN, new Point(50, 0), new Point(10, -40)), TAPERED);
    assertEquals(List.of(HENG, PIE), zhe.stream().map(BasicStroke::kind).toList());
    assertEquals(new Vector3(50, 5, 10), zhe.get(0).net().vertex(1, 6));
    assertEquals(new Vector3(10, -40, 0), zhe.get(1).net().vertex(1, 6));
  }

  @Test
  void needsALength() {
    assertThrows(IllegalArgumentException.class, () -> new BasicStroke(ORIGIN, ORIGIN, TAPERED));
  }

  private static void assertNet(ControlNet net, String table) {
    String[] numbers = table.strip().split("\\s+");
    assertEquals(3 * net.rows() * net.columns(), numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      assertEquals(Double.parseDouble(numbers[i]), net.coordinate(i / 8 % 5, i % 8, i / 40), 2e-4);
    }
  }
}
