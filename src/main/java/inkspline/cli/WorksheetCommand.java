package inkspline.cli;

import inkspline.format.AtomicSave;
import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.worksheet.Worksheet;
import inkspline.format.worksheet.WorksheetPdf;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code worksheet}: a PDF on which to practise a text. */
final class WorksheetCommand implements Command {
  private static final Flag<String> TEXT =
      Flag.text("--text", "TEXT", "The characters to practise.");
  private static final Flag<Worksheet.Size> PAPER =
      Flag.choice(
          "--paper",
          List.of(Worksheet.Size.values()),
          "The paper. Default: the one that is usual in the system's country.");

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline worksheet OUT.pdf --text TEXT [OPTIONS]")
        .description(
            "Make a worksheet: each character stroke by stroke, to trace, and empty squares.",
            "A character without a model is listed, and gets empty squares.")
        .footer(
            "  inkspline worksheet week1.pdf --text 永和九年",
            "  inkspline worksheet kana.pdf --text あいうえお --paper letter");
    Arguments.addPaths(spec);
    Stream.of(TEXT, ModelsFlag.MODELS, PAPER).forEach(flag -> spec.addOption(flag.spec()));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    Path output = arguments.paths("OUT.pdf").get(0);
    String text = Objects.requireNonNullElse(arguments.get(TEXT), "");
    if (text.isBlank()) {
      throw new UsageException("worksheet needs --text, with something to practise");
    } else if (!Formats.extensionOf(output).equals("pdf")) {
      throw new UsageException(output + ": a worksheet's name ends in .pdf");
    }
    Worksheet.Size size = Objects.requireNonNullElse(arguments.get(PAPER), Worksheet.Size.local());
    Worksheet sheet = Worksheet.of(text, ModelsFlag.load(arguments, text), size);
    try {
      AtomicSave.write(output, out -> WorksheetPdf.write(sheet, out, terminal.progress("Writing")));
    } catch (IOException e) {
      throw new FileException(output, e);
    }
    if (!sheet.missing().isEmpty()) {
      terminal.notes(output, List.of("there is no model for " + String.join(" ", sheet.missing())));
    }
    return Cli.OK;
  }
}
