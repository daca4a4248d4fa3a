package inkspline.format.gcode;

import static inkspline.format.gcode.Blocks.number;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.geometry.Distances;
import inkspline.ink.Progress;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes jobs as one program. The tool is lifted before every rapid move and at every stop, never
 * descends faster than the plunge feed, and cuts only once the spindle has had time to start.
 */
final class Program {
  private static final double STAY = Double.NaN;

  /** Positions are written in thousandths of a millimetre. */
  private static final double STEPS_A_MM = 1000;

  /** A ramp's feed is a multiple of this fraction of the plunge feed, so that it seldom changes. */
  private static final double FEED_STEP = 0.25;

  private final Machine machine;
  private final ToolShape tool;
  private final @Nullable PenCommands pen;
  private final RunTime time;
  private final Blocks blocks;

  private Program(Machine machine, Writer out) {
    this.machine = machine;
    tool = ToolShape.of(machine);
    pen = machine.pen();
    time = new RunTime(machine.get(Setting.FEED));
    blocks = new Blocks(out, time);
  }

  /**
   * Writes at least one job, with a pause for a new sheet before each further one.
   *
   * @return the {@link RunTime}, in minutes
   */
  static double write(List<Job> jobs, Machine machine, Writer out, Progress progress)
      throws IOException {
    // The header states the time, which is known only once the moves are written.
    StringWriter moves = new StringWriter();
    Program body = new Program(machine, moves);
    body.runAll(jobs, progress);
    new Program(machine, out).describe(jobs, body.time.minutes());
    out.append(moves.getBuffer());
    return body.time.minutes();
  }

  private void runAll(List<Job> jobs, Progress progress) throws IOException {
    for (int i = 0; i < jobs.size(); i++) {
      if (i > 0) {
        blocks.comment("Put in the next sheet, then resume");
        blocks.command("M0");
      }
      int before = i;
      run(jobs.get(i), fraction -> progress.report((before + fraction) / jobs.size()));
    }
    if (maySwitchOff()) {
      blocks.command("M2");
    }
  }

  private void describe(List<Job> jobs, double minutes) throws IOException {
    double width = jobs.stream().mapToDouble(Job::widthMm).max().orElseThrow();
    double height = jobs.stream().mapToDouble(Job::heightMm).max().orElseThrow();
    blocks.comment("Inkspline toolpath for GRBL, machine: " + machine.tool().storedName());
    blocks.comment(
        "Size: " + number(width) + " x " + number(height) + " mm, X0 Y0 at the lower left");
    if (pen == null) {
      blocks.comment("Depth: at most " + text(Setting.DEPTH_MM) + " mm, Z0 on the surface");
      blocks.comment("Safe height: " + text(Setting.SAFE_MM) + " mm");
    }
    String tip = text(Setting.TIP_MM) + " mm";
    blocks.comment(
        switch (machine.tool()) {
          case PLOTTER -> "Pen: " + tip + " wide";
          case BRUSH ->
              "Brush: tip " + tip + ", " + text(Setting.DIAMETER_MM) + " mm wide at the full depth";
          case V_CARVE ->
              ("V bit: " + text(Setting.BIT_ANGLE) + " degrees, tip " + tip)
                  + (", diameter " + text(Setting.DIAMETER_MM) + " mm");
        });
    if (machine.tool() == Tool.V_CARVE) {
      blocks.comment("Passes: at most " + text(Setting.PASS_MM) + " mm each");
    }
    blocks.comment("Time: " + RunTime.text(minutes) + " at these feeds, without acceleration");
  }

  private void run(Job job, Progress progress) throws IOException {
    blocks.forget();
    // Millimetres, absolute positions, the XY plane and feeds by the minute.
    blocks.command("G21\nG90\nG17\nG94");
    lift();
    if (machine.tool() == Tool.V_CARVE) {
      startSpindle();
    }
    String title = "";
    int done = 0;
    for (Job.Toolpath stroke : job.strokes()) {
      progress.report((double) done++ / job.strokes().size());
      if (!stroke.title().equals(title)) {
        title = stroke.title();
        blocks.comment(title);
      }
      for (CentreLine pass : stroke.passes()) {
        for (CentreLine layer : layers(pass)) {
          follow(layer);
        }
      }
    }
    // Parked first, in case switching off lets a servo's pen drop.
    blocks.rapid(0, 0);
    if (maySwitchOff()) {
      blocks.command("M5");
    }
  }

  private void startSpindle() throws IOException {
    if (machine.get(Setting.SPINDLE_RPM) >= 1) {
      blocks.command("M3 S" + text(Setting.SPINDLE_RPM));
    } else {
      blocks.comment("Switch the spindle on, then resume");
      blocks.command("M0");
    }
    blocks.dwell(machine.get(Setting.SPINDLE_WAIT));
  }

  private boolean maySwitchOff() {
    return pen == null || !pen.isDownWhenOff();
  }

  private List<CentreLine> layers(CentreLine pass) {
    return machine.tool() == Tool.V_CARVE
        ? Passes.stepped(pass, tool, machine.get(Setting.PASS_MM))
        : List.of(pass);
  }

  private void follow(CentreLine pass) throws IOException {
    Disc from = pass.first();
    blocks.rapid(from.x(), from.y());
    if (pen != null) {
      blocks.command(pen.down());
      blocks.dwell(machine.get(Setting.PEN_DELAY));
    } else {
      blocks.move(STAY, STAY, zOf(from), machine.get(Setting.PLUNGE_FEED));
    }
    for (Disc to : pass.discs()) {
      blocks.move(to.x(), to.y(), pen != null ? STAY : zOf(to), feedBetween(from, to));
      from = to;
    }
    lift();
  }

  /** At the feed, not as a rapid: no rapid move then starts in the work. */
  private void lift() throws IOException {
    if (pen != null) {
      blocks.command(pen.up());
      blocks.dwell(machine.get(Setting.PEN_DELAY));
    } else {
      blocks.move(STAY, STAY, machine.get(Setting.SAFE_MM), machine.get(Setting.FEED));
    }
  }

  /** Rounded upwards, so that the tool is neither deeper nor wider than was planned. */
  private double zOf(Disc disc) {
    double depth = Math.min(tool.maxDepth(), tool.depthFor(disc.radius()));
    return -Math.floor(depth * STEPS_A_MM + 1e-6) / STEPS_A_MM;
  }

  /** The feed, or less on a ramp so steep that the tool would descend too fast. */
  private double feedBetween(Disc from, Disc to) {
    double feed = machine.get(Setting.FEED);
    double drop = zOf(from) - zOf(to);
    if (drop <= 0) {
      return feed;
    }
    // Rounding may shorten the move by up to two steps, and so steepen it.
    double across = Math.max(0, from.distanceTo(to) - 2 / STEPS_A_MM);
    double steps = Math.floor(Distances.length(across, drop) / drop / FEED_STEP);
    return Math.min(feed, steps * FEED_STEP * machine.get(Setting.PLUNGE_FEED));
  }

  private String text(Setting setting) {
    return number(machine.get(setting));
  }
}
