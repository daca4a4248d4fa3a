package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.PenStatus;
import inkspline.app.model.Tool;
import inkspline.app.pen.NativeInput;
import inkspline.app.pen.PenTester;
import inkspline.geometry.Box;
import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "VIRTUAL_TABLET", matches = ".+")
class TabletTest extends PageTestBase {
  @Test
  void recordsAStrokeOnceWithItsPressureWhileTheFxThreadStalls() throws Exception {
    Samples.Builder wave = new Samples.Builder(true, true);
    for (int ms = 0; ms <= 1500; ms += 5) {
      wave.add(
          60.3 + ms * 0.3,
          300.6 + 90 * Math.sin(ms / 120.0),
          ms,
          0.55 + 0.35 * Math.sin(ms / 200.0));
    }
    Samples written = wave.build();
    AtomicInteger stalls = new AtomicInteger();
    Runnable stall =
        () -> {
          long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(50);
          while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
          }
          stalls.addAndGet(pane.isWriting() ? 1 : 0);
        };
    ScheduledExecutorService staller = Executors.newSingleThreadScheduledExecutor();
    staller.scheduleAtFixedRate(() -> Platform.runLater(stall), 0, 200, TimeUnit.MILLISECONDS);
    try {
      write(written);
    } finally {
      staller.shutdownNow();
    }

