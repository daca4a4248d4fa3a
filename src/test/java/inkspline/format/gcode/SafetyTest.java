package inkspline.format.gcode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.gcode.Replay.Tip;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.format.io.ToolpathOptions.Order;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises that keep a machine whole. {@link Replay} holds most of them on every line. */
class SafetyTest {
  private static final Page DASH = Page.of(List.of(Ink.drawn("0 0, 50 10", Ink.evenPen(1))));

  @Property(tries = 60, seed = "274", shrinking = ShrinkingMode.OFF)
  void anyInkOnAnyMachineStaysWithinItsLimits(@ForAll long seed, @ForAll Tool tool)
      throws IOException {
    Random random = new Random(seed);
    Machine machine = anyMachine(tool, random);
    boolean onPaper = random.nextBoolean();
    double sizeMm = 5 + random.nextInt(30);
    List<Page> pages = new ArrayList<>();
    for (int page = random.nextInt(2); page >= 0; page--) {
      pages.add(anyPage(random).withSheet(new Box(0, 0, 100, 80)).withMmPerUnit(sizeMm / 100));
    }
    ExportOptions options = onPaper ? Exported.options(machine) : Exported.options(machine, sizeMm);
    Order order = Order.values()[random.nextInt(Order.values().length)];
    Exported exported =
        Exported.of(Document.of(pages), options.withToolpath(options.toolpath().withOrder(order)));
    Replay replay =
        machine.pen() == null ? exported.replay() : new Replay(exported.bytes(), "M3 S1", "M3 S9");
    assertTrue(Math.max(replay.width, replay.height) <= sizeMm);
    assertTrue(replay.deepest() <= machine.get(Setting.DEPTH_MM));
    assertTrue(replay.fastestDescent <= machine.get(Setting.PLUNGE_FEED) + 1e-3);
    assertTrue(onPaper || replay.touches.size() >= pages.size());
    if (tool == Tool.V_CARVE) {
      assertTrue(2 * replay.radiusAt(-replay.deepest()) <= machine.get(Setting.DIAMETER_MM) + 1e-6);
      assertPassesAtMost(machine.get(Setting.PASS_MM), replay);
    }
  }

  @Property(tries = 300, seed = "274")
  void noLabelChangesWhatTheMachineDoes(@ForAll("hostileLabels") String label) throws IOException {
    Machine plotter = Machines.builtIn(Tool.PLOTTER);
    Exported labelled = Exported.of(DASH.withLabel(label), plotter);
    Exported plain = Exported.of(DASH, plotter);
    assertEquals(plain.replay().comments.size(), labelled.replay().comments.size());
    assertEquals(
        plain.text(), labelled.text().replaceFirst("\\(Page 1[\\w .,:'+/=-]*\\)", "(Page 1)"));
  }

  @Provide
  Arbitrary<String> hostileLabels() {
    Arbitrary<String> commands =
        Arbitraries.of(
            ")",
            "(",
            "\n",
            "\r",
            "\u0085",
            "\u2028",
            "G0 Z-99",
            "M3 S9999",
            "!",
            "?",
            "~",
            "%",
            ";",
            "$RST=*",
            "\u0018",
            "\u0084",
            "永",
            "\ud83d",
            "😀",
            "MSG,",
            "#1=2",
            "[x]",
            "x".repeat(60));
    return Arbitraries.oneOf(commands, Arbitraries.strings().all().ofMaxLength(4))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @ParameterizedTest
  @CsvSource({
    "G1 Z5 F600, G0 Z-1, rapid only",
    "G4 P3, G1 Z5, waits",
    "M3 S10000, G17, spindle on",
    "G0 X0 Y0, G1 Z-3.001, within the depth",
    "G0 X0 Y0, G0 X100.001, within the size",
    "(Page 1), (Page 1!), real-time",
    "(Page 1), (Page 1) M3 (x), whole comment",
    "M5, G17, spindle off",
    "G21, G17, modes"
  })
  void theInterpreterCatchesEachBreach(String line, String changed, String complaint)
      throws IOException {
    String program = Exported.of(DASH, Machines.builtIn(Tool.V_CARVE)).text();
    byte[] broken = program.replace(line + "\n", changed + "\n").getBytes(ISO_8859_1);
    String message = assertThrows(AssertionError.class, () -> new Replay(broken)).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  /** Wherever the tip is deeper than one pass, the touch before it went by at most that above. */
  private static void assertPassesAtMost(double passMm, Replay replay) {
    double slack = 0.02;
    List<Tip> before = List.of();
    for (List<Tip> touch : replay.touches) {
      for (Tip tip : touch) {
        double floor = 0;
        for (int i = 0; i < before.size(); i++) {
          Tip a = before.get(Math.max(0, i - 1));
          Tip b = before.get(i);
          if (Distances.squaredToSegment(tip.x(), tip.y(), a.x(), a.y(), b.x(), b.y()) < 1e-5) {
            floor = Math.min(floor, Math.min(a.z(), b.z()));
          }
        }
        assertTrue(floor - tip.z() <= passMm + slack, tip + " is too far below " + floor);
      }
      before = touch;
    }
  }

  private static Machine anyMachine(Tool tool, Random random) {
    Map<Setting, Double> settings = new EnumMap<>(Setting.class);
    for (Setting setting : tool.settings()) {
      settings.put(
          setting,
          switch (setting) {
            case FEED, PLUNGE_FEED, SPINDLE_RPM -> 10.0 + random.nextInt(3000);
            case BIT_ANGLE -> 10.0 + random.nextInt(151);
            case TIP_MM -> 0.05 * (random.nextInt(10) + (tool == Tool.PLOTTER ? 4 : 0));
            case DIAMETER_MM -> 1.0 + random.nextInt(6);
            default -> (30 + random.nextInt(200)) / 100.0;
          });
    }
    boolean servo = tool == Tool.PLOTTER && random.nextBoolean();
    PenCommands pen = servo ? new PenCommands("M3 S1", "M3 S9") : null;
    return new Machine(tool, settings, pen, random.nextBoolean());
  }

  /** Dots, hairpins and loops in any tip, some of them over the edges of a sheet 100 by 80. */
  private static Page anyPage(Random random) {
    List<Stroke> strokes = new ArrayList<>();
    for (int stroke = random.nextInt(3); stroke >= 0; stroke--) {
      StringJoiner knots = new StringJoiner(", ");
      int spread = random.nextBoolean() ? 2 : 50;
      int x = random.nextInt(100);
      int y = random.nextInt(80);
      for (int knot = random.nextInt(4); knot >= 0; knot--) {
        knots.add((x + random.nextInt(spread)) + " " + (y - random.nextInt(spread)));
      }
      Style.Tip tip = Style.Tip.values()[random.nextInt(Style.Tip.values().length)];
      strokes.add(
          Ink.drawn(
              knots.toString(), Style.DEFAULT.withTip(tip).withWidth(2 + random.nextInt(25))));
    }
    return Page.of(strokes);
  }
}
