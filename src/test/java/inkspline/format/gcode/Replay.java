package inkspline.format.gcode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An interpreter of G-code that shares nothing with the writer. It fails on what GRBL 1.1 would
 * refuse or act on at once, and on any move that breaks what the program's own comments state.
 */
final class Replay {
  private static final Pattern WORD = Pattern.compile("([A-Z])(-?(?:\\d+\\.?\\d*|\\.\\d+))");
  private static final double SLACK = 1e-9;

  /** A position of the tool's tip, with the feed of the move to it. */
  record Tip(double x, double y, double z, double feed) {
    double distanceTo(Tip other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  final List<String> comments = new ArrayList<>();

  /** The positions from each time that the tool comes down until it lifts. */
  final List<List<Tip>> touches = new ArrayList<>();

  double width;
  double height;
  double travel;
  double fastestDescent;
  int pauses;

  private final String penUp;
  private final String penDown;
  private final Set<Integer> modes = new HashSet<>();
  private double depth;
  private double safeHeight;
  private double tipRadius;
  private double flare;
  private boolean isBit;
  private Tip at = new Tip(0, 0, Double.NaN, Double.NaN);
  private boolean lifted;
  private boolean down;
  private boolean spindleOn;
  private boolean settling;
  private boolean ended;

  /** Runs a program whose tool is on Z. */
  Replay(byte[] program) {
    this(program, "", "");
  }

  /** Runs a program whose pen obeys two commands, each of which needs a dwell after it. */
  Replay(byte[] program, String penUp, String penDown) {
    this.penUp = penUp;
    this.penDown = penDown;
    String text = new String(program, ISO_8859_1);
    assertTrue(text.endsWith("\n"), "GRBL runs a line only once it ends");
    for (String line : text.split("[\r\n]")) {
      try {
        read(line);
      } catch (AssertionError e) {
        throw new AssertionError(line + ": " + e.getMessage(), e);
      }
    }
    assertTrue(lifted, "it ends lifted");
    assertFalse(spindleOn, "it ends with the spindle off");
    assertTrue(ended || !penUp.isEmpty(), "it ends with M2");
  }

  /** Of the mark that the tool makes with its tip at a height. */
  double radiusAt(double z) {
    return tipRadius - flare * z;
  }

  double deepest() {
    return touches.stream().flatMap(List::stream).mapToDouble(tip -> -tip.z).max().orElse(0);
  }

  private void read(String line) {
    assertTrue(line.length() < 80, "fits the line buffer");
    assertTrue(line.matches("[ -}&&[^!?%$;]]*"), "has no real-time or system character");
    assertFalse(ended, "nothing follows the end");
    if (line.startsWith("(")) {
      assertTrue(line.matches("\\([^()]*\\)"), "is one whole comment");
      comments.add(line.substring(1, line.length() - 1));
      readHeader(line);
    } else if (!penUp.isEmpty() && (line.equals(penUp) || line.equals(penDown))) {
      assertFalse(settling, "the pen has had its time");
      lifted = line.equals(penUp);
      settling = true;
      touch(!lifted);
    } else {
      assertTrue(line.matches("(" + WORD + " ?)+"), "is words only");
      Map<String, Double> words = new HashMap<>();
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        assertTrue(word.group(2).replaceAll("\\D", "").length() <= 8, "GRBL reads eight digits");
        assertNull(words.put(word.group(1), Double.valueOf(word.group(2))), "repeats no word");
      }
      execute(words);
      assertEquals(Map.of(), words, "has no unused word");
    }
  }

  private void readHeader(String line) {
    double[] numbers =
        Pattern.compile("(?<= )[\\d.]+(?= )")
            .matcher(line.startsWith("(Page") ? "" : line)
            .results()
            .mapToDouble(number -> Double.parseDouble(number.group()))
            .toArray();
    if (line.startsWith("(Size:")) {
      width = numbers[0];
      height = numbers[1];
    } else if (line.startsWith("(Depth:")) {
      depth = numbers[0];
    } else if (line.startsWith("(Safe height:")) {
      safeHeight = numbers[0];
    } else if (line.startsWith("(Pen:")) {
      tipRadius = numbers[0] / 2;
    } else if (line.startsWith("(Brush:")) {
      tipRadius = numbers[0] / 2;
      flare = (numbers[1] - numbers[0]) / 2 / depth;
    } else if (line.startsWith("(V bit:")) {
      isBit = true;
      flare = Math.tan(Math.toRadians(numbers[0] / 2));
      tipRadius = numbers[1] / 2;
    }
  }

  private void execute(Map<String, Double> words) {
    String letter = words.containsKey("G") ? "G" : "M";
    int code = words.getOrDefault(letter, -1.0).intValue();
    words.remove(letter);
    switch (letter + code) {
      case "G17", "G21", "G90", "G94" -> modes.add(code);
      case "G0", "G1" -> move(code == 0, words);
      case "G4" -> settling &= !(words.remove("P") > 0);
      case "M3" -> {
        assertTrue(isBit && lifted && words.remove("S") > 0, "starts a lifted bit");
        spindleOn = true;
        settling = true;
      }
      case "M5" -> {
        assertTrue(lifted, "stops the spindle out of the work");
        spindleOn = false;
      }
      case "M0" -> {
        assertTrue(lifted && !spindleOn, "pauses lifted, with the spindle off");
        pauses++;
        // The user may have jogged the machine, and changed its modes.
        at = new Tip(0, 0, Double.NaN, Double.NaN);
        lifted = false;
        modes.clear();
      }
      case "M2" -> ended = true;
      default -> fail("is a known command");
    }
  }

  private void move(boolean rapid, Map<String, Double> words) {
    assertEquals(Set.of(17, 21, 90, 94), modes, "has its modes set");
    assertFalse(settling, "waits for the spindle or the pen");
    assertTrue(penUp.isEmpty() || !words.containsKey("Z"), "leaves Z alone under a servo");
    Tip to =
        new Tip(
            words.getOrDefault("X", at.x),
            words.getOrDefault("Y", at.y),
            words.getOrDefault("Z", penUp.isEmpty() ? at.z : 0),
            words.getOrDefault("F", at.feed));
    words.keySet().removeAll(Set.of("X", "Y", "Z", "F"));
    assertTrue(rapid || to.feed > 0, "has a feed");
    assertTrue(to.z >= -depth - SLACK, "is within the depth");
    boolean wasLifted = lifted;
    lifted = penUp.isEmpty() ? to.z >= safeHeight : lifted;
    assertTrue(!rapid || (wasLifted && lifted), "is rapid only at the safe height");
    assertTrue(rapid || to.distanceTo(at) == 0 || (down && to.z <= 0), "enters and leaves upright");
    travel += rapid ? to.distanceTo(at) : 0;
    if (to.z < at.z) {
      double sine = (at.z - to.z) / Math.hypot(at.z - to.z, at.distanceTo(to));
      fastestDescent = Math.max(fastestDescent, to.feed * sine);
    }
    at = to;
    touch(penUp.isEmpty() ? to.z <= 0 : down);
  }

  private void touch(boolean nowDown) {
    double radius = nowDown ? radiusAt(at.z) : 0;
    double room = Math.min(Math.min(at.x, width - at.x), Math.min(at.y, height - at.y));
    assertTrue(room >= radius - SLACK, "keeps the whole tool within the size");
    if (nowDown) {
      assertTrue(spindleOn || !isBit, "cuts with the spindle on");
      if (!down) {
        touches.add(new ArrayList<>());
      }
      touches.get(touches.size() - 1).add(at);
    }
    down = nowDown;
  }
}
