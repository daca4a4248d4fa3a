package inkspline.cli;

import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.fit.DocumentFitter;
import inkspline.format.FileException;
import inkspline.format.Opened;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.text.Phrases;
import inkspline.format.tracing.TracingPictures;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lift}: gives traced strokes the ink of the picture under them. */
final class LiftCommand implements Command {
  private static final Flag<Integer> PAGE =
      Flag.count("--page", "N", "The page that the picture covers; the first by default.");

  private static final int PLACES_SHOWN = 5;

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline lift INK PICTURE OUT.ink [OPTIONS]")
        .description(
            "Lift brush ink from a scan onto the strokes that trace it.",
            "The picture, a PNG or JPEG, covers the page. Other pages are kept as they are.")
        .footer("  inkspline lift traced.ink scan.jpg lifted.ink");
    Arguments.addPaths(spec);
    spec.addOption(PAGE.spec());
    spec.addOption(Output.TO.spec());
    ImportFlags.addTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    List<Path> paths = arguments.paths("INK", "PICTURE", "OUT");
    Path ink = paths.get(0);
    Path picture = paths.get(1);
    Path output = paths.get(2);
    Output writer = Output.to(output, List.of(ink, picture), arguments, terminal);
    int index = arguments.apply(PAGE, 0, (first, page) -> page - 1);
    Opened opened = new Input(arguments, terminal).open(ink);
    Conversion.requirePage(opened.document(), index, ink);
    Document document = DocumentFitter.fit(opened.document());
    try {
      BufferedImage image =
          TracingPictures.decode(TracingPictures.read(picture), Lifter.WORKING_SIZE);
      Lifter.Lifted lifted =
          Lifter.lift(document.pages().get(index), image, terminal.progress("Lifting"));
      List<String> notes =
          writer.write(
              Contents.of(document.withPage(index, lifted.page())),
              output,
              ExportOptions.DEFAULT,
              Progress.NONE);
      terminal.notes(ink, opened.notes());
      terminal.notes(ink, missed(lifted.missed()));
      terminal.notes(picture, leftovers(lifted.leftovers()));
      terminal.notes(output, notes);
      return Cli.OK;
    } catch (LiftException e) {
      Path blamed = e.reason() == LiftException.Reason.NO_STROKES ? ink : picture;
      throw new FileException(blamed, String.valueOf(e.getMessage()));
    } catch (FormatException e) {
      throw new FileException(picture, e);
    }
  }

  private static List<String> leftovers(List<Box> pieces) {
    List<String> places =
        pieces.stream()
            .sorted(Comparator.comparingDouble(piece -> -piece.longerSide()))
            .limit(PLACES_SHOWN)
            .map(Box::centre)
            .map(centre -> "(" + Math.round(centre.x()) + ", " + Math.round(centre.y()) + ")")
            .toList();
    return pieces.isEmpty()
        ? List.of()
        : List.of(
            "left out "
                + Phrases.count(pieces.size(), "piece")
                + " of ink that no stroke follows, "
                + (pieces.size() > PLACES_SHOWN ? "the largest " : "")
                + "around "
                + String.join(", ", places));
  }

  private static List<String> missed(List<Integer> strokes) {
    List<String> numbers = strokes.stream().map(index -> String.valueOf(index + 1)).toList();
    return strokes.isEmpty()
        ? List.of()
        : List.of(
            "left "
                + Phrases.count(strokes.size(), "stroke")
                + " with no ink underneath unchanged: "
                + String.join(", ", numbers));
  }
}
