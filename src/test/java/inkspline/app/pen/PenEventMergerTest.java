package inkspline.app.pen;

import static inkspline.app.pen.source.Report.Device.ERASER;
import static inkspline.app.pen.source.Report.Device.MOUSE;
import static inkspline.app.pen.source.Report.Device.PEN;
import static inkspline.app.pen.source.Report.Kind.DOWN;
import static inkspline.app.pen.source.Report.Kind.MOVE;
import static inkspline.app.pen.source.Report.Kind.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.pen.source.Report;
import inkspline.app.pen.source.Report.Device;
import inkspline.app.pen.source.Report.Kind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Strokes run along x, and are written down as "x@pressure/tilt/azimuth". The page ends at x =
 * 1000.
 */
class PenEventMergerTest implements PenListener {
  private static final String PEN_STROKE = "10.25@0.4 20.25@0.4 30.25@0.6";

  private final PenEventMerger merger = new PenEventMerger(this, point -> point.x() < 1000);
  private final List<String> strokes = new ArrayList<>();
  private String wet;
  private double nowMs;
  private double lastMs;
  private double scale = 1;
  private double tiltX;
  private double tiltY;

  @AfterEach
  void noGestureIsLeftOpen() {
    assertNull(wet);
  }

  @Test
  void aMouseWritesWithoutASource() {
    toolkit(10, 20, 30);
    assertEquals(List.of("10.0 20.0 30.0"), strokes);
  }

  @Test
  void aStrokeFromBothSourcesIsRecordedOnceWhicheverComesFirst() {
    pen(PEN, 10);
    toolkit(10, 30);
    merger.press(at(10));
    merger.drag(at(30));
    pen(PEN, 10);
    merger.release(at(30));
    assertEquals(List.of(PEN_STROKE, PEN_STROKE), strokes);
  }

  @Test
  void strokesMadeDuringAStallAreAllKeptInOrder() {
    pen(PEN, 10);
    pen(PEN, 110);
    toolkit(10, 30);
    toolkit(110, 130);
    assertEquals(List.of(PEN_STROKE, "110.25@0.4 120.25@0.4 130.25@0.6"), strokes);
  }

  @Test
  void aContactThatJavaFxGaveToAMenuLeavesNoInk() {
    pen(PEN, 10);
    assertEquals(List.of(), strokes);
  }

  @Test
  void pressureCountsFromItsFirstValueAboveZero() {
    source(DOWN, PEN, 10, 0);
    merger.press(at(10));
    source(MOVE, PEN, 12, 0);
    assertEquals("10.0 12.0", wet);
    source(MOVE, PEN, 14, 0.6);
    source(MOVE, PEN, 16, 0);
    source(UP, PEN, 16, 0);
    merger.release(at(16));
    assertEquals(List.of("10.0@0.6 12.0@0.6 14.0@0.6 16.0@0.0"), strokes);
  }

  @Test
  void aMouseEventAtEitherEndOrWithinCostsAPenNoPressure() {
    source(DOWN, MOUSE, 10, 0);
    source(MOVE, PEN, 20, 0.4);
    source(MOVE, MOUSE, 500, 0);
    source(MOVE, PEN, 30, 0.6);
    source(UP, MOUSE, 30, 0);
    toolkit(10, 30);
    assertEquals(List.of("10.0@0.4 20.0@0.4 30.0@0.6"), strokes);
  }

  @Test
  void tiltBecomesAnAngleFromUprightAndAClockwiseAzimuth() {
    source(DOWN, PEN, 10, 0.5);
    for (double[] lean : new double[][] {{30, 0}, {45, 45}, {0, 0}, {0, -20}, {-90, 0}}) {
      tiltX = lean[0];
      tiltY = lean[1];
      source(MOVE, PEN, 10, 0.5);
    }
    source(UP, PEN, 10, 0);
    toolkit(10);
    assertEquals(
        "/30/0 /30/0 /55/45 /0/45 /20/270 /90/180", strokes.get(0).replace("10.0@0.5", ""));
  }

  @Test
  void theScreensScaleMayChangeBetweenStrokes() {
    for (double next : new double[] {2, 1.25}) {
      scale = next;
      pen(PEN, 10);
      toolkit(10, 30);
    }
    assertEquals(List.of(PEN_STROKE, PEN_STROKE), strokes);
  }

  @Test
  void theEraserEndIsKnown() {
    pen(ERASER, 10);
    toolkit(10, 30);
    assertEquals(List.of("eraser " + PEN_STROKE), strokes);
  }

  @Test
  void aMouseThatTheSourceReportsGivesMorePointsAndNoPressure() {
    source(DOWN, MOUSE, 10, 0);
    source(MOVE, MOUSE, 20, 0);
    source(MOVE, MOUSE, 30, 0);
    source(UP, MOUSE, 30, 0);
    toolkit(10, 30);
    assertEquals(List.of("10.0 20.0 30.0"), strokes);
  }

