package inkspline.cli;

import inkspline.edit.lift.LiftException;
import inkspline.format.FileException;
import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.text.Phrases;
import inkspline.format.tracing.TracingPictures;
import inkspline.geometry.Point;
import inkspline.ink.Progress;
import inkspline.ink.Tracing;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.scan.PictureTracer;
import inkspline.scan.Scan;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Segmenter;
import inkspline.scan.layout.Transcript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** {@code trace}: finds the strokes in a picture of writing. */
final class TraceCommand implements Command {
  private static final Flag<String> TEXT =
      Flag.text(
          "--text",
          "TEXT",
          "What is written, in reading order. Chinese and Japanese then get their true stroke order.");
  private static final Flag<Boolean> VERTICAL =
      Flag.toggle("--vertical", "It is written in columns from right to left.");
  private static final Flag<Boolean> SPLIT =
      Flag.toggle("--split", "A labelled page for each character of the text: a hand.");
  private static final int MAX_LISTED = 12;

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline trace PICTURE OUT.ink [--text TEXT] [--vertical] [--split]")
        .description(
            "Find the strokes in a photograph or scan of writing.",
            "The picture is a PNG or JPEG, and the page's units are its pixels.")
        .footer(
            "  inkspline trace note.jpg note.ink",
            "  inkspline trace scroll.jpg scroll.ink --text 永和九年 --vertical",
            "  inkspline trace letters.jpg hand.ink --text abcdefghijklm --split");
    Arguments.addPaths(spec);
    spec.addOption(Output.TO.spec());
    Flag.addGroup(spec, "The text", List.of(TEXT, VERTICAL, SPLIT, ModelsFlag.MODELS));
    ExportFlags.addTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    List<Path> paths = arguments.paths("PICTURE", "OUT");
    Path file = paths.get(0);
    Path output = paths.get(1);
    String text = arguments.apply(TEXT, "", (none, given) -> given);
    if (Models.charactersOf(text).isEmpty() && (arguments.has(SPLIT) || arguments.has(TEXT))) {
      throw new UsageException(
          (arguments.has(SPLIT) ? "--split needs --text, with" : "--text needs")
              + " the characters that are written");
    }
    Output writer = Output.to(output, List.of(file), arguments, terminal);
    ExportFlags export = new ExportFlags(arguments, writer.format());
    Optional<Models> set =
        text.isEmpty() ? Optional.empty() : ModelsFlag.loadIfBuilt(arguments, text);
    Function<String, List<Model>> models =
        label -> set.map(found -> found.variantsOf(label)).orElse(List.of());

    Progress progress = terminal.progress("Tracing");
    Scan scan = scan(file, progress.between(0, 0.4));
    Segmentation segmentation =
        Segmenter.segment(
            scan.strokes(),
            new Transcript(text, arguments.has(VERTICAL)),
            models,
            progress.between(0.4, 0.5));
    PictureTracer.Traced traced =
        PictureTracer.trace(
            scan, segmentation, models, arguments.has(SPLIT), progress.between(0.5, 1));
    List<String> written =
        writer.write(
            Contents.of(traced.document()),
            output,
            export.optionsFor(traced.document().solidStyle()),
            Progress.NONE);

    List<String> notes = new ArrayList<>();
    if (segmentation.vertical() != arguments.has(VERTICAL)) {
      notes.add(
          "read in "
              + (segmentation.vertical() ? "columns, as with" : "rows, as without")
              + " --vertical, since the text fits those far better");
    }
    notes.addAll(mismatches(segmentation, arguments.has(SPLIT)));
    if (!traced.badlyFitted().isEmpty()) {
      notes.add(
          "the ink differs from the model, so the order of strokes is partly a guess, in "
              + Phrases.firstOf(
                  traced.badlyFitted().stream().map(TraceCommand::name).toList(), MAX_LISTED));
    }
    if (!text.isEmpty() && set.isEmpty()) {
      notes.add("the order of strokes is a guess: " + BuiltInModels.MISSING);
    }
    terminal.notes(file, notes);
    terminal.notes(output, written);
    terminal.notes(output, export.notes());
    return Cli.OK;
  }

  private static Scan scan(Path file, Progress progress) throws FileException {
    Tracing.Picture picture = TracingPictures.read(file);
    try {
      return Scan.of(
          TracingPictures.decode(picture, Scan.WORKING_SIZE),
          TracingPictures.sheetOf(picture),
          progress);
    } catch (LiftException e) {
      throw new FileException(file, String.valueOf(e.getMessage()));
    } catch (FormatException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
  }

  private static List<String> mismatches(Segmentation segmentation, boolean split) {
    List<Cell> parted = segmentation.mismatches();
    if (parted.isEmpty()) {
      return List.of();
    }
    List<Cell> text =
        segmentation.cells().stream().filter(cell -> !cell.label().isEmpty()).toList();
    List<String> missing = parted.stream().filter(Cell::isMissing).map(TraceCommand::name).toList();
    List<String> extra =
        parted.stream().filter(Cell::isExtra).map(cell -> placeOf(cell, text)).toList();
    List<String> notes = new ArrayList<>();
    int found = text.size() - missing.size() + extra.size();
    notes.add(
        (found == text.size()
                ? "the text differs from the picture"
                : "the text has "
                    + Phrases.count(text.size(), "character")
                    + " and the picture seems to have "
                    + found)
            + "; correct the text, or drop the picture on the window and mark the characters in Trace");
    if (!missing.isEmpty()) {
      notes.add("found no ink for " + Phrases.firstOf(missing, MAX_LISTED));
    }
    if (!extra.isEmpty()) {
      notes.add(
          "ink that is not in the text is kept"
              + (split ? " on unlabelled pages: " : ": ")
              + Phrases.firstOf(extra, MAX_LISTED));
    }
    return notes;
  }

  private static String name(Cell cell) {
    return cell.label() + " (character " + cell.number() + ")";
  }

  private static String placeOf(Cell extra, List<Cell> text) {
    Point centre = extra.reach().centre();
    return (extra.number() == 0
            ? "before " + name(text.get(0))
            : "after " + name(text.get(extra.number() - 1)))
        + " at x "
        + Math.round(centre.x())
        + " y "
        + Math.round(centre.y());
  }
}
