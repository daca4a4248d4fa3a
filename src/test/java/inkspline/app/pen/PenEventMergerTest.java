package inkspline.app.pen;

import static inkspline.app.pen.TabletEvent.Device.ERASER;
import static inkspline.app.pen.TabletEvent.Device.MOUSE;
import static inkspline.app.pen.TabletEvent.Device.PEN;
import static inkspline.app.pen.TabletEvent.Kind.DOWN;
import static inkspline.app.pen.TabletEvent.Kind.MOVE;
import static inkspline.app.pen.TabletEvent.Kind.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.pen.TabletEvent.Device;
import inkspline.app.pen.TabletEvent.Kind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Strokes run along x, and are written down as "x@pressure". The page ends at x = 1000. */
class PenEventMergerTest implements PenListener {
  private static final String PEN_STROKE = "10.25@0.4 20.25@0.4 30.25@0.6";

  private final PenEventMerger merger = new PenEventMerger(this, point -> point.x() < 1000);
  private final List<String> strokes = new ArrayList<>();
  private String wet;
  private double nowMs;
  private double lastMs;

  @AfterEach
  void noGestureIsLeftOpen() {
    assertNull(wet);
  }

  @Test
  void aMouseWritesWithoutADriver() {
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
  void aPressWithoutAHoverIsPlacedByTheMovesAfterIt() {
    driver(DOWN, PEN, 10, 1);
    driver(MOVE, PEN, 12.75, 0.4);
    driver(MOVE, PEN, 14.75, 0.6);
    driver(UP, PEN, 14, 1);
    toolkit(10, 14);
    assertEquals(List.of("10.75@0.4 12.75@0.4 14.75@0.6"), strokes);
  }

  @Test
  void theEraserEndIsKnown() {
    pen(ERASER, 10);
    toolkit(10, 30);
    assertEquals(List.of("eraser " + PEN_STROKE), strokes);
  }

  @Test
  void aMouseThatTheDriverReportsGivesMorePointsAndNoPressure() {
    driver(DOWN, MOUSE, 10, 1);
    driver(MOVE, MOUSE, 20, 1);
    driver(MOVE, MOUSE, 30, 1);
    driver(UP, MOUSE, 30, 1);
    toolkit(10, 30);
    assertEquals(List.of("10.0 20.0 30.0"), strokes);
  }

  @Test
  void whereTheDriverFallsSilentJavaFxFinishesTheStroke() {
    driver(MOVE, PEN, 10.25, 0);
    driver(DOWN, PEN, 10, 1);
    driver(MOVE, PEN, 20.25, 0.4);
    toolkit(10, 20, 40, 60);
    assertTrue(merger.isWaiting());
    merger.advance(nowMs += PenEventMerger.RELEASE_WAIT_MS);
    assertEquals(List.of("10.25@0.4 20.25@0.4 40.0@0.4 60.0@0.4"), strokes);
  }

  @Test
  void aTabletThatReportsNoMovesWritesAsAMouse() {
    driver(DOWN, PEN, 10, 1);
    merger.press(at(10));
    merger.drag(at(40));
    assertEquals("10.0 40.0", wet);
    driver(UP, PEN, 40, 1);
    merger.release(at(40));
    assertEquals(List.of("10.0 40.0"), strokes);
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
  void aPressUnderThePenIsKeptEvenIfTheDriverMissesIt() {
    pen(PEN, 10);
    toolkit(10, 30);
    driver(MOVE, PEN, 300.25, 0);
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
    driver(MOVE, device, x + 0.25, 0);
    driver(DOWN, device, x, 1);
    driver(MOVE, device, x + 10.25, 0.4);
    driver(MOVE, device, x + 20.25, 0.6);
    driver(UP, device, x + 20, 1);
  }

  private void driver(Kind kind, Device device, double x, double pressure) {
    merger.accept(new TabletEvent(kind, device, at(x).withPressure(pressure), 1));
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
    return point.x() + (point.hasPressure() ? "@" + point.pressure() : "");
  }
}
