package inkspline.format.gcode;

import static inkspline.format.gcode.Exported.onSheet;
import static inkspline.format.gcode.Exported.options;
import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.drawn;
import static inkspline.testing.Ink.evenPen;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.gcode.Replay.Tip;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.format.io.ToolpathOptions.Order;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GcodeWriterTest {
  private static final Machine PLOTTER = Machines.builtIn(Tool.PLOTTER);
  private static final Machine BRUSH = Machines.builtIn(Tool.BRUSH);
  private static final Machine BIT = Machines.builtIn(Tool.V_CARVE);

  @Test
  void drawsInTheOrderOfWritingWithYUpwards() throws IOException {
    Page page = a4(line("10 20, 60 20", 1), line("100 290", 1)).withLabel("a dash (and a dot)");
    Exported exported = Exported.of(page, PLOTTER);
    assertEquals(
        """
        (Inkspline toolpath for GRBL, machine: plotter)
        (Size: 210 x 297 mm, X0 Y0 at the lower left)
        (Depth: at most 0.3 mm, Z0 on the surface)
        (Safe height: 3 mm)
        (Pen: 0.5 mm wide)
        (Time: under 1 min at these feeds, without acceleration)
        G21
        G90
        G17
        G94
        G1 Z3 F2000
        (Page 1: a dash U+0028 and a dot U+0029)
        G0 X10 Y277
        G1 Z-0.3 F500
        G1 X60 F2000
        G1 Z3
        G0 X100 Y7
        G1 Z-0.3 F500
        G1 Z3 F2000
        G0 X0 Y0
        M5
        M2
        """,
        exported.text());
    assertEquals(List.of(), exported.notes());
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void followsTheCurveClosely(Tool tool) throws IOException {
    Stroke loop = line("20 100, 90 30, 150 90, 90 200, 60 60, 61 61, 180 250!, 20 250", 3);
    List<List<Tip>> touches = Exported.of(a4(loop), Machines.builtIn(tool)).replay().touches;
    List<Tip> path = touches.get(touches.size() - 1);
    SplineCurve curve = loop.skeleton().curve();
    double worst = 0;
    for (double at = 0; at <= curve.end(); at += 0.002) {
      double x = curve.x(at);
      double y = 297 - curve.y(at);
      double squared = Double.POSITIVE_INFINITY;
      for (int i = 1; i < path.size(); i++) {
        Tip a = path.get(i - 1);
        Tip b = path.get(i);
        squared = Math.min(squared, Distances.squaredToSegment(x, y, a.x(), a.y(), b.x(), b.y()));
      }
      worst = Math.max(worst, Math.sqrt(squared));
    }
    assertTrue(worst < 0.05, "strays " + worst);
    assertTrue(path.size() < 250, path.size() + " moves");
  }

  @Test
  void aBrushIsPressedInProportionToTheWidth() throws IOException {
    Page page = a4(line("20 20, 60 20", 3), line("20 50, 60 50", 9));
    assertEquals(List.of(1.25, 3.75), depths(Exported.of(page, BRUSH)));
  }

  @Test
  void aBitCutsEachWidthInEqualPassesOnceItsSpindleHasStarted() throws IOException {
    Machine narrow = BIT.with(Map.of(Setting.BIT_ANGLE, 60.0, Setting.TIP_MM, 0.2));
    // (2 − 0.2) / 2 / tan 30° is 1.559.
    Exported exported = Exported.of(a4(line("20 20, 60 20", 2)), narrow);
    assertEquals(List.of(0.389, 0.779, 1.169, 1.558), depths(exported));
    assertTrue(exported.text().contains("G1 Z5 F600\nM3 S10000\nG4 P3\n"), exported.text());
    assertEquals(List.of(), exported.notes());
  }

  @Test
  void waitsForASpindleThatIsSwitchedByHand() throws IOException {
    Machine manual = BIT.with(Map.of(Setting.SPINDLE_RPM, 0.0));
    String text = Exported.of(a4(line("20 20, 60 20", 2)), manual).text();
    assertTrue(
        text.contains("G1 Z5 F600\n(Switch the spindle on, then resume)\nM0\nG4 P3\n"), text);
    assertFalse(text.contains("M3"));
  }

  @Test
  void saysWhatAStrokeThatIsTooWideNeeds() throws IOException {
    Page page = onSheet(Page.of(List.of(line("20 20, 60 20", 8))), 49.92);
    Exported filled = Exported.of(page, BIT);
    assertNote(filled, "only 6 mm wide", "1 stroke", "side by side", "a depth limit of 4 mm");
    assertEquals(3, filled.replay().deepest());
    assertTrue(filled.overlap() > 0.98);
    Exported plain = Exported.of(page, BIT.withFill(false));
    assertNote(plain, "no wider");
    assertEquals(0.72, plain.overlap(), 0.01);

    Exported small = Exported.of(page, BIT.with(Map.of(Setting.DIAMETER_MM, 3.175)));
    assertNote(small, "a bit that is 8 mm wide");
    assertEquals(1.587, small.replay().deepest(), "the shank stays out of the cut");
  }

  @Test
  void statesItsTimeFromFeedsTravelAndDwells() throws IOException {
    Page page = a4(line("0.5 197, 200.5 197", 0.5));
    // Travel of 100 and 224 mm, a line of 200 and lifts of 6.3 at 10 a minute; a plunge of 3.3 at
    // 1.
    Machine slow = PLOTTER.with(Map.of(Setting.FEED, 10.0, Setting.PLUNGE_FEED, 1.0));
    assertTrue(Exported.of(page, slow).text().contains("(Time: about 56 min "));
    // 524 mm at 5 a minute, and three delays of 10 s.
    Machine servo =
        PLOTTER
            .with(Map.of(Setting.FEED, 5.0, Setting.PEN_DELAY, 10.0))
            .withPen(new PenCommands("M3 S1", "M3 S2"));
    assertTrue(Exported.of(page, servo).text().contains("(Time: about 1 h 45 min "));
  }

  @Test
  void namesNoFillOnlyWhereFillIsMostOfALongJob() throws IOException {
    Machine slow = PLOTTER.withFill(true).with(Map.of(Setting.FEED, 50.0));
    Page broad = a4(line("20 280, 120 280", 10));
    assertNote(Exported.of(broad, slow), "most of it to fill", "(--no-fill) take about 5 min");
    assertEquals(List.of(), Exported.of(broad, PLOTTER.withFill(true)).notes());
    Page far = a4(line("190 10, 200 10", 2));
    assertEquals(List.of(), Exported.of(far, slow.with(Map.of(Setting.FEED, 10.0))).notes());
  }

  @Test
  void aFlatTipStillCutsAStrokeThatIsTooThinForIt() throws IOException {
    Machine blunt = BIT.with(Map.of(Setting.TIP_MM, 0.4));
    Exported exported = Exported.of(a4(line("20 20, 60 20", 0.2)), blunt);
    assertEquals(List.of(0.1), depths(exported));
    assertNote(exported, "0.6 mm, is wider than 1 stroke");
  }

  @Test
  void aServoGetsItsCommandsAndTimeToObey() throws IOException {
    Page page = a4(line("10 20, 60 20", 1), line("100 290", 1));
    Exported exported = Exported.of(page, PLOTTER.withPen(new PenCommands("m3s40", "M03 S90")));
    assertEquals(2, new Replay(exported.bytes(), "M3 S40", "M3 S90").touches.size());
    assertTrue(exported.text().endsWith("M3 S40\nG4 P0.25\nG0 X0 Y0\nM5\nM2\n"), exported.text());
    assertEquals(List.of(), exported.notes());

    Exported sprung = Exported.of(page, PLOTTER.withPen(new PenCommands("M3 S255", "M5")));
    assertTrue(sprung.text().endsWith("M3 S255\nG4 P0.25\nG0 X0 Y0\n"), sprung.text());
    assertNote(sprung, "would lower this pen");
    Machine marlin = PLOTTER.withPen(new PenCommands("M280 P0 S90", "M280 P0 S0"));
    assertNote(Exported.of(page, marlin), "other firmware");
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aSizeIsThatOfTheInk(Tool tool) throws IOException {
    Document ink = Document.of(List.of(a4(line("50 50, 50 70!, 98 70", 2))));
    Replay replay = Exported.of(ink, options(Machines.builtIn(tool), 25)).replay();
    assertEquals(25, replay.width);
    assertEquals(11, replay.height, 0.35);
    List<Tip> path = replay.touches.get(0);
    assertEquals(0.5, path.get(0).x(), 0.3);
    assertEquals(24.5, path.get(path.size() - 1).x(), 0.3);
    assertEquals(
        100, Exported.of(document(line("0 0, 5 1", 1)), ExportOptions.DEFAULT).replay().width);
  }

  @Test
  void mirrorsOnRequest() throws IOException {
    ExportOptions options = options(PLOTTER);
    Document ink = Document.of(List.of(a4(line("10 20, 60 20", 1))));
    Exported exported = Exported.of(ink, options.withPrint(options.print().withMirrored(true)));
    assertEquals(200, exported.replay().touches.get(0).get(0).x());
  }

  @Test
  void inkStopsAtThePapersEdgeUnlessItIsTrimmed() throws IOException {
    Document ink = Document.of(List.of(a4(line("-50 20, 300 20", 1), line("400 400", 1))));
    Exported cut = Exported.of(ink, options(PLOTTER));
    assertEquals(
        List.of(0.252, 209.748), cut.replay().touches.get(0).stream().map(Tip::x).toList());
    assertNote(cut, "cuts 2 strokes");
    Exported whole = Exported.of(ink, options(PLOTTER).withTrim(true));
    assertEquals(
        350,
        whole.replay().touches.get(0).get(1).x() - whole.replay().touches.get(0).get(0).x(),
        0.002);
    assertNote(whole, "452 mm long");
  }

  @Test
  void realPagesTakeASheetEachAndOthersShareOne() throws IOException {
    Page page = a4(line("10 20, 60 20", 1));
    Document pages = Document.of(List.of(page, a4(), page.withLabel("last")));
    Exported exported = Exported.of(pages, options(BIT));
    Replay real = exported.replay();
    assertEquals(1, real.pauses);
    assertEquals(real.touches.get(0), real.touches.get(1));
    assertTrue(real.comments.contains("Page 3: last"), real.comments.toString());
    assertNote(exported, "between the 2 pages");

    Replay shared = Exported.of(pages, options(PLOTTER, 200)).replay();
    assertEquals(0, shared.pauses);
    assertTrue(shared.touches.get(0).get(1).x() < shared.touches.get(1).get(0).x());
    Replay one = Exported.of(pages, options(PLOTTER).withPageIndex(2)).replay();
    assertEquals(1, one.touches.size());
    assertTrue(one.comments.contains("Page 3: last"));
  }

  @Test
  void theShortestOrderKeepsDirectionsUnlessAsked() throws IOException {
    Page page =
        a4(
            IntStream.of(3, 0, 5, 1, 4, 2)
                .mapToObj(row -> line("10 " + (290 - row) + ", 110 " + (290 - row), 1))
                .toArray(Stroke[]::new));
    Replay forwards = ordered(page, Order.SHORTEST);
    assertEquals(6, forwards.touches.stream().filter(touch -> touch.get(0).x() == 10).count());
    assertTrue(forwards.travel < ordered(page, Order.WRITING).travel);
    assertTrue(ordered(page, Order.SHORTEST_ANY_DIRECTION).travel < 40);
  }

  @Test
  void saysThatColoursAreLost() throws IOException {
    Stroke red = drawn("10 10", evenPen(1).withArgb(0xffff0000));
    assertNote(Exported.of(a4(line("20 20", 1), red), PLOTTER), "2 colours");
  }

  @Test
  void refusesWhatNoMachineCouldMake() {
    Document dash = document(line("0 0, 10 0", 5));
    assertRefused(document(), options(PLOTTER), "no strokes");
    assertRefused(dash, options(PLOTTER, 0.4), "does not fit in 0.4 mm");
    assertRefused(dash, options(PLOTTER.withFill(true), 5000), "too fine");
  }

  private static Replay ordered(Page page, Order order) throws IOException {
    ExportOptions options = options(PLOTTER);
    options = options.withToolpath(options.toolpath().withOrder(order));
    return Exported.of(Document.of(List.of(page)), options).replay();
  }

  private static List<Double> depths(Exported exported) {
    return exported.replay().touches.stream().map(touch -> -touch.get(0).z()).toList();
  }

  private static void assertRefused(Document document, ExportOptions options, String cause) {
    String message =
        assertThrows(FormatException.class, () -> Exported.of(document, options)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertNote(Exported exported, String... parts) {
    assertEquals(1, exported.notes().size(), exported.notes().toString());
    for (String part : parts) {
      assertTrue(exported.notes().get(0).contains(part), exported.notes().get(0));
    }
  }

  private static Stroke line(String knots, double width) {
    return drawn(knots, evenPen(width));
  }

  /** A unit is a millimetre. */
  private static Page a4(Stroke... strokes) {
    return Page.of(List.of(strokes)).withSheet(new Box(0, 0, 210, 297)).withMmPerUnit(1.0);
  }
}
