package inkspline.format.gcode;

import inkspline.format.io.Export;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Counts the strokes that a machine cannot make as they are, and says what would help. */
final class ToolNotes {
  /** A smaller error of width is within the paths' accuracy. */
  private static final double UNSEEN_MM = 0.05;

  private final Machine machine;
  private final ToolShape tool;
  private int tooWide;
  private int tooThin;
  private int cut;
  private double widestMm;

  ToolNotes(Machine machine) {
    this.machine = machine;
    tool = ToolShape.of(machine);
  }

  /** Takes a stroke's greatest width, and whether it leaves the work. */
  void addStroke(double widthMm, boolean isCut) {
    tooWide += widthMm > 2 * tool.maxRadius() + UNSEEN_MM ? 1 : 0;
    tooThin += widthMm < 2 * tool.minRadius() - UNSEEN_MM ? 1 : 0;
    cut += isCut ? 1 : 0;
    widestMm = Math.max(widestMm, widthMm);
  }

  void noteIn(Export export) {
    if (cut > 0) {
      export.note(
          "the edge of the paper cuts "
              + Phrases.count(cut, "stroke")
              + "; --trim keeps all the ink");
    }
    if (tooWide > 0 && machine.tool() != Tool.PLOTTER) {
      export.note(tooWide());
    }
    // A plotter that follows centre lines is not expected to give widths.
    if (tooThin > 0 && (machine.tool() != Tool.PLOTTER || machine.fill())) {
      export.note(
          ("the tool's finest line, " + mm(2 * tool.minRadius()) + ", is wider than ")
              + (Phrases.count(tooThin, "stroke") + "; use a finer tip or a larger size"));
    }
    PenCommands pen = machine.pen();
    if (pen != null && !pen.areGrbl()) {
      export.note("GRBL itself does not know the pen commands; they need other firmware");
    }
    if (pen != null && pen.isDownWhenOff()) {
      export.note("the program ends without M5 and M2, which would lower this pen");
    }
  }

  private String tooWide() {
    boolean isBit = machine.tool() == Tool.V_CARVE;
    String outcome = "come out no wider";
    if (machine.fill()) {
      outcome = "take passes side by side" + (isBit ? ", which leave a ridged floor" : "");
    }
    return ("the " + (isBit ? "bit" : "brush") + " is only " + mm(2 * tool.maxRadius()))
        + (" wide at its deepest, " + mm(tool.maxDepth()) + ", so the wider parts of ")
        + (Phrases.count(tooWide, "stroke") + " " + outcome)
        + ("; the widest needs " + remedy(isBit));
  }

  /** Every setting that must change for the widest stroke to take one pass. */
  private String remedy(boolean isBit) {
    double width = upToTenth(widestMm - UNSEEN_MM / 2);
    double depth = isBit ? upToTenth(tool.depthFor((widestMm - UNSEEN_MM / 2) / 2)) : 0;
    if (width > Setting.DIAMETER_MM.max() || depth > Setting.DEPTH_MM.max()) {
      return "a smaller size";
    }
    List<String> needs = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    if (width > machine.get(Setting.DIAMETER_MM)) {
      needs.add((isBit ? "a bit" : "a brush") + " that is " + mm(width) + " wide");
      flags.add("--diameter-mm " + Decimals.exact(width));
    }
    if (depth > machine.get(Setting.DEPTH_MM)) {
      needs.add("a depth limit of " + mm(depth));
      flags.add("--depth-mm " + Decimals.exact(depth));
    }
    return String.join(" and ", needs) + " (" + String.join(" ", flags) + "), or a smaller size";
  }

  private static double upToTenth(double value) {
    return Math.ceil(10 * value) / 10;
  }

  private static String mm(double value) {
    return Decimals.rounded(value, 2) + " mm";
  }
}
