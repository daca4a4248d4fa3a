package inkspline.format.gcode;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.format.io.Machine;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.ToolpathOptions;
import inkspline.format.text.Decimals;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Writes ink as G-code for GRBL. Pages that have a real size are made at it, one after another,
 * unless a size is asked for. Any others become one {@link ContactSheet}.
 */
public final class GcodeWriter {
  /** A real size above A3's longer side is more than most desktop machines reach. */
  private static final double LARGE_MM = 420.5;

  /** A smaller real size is a slip in a file's units. */
  private static final double SMALLEST_REAL_MM = 1;

  /** The part of the progress that planning takes. */
  private static final double PLANNING_FRACTION = 0.8;

  /** From this time on, a user would like to know of a quicker way. */
  private static final double LONG_MINUTES = 20;

  private GcodeWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    Machine chosen = export.options().toolpath().machine();
    Machine machine = chosen != null ? chosen : Machines.builtIn(Machine.Tool.PLOTTER);
    Document document = export.fitForDisplay();
    ToolNotes notes = new ToolNotes(machine);
    JobPlanner planner = new JobPlanner(machine, export.options(), notes);
    List<Job> jobs =
        plan(export, document, planner, export.progress().between(0, PLANNING_FRACTION));
    notes.noteIn(export);
    long colours = document.strokes().mapToInt(stroke -> stroke.style().argb()).distinct().count();
    if (colours > 1) {
      export.note("one tool makes the strokes of all " + colours + " colours");
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
    double minutes =
        Program.write(jobs, machine, text, export.progress().between(PLANNING_FRACTION, 1));
    text.flush();
    if (machine.fill() && minutes >= LONG_MINUTES) {
      noteFill(minutes, export, document, machine.withFill(false));
    }
  }

  /** Times the same work without fill, which is quick to plan. */
  private static void noteFill(double minutes, Export export, Document document, Machine plain)
      throws IOException {
    Progress done = export.progress().between(1, 1);
    JobPlanner planner = new JobPlanner(plain, export.options(), new ToolNotes(plain));
    double without =
        Program.write(plan(export, document, planner, done), plain, Writer.nullWriter(), done);
    if (without < minutes / 2) {
      export.note(
          ("the program runs for " + RunTime.text(minutes) + ", most of it to fill the strokes; ")
              + ("their centre lines alone (--no-fill) take " + RunTime.text(without)));
    }
  }

  private static List<Job> plan(
      Export export, Document document, JobPlanner planner, Progress progress)
      throws FormatException {
    List<Page> pages = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    int number = Objects.requireNonNullElse(export.options().pageIndex(), 0);
    for (Page page : document.pages()) {
      // The prefix also keeps LinuxCNC from reading a label as one of its (MSG, ...) commands.
      String title = "Page " + ++number + (page.label().isEmpty() ? "" : ": " + page.label());
      titles.addAll(Collections.nCopies(page.strokes().size(), title));
      if (!page.strokes().isEmpty()) {
        pages.add(page);
      }
    }
    if (pages.isEmpty()) {
      throw new FormatException("there are no strokes to draw or cut");
    }
    Double sizeMm = export.options().picture().sizeMm();
    if (sizeMm != null || !pages.stream().allMatch(GcodeWriter::hasRealSize)) {
      Page sheet = ContactSheet.of(document.withPages(pages));
      double side = Objects.requireNonNullElse(sizeMm, ToolpathOptions.DEFAULT_SIZE_MM);
      return List.of(planner.plan(sheet, titles, side, progress));
    }
    List<Job> jobs = new ArrayList<>();
    int from = 0;
    for (Page page : pages) {
      int to = from + page.strokes().size();
      Progress share = progress.between((double) from / titles.size(), (double) to / titles.size());
      jobs.add(planner.plan(page, titles.subList(from, to), null, share));
      from = to;
    }
    noteRealSize(jobs, export);
    return jobs;
  }

  private static boolean hasRealSize(Page page) {
    Double mmPerUnit = page.mmPerUnit();
    double sideMm = mmPerUnit == null ? 0 : mmPerUnit * page.frame().longerSide();
    return sideMm >= SMALLEST_REAL_MM && sideMm <= PictureOptions.MAX_SIZE_MM;
  }

  private static void noteRealSize(List<Job> jobs, Export export) {
    if (jobs.size() > 1) {
      export.note(
          "the machine pauses for a new sheet between the "
              + jobs.size()
              + " pages; --page takes one");
    }
    double side =
        jobs.stream()
            .mapToDouble(job -> Math.max(job.widthMm(), job.heightMm()))
            .max()
            .orElseThrow();
    if (side > LARGE_MM) {
      export.note(
          "at its real size the work is "
              + Decimals.rounded(side, 0)
              + " mm long; --size-mm scales it");
    }
  }
}