  @Test
  void whereTheSourceFallsSilentJavaFxFinishesTheStroke() {
    source(MOVE, PEN, 10.25, 0);
    source(DOWN, PEN, 10.25, 0.4);
    source(MOVE, PEN, 20.25, 0.4);
    toolkit(10, 20, 40, 60);
    assertTrue(merger.isWaiting());
    merger.advance(nowMs += PenEventMerger.RELEASE_WAIT_MS);
    assertEquals(List.of("10.25@0.4 20.25@0.4 40.0@0.4 60.0@0.4"), strokes);
  }

  @Test
  void aTabletThatReportsNoMovesWritesAsAMouse() {
    source(DOWN, PEN, 10, 1);
    merger.press(at(10));
    merger.drag(at(40));
    assertEquals("10.0 40.0", wet);
    source(UP, PEN, 40, 1);
    merger.release(at(40));
    assertEquals(List.of("10.0 40.0"), strokes);
  }

  @Test
  void aReleaseThatJavaFxPlacesWhereThePenWentNextDrawsNoTail() {
    pen(PEN, 10);
    toolkit(10, 90);
    source(DOWN, PEN, 200, 0.5);
    source(UP, PEN, 200, 0);
    toolkit(200, 290);
    assertEquals(List.of(PEN_STROKE, "200.0@0.5"), strokes);
  }

  @Test
  void aPenMappedToAnotherScreenWritesAsAMouse() {
    pen(PEN, 510);
    toolkit(10, 30);
    assertEquals(List.of("10.0 30.0"), strokes);
  }

  @Test
  void aPalmLeavesNoMarkWhileThePenIsNearButAFingerWritesLater() {
    pen(PEN, 10);
    toolkit(10, 30);
    toolkit(300, 320);
    assertNull(wet);
    merger.advance(nowMs += 2000);
    assertFalse(merger.isPenInUse(nowMs));
    toolkit(400, 420);
    assertEquals(List.of(PEN_STROKE, "400.0 420.0"), strokes);
  }

  @Test
  void aPressUnderThePenIsKeptEvenIfTheSourceMissesIt() {
    pen(PEN, 10);
    toolkit(10, 30);
    source(MOVE, PEN, 300.25, 0);
    toolkit(300, 320);
    assertEquals(List.of(PEN_STROKE, "300.0 320.0"), strokes);
  }

  @Test
  void aPalmThatLandedFirstIsTakenBackAndThePenWritesPastIt() {
    pen(PEN, 10);
    toolkit(10, 30);
    nowMs += 2000;
    merger.press(at(300));
    merger.drag(at(305));
    assertEquals("300.0 305.0", wet);
    pen(PEN, 10);
    pen(PEN, 2000);
    pen(PEN, 10);
    merger.release(at(305));
    merger.advance(nowMs += 2000);
    assertEquals(List.of(PEN_STROKE, PEN_STROKE, PEN_STROKE), strokes);
  }

  @Test
  void aSecondFingerTakesBackTheStrokeOfTheFirst() {
    merger.press(at(10));
    merger.abandon();
    merger.drag(at(20));
    merger.release(at(20));
    assertEquals(List.of(), strokes);
  }

  /** Three points as an X server's tablet reports them. */
  private void pen(Device device, int x) {
    source(MOVE, device, x + 0.25, 0);
    source(DOWN, device, x + 0.25, 0.4);
    source(MOVE, device, x + 10.25, 0.4);
    source(MOVE, device, x + 20.25, 0.6);
    source(UP, device, x + 20.25, 0);
  }

  private void source(Kind kind, Device device, double x, double pressure) {
    merger.accept(
        new Report(kind, device, scale * x, 0, nowMs += 5, pressure, tiltX, tiltY), scale);
    merger.advance(nowMs);
  }

  private void toolkit(double... xs) {
    merger.press(at(xs[0]));
    for (int i = 1; i < xs.length; i++) {
      merger.drag(at(xs[i]));
    }
    merger.release(at(xs[xs.length - 1]));
  }

  private PenPoint at(double x) {
    return new PenPoint(x, 0, nowMs += 5, Double.NaN);
  }

  @Override
  public void down(PenPoint point, boolean eraserEnd) {
    assertNull(wet);
    lastMs = point.timeMs();
    wet = (eraserEnd ? "eraser " : "") + text(point);
  }

  @Override
  public void move(PenPoint point) {
    wet = wet.concat(" " + text(point));
  }

  @Override
  public void up(PenPoint point) {
    assertTrue(wet.endsWith(text(point)));
    strokes.add(wet);
    wet = null;
  }

  @Override
  public void cancel() {
    wet = null;
  }

  private String text(PenPoint point) {
    assertTrue(point.timeMs() >= lastMs);
    lastMs = point.timeMs();
    String tilt = "/" + Math.round(point.tilt()) + "/" + Math.round(point.azimuth());
    return point.x()
        + (point.hasPressure() ? "@" + point.pressure() : "")
        + (point.hasTilt() ? tilt : "");
  }
}
