package inkspline.cli;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import inkspline.fit.DocumentFitter;
import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.io.ExportOptions;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code info}: what a file holds, as it is stored or as a fit would leave it. */
final class InfoCommand implements Command {
  private static final Flag<Boolean> JSON =
      Flag.toggle("--json", "As JSON, with each page's label, strokes and bounds.");
  private static final Flag<Boolean> FIT =
      Flag.toggle("--fit", "Fit first, and size the knot file; any option of the fit implies it.");
  private static final int LABELS_SHOWN = 12;
  private static final int PLACES = 3;
  private static final int MAX_ZEROS = 10;

  /** The size of the file, and that of the knot file where a fit was asked for. */
  private record Sizes(long bytes, @Nullable Integer knotFileBytes) {}

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline info FILE [--json] [--fit]")
        .description("Show what a file holds.")
        .footer(
            "  inkspline info notes.xopp",
            "  inkspline info notes.xopp --fit --tolerance 0.3",
            "  inkspline info notes.knots --json");
    Arguments.addPaths(spec);
    spec.addOption(JSON.spec());
    spec.addOption(FIT.spec());
    FitFlags.addTo(spec);
    ImportFlags.addTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    Path file = arguments.paths("FILE").get(0);
    FitFlags fit = new FitFlags(arguments);
    Input input = new Input(arguments, terminal);
    Opened opened = input.open(file);
    try {
      Integer knotFileBytes = null;
      if ((arguments.has(FIT) || fit.areGiven()) && opened.contents().surfaces().isEmpty()) {
        List<String> notes = new ArrayList<>(opened.notes());
        Document settled = fit.applyTo(opened.document(), notes);
        Document fitted =
            DocumentFitter.fit(
                settled, DocumentFitter.settingsFor(settled), terminal.progress("Fitting"));
        terminal.clearStatus();
        knotFileBytes = InkFiles.toBytes(fitted, "knots", ExportOptions.DEFAULT).length;
        opened = new Opened(opened.contents().withDocument(fitted), opened.format(), notes);
      }
      Sizes sizes = new Sizes(input.bytesOf(file), knotFileBytes);
      DocumentCounts counts = DocumentCounts.of(opened.contents());
      if (arguments.has(JSON)) {
        printJson(opened, counts, sizes, terminal.out());
      } else {
        printText(opened, counts, sizes, terminal.out());
      }
    } catch (IOException | IllegalArgumentException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
    terminal.out().flush();
    terminal.notes(file, opened.notes());
    return Cli.OK;
  }

  private static void printText(
      Opened opened, DocumentCounts counts, Sizes sizes, PrintWriter out) {
    List<Page> pages = opened.document().pages();
    line(out, "format", opened.format().name());
    line(out, "bytes", sizes.bytes());
    if (sizes.knotFileBytes() != null) {
      line(out, "as .knots", sizes.knotFileBytes() + " bytes");
    }
    if (counts.surfaces() > 0) {
      line(out, "surfaces", counts.surfaces());
      line(out, "quadrilaterals", counts.quadrilaterals());
      return;
    }
    boolean allInked = counts.pagesWithInk() == pages.size();
    line(
        out, "pages", pages.size() + (allInked ? "" : " (" + counts.pagesWithInk() + " with ink)"));
    line(out, "strokes", counts.strokes());
    line(
        out,
        "samples",
        counts.samples() == 0 && counts.knots() > 0 ? "none, only knots" : counts.samples());
    boolean unfitted = counts.knots() == 0 && counts.samples() > 0;
    line(out, "knots", unfitted ? "not fitted (--fit counts them)" : counts.knots());
    line(out, "channels", String.join(" ", counts.channels()));
    if (counts.durationMs() > 0) {
      line(out, "duration", Decimals.rounded(counts.durationMs() / 1000, PLACES) + " s");
    }
    Box box = counts.bounds();
    if (box != null) {
      line(out, "x", shown(box.minX()) + " to " + shown(box.maxX()));
      line(out, "y", shown(box.minY()) + " to " + shown(box.maxY()));
    }
    Page firstPage = pages.get(0);
    if (firstPage.mmPerUnit() != null) {
      Box frame = firstPage.frame();
      line(
          out,
          pages.size() > 1 ? "first page" : "page",
          Decimals.rounded(frame.width() * firstPage.mmPerUnit(), 1)
              + " by "
              + Decimals.rounded(frame.height() * firstPage.mmPerUnit(), 1)
              + " mm");
    }
    FitSettings fit = fitOf(opened.document());
    if (fit != null) {
      line(
          out,
          "fit",
          method(fit)
              + (fit.adaptive() ? ", tolerance at most " : ", tolerance ")
              + Decimals.exact(fit.tolerance()));
    }
    if (counts.largestError() > 0) {
      line(out, "largest error", shown(counts.largestError()));
    }
    List<String> labels = pages.stream().map(Page::label).filter(text -> !text.isEmpty()).toList();
    if (!labels.isEmpty()) {
      line(out, "labels", Phrases.firstOf(labels, LABELS_SHOWN));
    }
  }

