package inkspline.edit.lift;

import static inkspline.edit.lift.Sheet.BLACK;
import static inkspline.edit.lift.Sheet.BLUE_RULE;
import static inkspline.edit.lift.Sheet.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InkMapTest {
  private static final Color PENCIL = new Color(150, 148, 140);
  private static final Color GREY = new Color(95, 95, 95);
  private static final Color RED = new Color(200, 45, 40);
  private static final Color BLUE = new Color(35, 50, 160);
  private static final Color WOOD = new Color(170, 105, 50);
  private static final DoubleBinaryOperator HARD_SHADOW = (x, y) -> x + y / 3 > 300 ? 0.5 : 1;

  /** Half the light within a polygon, given as x and y in turn. */
  private static DoubleBinaryOperator shadow(int... corners) {
    Polygon polygon = new Polygon();
    for (int i = 0; i < corners.length; i += 2) {
      polygon.addPoint(corners[i], corners[i + 1]);
    }
    return (x, y) -> polygon.contains(x, y) ? 0.5 : 1;
  }

  private static Sheet closeStrokes() {
    Sheet sheet = new Sheet();
    for (int y = 100; y < 220; y += 20) {
      sheet.write(BLACK, line(60, y, 180, y + 30, 14)).write(BLACK, line(310, y, 430, y + 30, 14));
    }
    return sheet;
  }

  static Stream<Named<Sheet>> shadowed() {
    return Stream.of(
        Named.of("pencil in a hard shadow", new Sheet().written(PENCIL).lit(HARD_SHADOW, 2)),
        Named.of(
            "close, broad strokes in a shadow",
            closeStrokes().lit((x, y) -> x > 260 ? 0.42 : 1, 1)),
        Named.of(
            "the tip of a shadow",
            new Sheet(600, 200)
                .words(GREY, 25)
                .lit(shadow(150, 200, 260, 55, 340, 55, 480, 200), 2)),
        Named.of(
            "a shadow that light rings",
            new Sheet().written(GREY).lit(shadow(150, 50, 300, 40, 310, 190, 160, 200), 2)),
        Named.of(
            "a shadow's corners",
            new Sheet().words(GREY, 60).lit(shadow(100, 330, 150, 130, 400, 190, 370, 330), 2)),
        Named.of(
            "a brown shadow at the sheet's edge",
            new Sheet(800, 600)
                .mark(new Color(150, 110, 70), new Rectangle(170, 545, 300, 55))
                .written(BLACK)
                .words(BLACK, 550)
                .on(WOOD)
                .photographed()));
  }

  static Stream<Named<Sheet>> written() {
    return Stream.of(
        Named.of("heavy noise", new Sheet().written(BLACK).lit((x, y) -> 0.8, 18)),
        Named.of(
            "pencil beside black", new Sheet().words(PENCIL, 80).words(BLACK, 200).photographed()),
        Named.of("red alone", new Sheet().ruled(BLUE_RULE, 40).written(RED).photographed()),
        Named.of(
            "red words beside black", new Sheet().words(RED, 80).words(BLACK, 200).photographed()),
        Named.of(
            "seals",
            new Sheet()
                .mark(RED, Sheet.pen(4).createStrokedShape(new Ellipse2D.Double(90, 120, 90, 90)))
                .mark(RED, new Rectangle(380, 215, 50, 50))
                .written(BLACK)
                .photographed()),
        Named.of(
            "a stain and writing on the back",
            new Sheet()
                .mark(new Color(185, 165, 120), new Ellipse2D.Double(200, 100, 130, 90))
                .mark(new Color(210, 205, 192), Sheet.word(70, 110))
                .written(BLACK)
                .photographed()),
        Named.of(
            "a turned grey grid",
            new Sheet().turned(-4).squared(Color.GRAY, 26).written(BLUE).photographed()),
        Named.of(
            "an underline on ruled paper",
            new Sheet()
                .ruled(BLUE_RULE, 40)
                .written(BLACK)
                .write(BLACK, line(50, 270, 430, 272, 4))
                .photographed()),
        Named.of(
            "a thin 三",
            new Sheet()
                .write(BLACK, line(60, 80, 420, 80, 4))
                .write(BLACK, line(90, 160, 390, 160, 4))
                .write(BLACK, line(20, 240, 460, 240, 4))
                .photographed()),
        Named.of(
            "words up to the sheet's edge",
            new Sheet().words(BLACK, 80).words(BLACK, 273).on(WOOD).photographed()),
        Named.of("a wooden table", new Sheet().turned(3).written(BLACK).on(WOOD).photographed()),
        Named.of(
            "a grey table", new Sheet().turned(-3).written(BLACK).on(Color.GRAY).photographed()),
        Named.of(
            "a blackboard",
            new Sheet().paper(new Color(45, 70, 55)).written(Color.WHITE).photographed()),
        Named.of(
            "a fat 十 from edge to edge",
            new Sheet(48, 48)
                .write(BLACK, line(0, 24, 48, 22, 15))
                .write(BLACK, line(24, 0, 25, 48, 15))),
        Named.of(
            "a blot beside a pen",
            new Sheet()
                .words(BLACK, 60)
                .write(BLACK, new Ellipse2D.Double(180, 130, 120, 120))
                .photographed()));
  }

  @ParameterizedTest
  @MethodSource({"written", "shadowed"})
  void findsTheWritingAndNothingElse(Sheet sheet) throws LiftException {
    sheet.assertOnlyWritingIsFound();
  }

  static Stream<Named<Sheet>> blank() {
    return Stream.of(
        Named.of("a gradient", new Sheet().photographed()),
        Named.of("a hard shadow", new Sheet().lit(HARD_SHADOW, 4)),
        Named.of("noise", new Sheet().paper(Color.GRAY).lit((x, y) -> 1, 45)),
        Named.of("a grid", new Sheet().turned(3).squared(BLUE_RULE, 26).photographed()),
        Named.of("a table", new Sheet().turned(3).on(WOOD).photographed()),
        Named.of("one row", new Sheet(300, 1).photographed()));
  }

  @ParameterizedTest
  @MethodSource("blank")
  void refusesAPictureWithNoWriting(Sheet sheet) {
    LiftException refusal = assertThrows(LiftException.class, () -> InkMap.of(sheet.picture()));
    assertEquals(LiftException.Reason.BLANK_PICTURE, refusal.reason());
  }

  @Test
  void eachInkHasOneColourInLightAndShadow() throws LiftException {
    Sheet sheet =
        new Sheet()
            .write(BLUE, line(40, 80, 440, 110, 14))
            .write(BLACK, line(40, 200, 440, 230, 14));
    InkMap ink = InkMap.of(sheet.lit(HARD_SHADOW, 2).picture());
    int[] colours =
        ink.coloursAlong(
            List.of(
                List.of(new Point(80, 83)),
                List.of(new Point(400, 107)),
                List.of(new Point(80, 203))));
    assertEquals(colours[0], colours[1]);
    assertTrue(Rgb.channel(colours[0], Rgb.BLUE) > 150 && Rgb.channel(colours[0], Rgb.RED) < 50);
    assertEquals(30, Rgb.luma(colours[2]), 8);
  }
}