    assertTrue(stalls.get() > 0, "the FX thread never stalled during the stroke");
    assertEquals(1, strokes().size());
    Samples recorded = strokes().get(0).samples();
    assertTrue(
        maxDistance(recorded, written) <= 0.5 * pixel(),
        "off by " + maxDistance(recorded, written));
    assertTrue(
        maxDistance(written, recorded) <= 0.5 * pixel(),
        "off by " + maxDistance(written, recorded));
    for (int i = 0; i < recorded.size(); i++) {
      double ms = (recorded.x(i) - 60.3) / 0.3;
      assertEquals(0.55 + 0.35 * Math.sin(ms / 200), recorded.pressure(i), 0.02, "sample " + i);
      assertEquals(5.0 * i, recorded.timeMs(i));
    }
    assertFalse(recorded.has(Channel.TILT), "a pen that never leans has no tilt sensor");
  }

  @Test
  void recordsTiltAndTheStatusFollowsTheDeviceUsedLast() throws Exception {
    Samples.Builder leaning = new Samples.Builder(Channel.RECORDED);
    for (int x = 100; x <= 300; x += 5) {
      leaning.add(
          Sample.at(x, 200)
              .with(Channel.TIME, x)
              .with(Channel.PRESSURE, 0.5)
              .with(Channel.TILT, x / 6.0)
              .with(Channel.AZIMUTH, (x / 2.0 + 260) % 360));
    }
    write(leaning.build());
    Samples recorded = strokes().get(0).samples();
    for (int i = 0; i < recorded.size(); i++) {
      Sample sample = recorded.get(i);
      assertEquals(sample.x() / 6, sample.value(Channel.TILT), 0.1);
      assertEquals(
          0, Math.IEEEremainder(sample.x() / 2 + 260 - sample.value(Channel.AZIMUTH), 360), 0.1);
    }
    assertEquals(PenStatus.PRESSURE, status());

    VirtualTablet.play("eraser", 200, across());
    await("the eraser end", () -> workspace.committed().strokes().count() == 0);
    VirtualTablet.play("mouse", 200, across());
    await("the mouse's stroke", () -> workspace.page().strokes().size() == 1);
    assertEquals(List.of(Channel.TIME), strokes().get(0).samples().channels());
    assertEquals(PenStatus.MOUSE, status());
  }

  @Test
  void shiftMakesAStraightLineOfTheWetInkAndOfTheStroke() {
    takeUp(EVEN_PEN);
    pressAlong(100, 300, 300, 100, 500, 300);
    assertTrue(isInked(200, 200));
    boolean[] released = {false};
    runFx(() -> pane.addEventFilter(KeyEvent.KEY_RELEASED, event -> released[0] = true));
    keys(KeyCode.SHIFT);
    await("the key", () -> released[0]);
    BufferedImage wet = painted();
    assertTrue(isInked(wet, 300, 300));
    assertFalse(isInked(wet, 200, 200));
    lift();
    Box bounds = strokes().get(0).samples().bounds();
    assertEquals(400, bounds.width(), pixel());
    assertEquals(0, bounds.height());
  }

  @Test
  void thePenTestShowsWhatArrivesAndTurnsNativeInputOff() throws Exception {
    runFx(() -> PenTester.show(window.context().dialogs()));
    Node pad = find("#pen-pad");
    awaitLayout();
    try {
      writeOn(pad, "pen", "0.60, from 0.20 to 0.60");
      fire("#pen-copy");
      String report = onFx(() -> Clipboard.getSystemClipboard().getString());
      assertTrue(report.contains("Source: XInput2\nDevice: Pen\nRate: "), report);
      assertTrue(report.contains("Virtual pen: 1001 pressure levels, tilt"), report);

      fire("#pen-native");
      writeOn(pad, "pen", "Not reported");
      assertEquals("JavaFX; native input is off", textOf("#pen-source"));
    } finally {
      runFx(() -> NativeInput.SHARED.enabled().set(true));
    }
    writeOn(pad, "eraser", "0.60, from 0.20 to 0.60");
    assertEquals("The pen’s eraser end", textOf("#pen-device"));
    assertEquals(List.of(), strokes());
  }

  private void writeOn(Node pad, String device, String pressureText) throws Exception {
    Point2D corner = onFx(() -> pad.localToScreen(0, 0));
    Similarity toPad = new Similarity(1, 0, corner.getX(), corner.getY());
    VirtualTablet.play(
        device, 200, Ink.samples("100 80 0 0.2, 200 80 50 0.6, 210 80 60 0.6").transformed(toPad));
    Label pressure = find("#pen-pressure");
    await(pressureText, () -> pressure.getText().equals(pressureText));
  }

  private Samples across() {
    return Ink.samples("200 150 0 0.5, 200 250 50 0.5").transformed(toScreen());
  }

  private PenStatus status() {
    return onFx(() -> workspace.options().penStatus().get());
  }

  @Test
  void keepsATapAPressInPlaceAndAStrokeThatLeavesTheWindow() throws Exception {
    double beyond = 60 + onFx(() -> stage.getWidth()) * pixel();
    Samples away =
        Ink.samples("500 400 900 0.6, " + beyond + " 420 1200 0.3, " + beyond + " 500 1300 0.3");
    write(
        Ink.samples("200 200 0 0.1, 200 200 300 0.9, 260 200 500 0.4"),
        Ink.samples("100.4 100.7 700 0.5"),
        away);

    assertEquals(3, strokes().size());
    Samples tap = strokes().get(1).samples();
    assertEquals(0, tap.bounds().longerSide());
    assertEquals(100.4, tap.x(0), 0.1);
    assertEquals(100.7, tap.y(0), 0.1);
    assertTrue(isInked(100.4, 100.7));
    Skeleton pressed = Skeleton.through(strokes().get(0).samples());
    assertEquals(0.9, pressed.pressure().peakAt(0), 0.05);
    Samples left = strokes().get(2).samples();
    assertEquals(beyond, left.x(left.size() - 1), 0.5);
    assertEquals(500, left.y(left.size() - 1), 0.5);
    assertEquals(0.3, left.pressure(left.size() - 1), 0.02);
  }

  @Test
  void thePenWorksTheOtherToolsToo() throws Exception {
    load(drawn("100 100, 500 100"), drawn("100 300, 500 300"));
    choose(Tool.ERASER);
    VirtualTablet.play(Ink.samples("300 50 0 0.5, 300 200 150 0.5").transformed(toScreen()));
    await("the erasing", () -> workspace.committed().strokes().count() == 1);
    assertEquals(300, strokes().get(0).bounds().minY());
  }

  @Test
  void theFirstWindowHasItsPenBackWhenASecondCloses() throws Exception {
    StudioWindow first = window;
    use(onFx(studio::openWindow));
    awaitShown();
    pane = find("#page");
    awaitPainted();
    write(Ink.samples("100 100 0 0.3, 200 100 100 0.3"));
    assertEquals(0.3, strokes().get(0).samples().pressure(0), 0.01);

    runFx(stage::hide);
    use(first);
    awaitShown();
    pane = find("#page");
    write(Ink.samples("100 200 0 0.7, 200 200 100 0.7"));
    assertEquals(1, strokes().size());
    assertEquals(0.7, strokes().get(0).samples().pressure(0), 0.01);
  }

  private void write(Samples... strokes) throws Exception {
    Similarity toScreen = toScreen();
    VirtualTablet.play(
        Arrays.stream(strokes).map(s -> s.transformed(toScreen)).toArray(Samples[]::new));
    await(
        "the strokes",
        () -> workspace.page().strokes().size() >= strokes.length && !pane.isWriting());
    awaitFits();
    awaitPainted();
  }

  private Similarity toScreen() {
    Point2D origin = onScreen(0, 0);
    return new Similarity(1 / pixel(), 0, origin.getX(), origin.getY());
  }

  private static double maxDistance(Samples from, Samples to) {
    SplineCurve curve = Skeleton.through(to).curve();
    Polyline line = curve.flattenEvenly(1);
    double maxDistance = 0;
    for (int i = 0; i < from.size(); i++) {
      double position = line.nearestPosition(from.x(i), from.y(i));
      maxDistance =
          Math.max(
              maxDistance,
              Math.hypot(curve.x(position) - from.x(i), curve.y(position) - from.y(i)));
    }
    return maxDistance;
  }
}