  private static void printJson(Opened opened, DocumentCounts counts, Sizes sizes, PrintWriter out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject()
        .name("format")
        .value(opened.format().name())
        .name("bytes")
        .value(sizes.bytes());
    json.name("knotFileBytes").value(sizes.knotFileBytes());
    json.name("pages").value(opened.document().pages().size());
    json.name("pagesWithInk").value(counts.pagesWithInk()).name("strokes").value(counts.strokes());
    json.name("samples").value(counts.samples()).name("knots").value(counts.knots());
    json.name("surfaces").value(counts.surfaces());
    json.name("quadrilaterals").value(counts.quadrilaterals());
    texts(json.name("channels"), counts.channels());
    json.name("durationMs").jsonValue(Decimals.rounded(counts.durationMs(), PLACES));
    bounds(json, Optional.ofNullable(counts.bounds()));
    FitSettings fit = fitOf(opened.document());
    json.name("method").value(fit == null ? null : method(fit));
    json.name("tolerance").jsonValue(fit == null ? null : Decimals.exact(fit.tolerance()));
    json.name("adaptive").value(fit != null && fit.adaptive());
    json.name("largestError").jsonValue(Decimals.exact(counts.largestError()));
    texts(json.name("notes"), opened.notes());
    json.name("byPage").beginArray();
    for (Page page : opened.document().pages()) {
      json.beginObject().setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
      json.name("label").value(page.label()).name("strokes").value(page.strokes().size());
      bounds(json, page.inkBounds());
      json.name("mmPerUnit")
          .jsonValue(page.mmPerUnit() == null ? null : Decimals.exact(page.mmPerUnit()));
      json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
    }
    json.endArray().endObject();
    out.println();
  }

  private static void bounds(JsonWriter json, Optional<Box> bounds) throws IOException {
    json.name("bounds");
    if (bounds.isEmpty()) {
      json.nullValue();
      return;
    }
    Box box = bounds.get();
    json.beginObject();
    json.name("left").jsonValue(Decimals.exact(box.minX()));
    json.name("top").jsonValue(Decimals.exact(box.minY()));
    json.name("right").jsonValue(Decimals.exact(box.maxX()));
    json.name("bottom").jsonValue(Decimals.exact(box.maxY()));
    json.endObject();
  }

  private static void texts(JsonWriter json, List<String> texts) throws IOException {
    json.beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  /** Knots that were all drawn or given owe nothing to the document's settings. */
  private static @Nullable FitSettings fitOf(Document document) {
    return document.strokes().allMatch(Stroke::isDrawn) ? null : document.fitSettings();
  }

  private static String method(FitSettings fit) {
    return fit.method().name().toLowerCase(Locale.ROOT);
  }

  private static String shown(double value) {
    int zeros = value == 0 ? 0 : (int) -Math.floor(Math.log10(Math.abs(value)));
    return Decimals.rounded(value, PLACES + Math.max(0, Math.min(zeros, MAX_ZEROS)));
  }

  private static void line(PrintWriter out, String name, Object value) {
    out.println(name + ":" + " ".repeat(15 - name.length()) + FileException.oneLine("" + value));
  }
}
