package inkspline.cli;

import inkspline.edit.compose.Composer;
import inkspline.edit.compose.Layout;
import inkspline.format.FileException;
import inkspline.format.Opened;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code compose}: sets a text in the hand of a document with labelled pages. */
final class ComposeCommand implements Command {
  private static final Flag<String> TEXT =
      Flag.text("--text", "TEXT", "What to set; a line break starts a new row or column.");
  private static final Flag<Boolean> VERTICAL =
      Flag.toggle("--vertical", "In columns from right to left.");
  private static final Flag<Double> SIZE =
      Flag.number("--size", "S", "The side of a character's square, in page units.");
  private static final Flag<Double> SPACING =
      Flag.number(
          "--spacing", "X", "The room between characters, in sizes; below 0 they close up.");
  private static final Flag<Integer> LINE_LENGTH =
      Flag.count("--line-length", "N", "Break a line after so many squares.");

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline compose HAND OUT --text TEXT [--vertical] [OPTIONS]")
        .description(
            "Set a text in a hand: a document whose pages are labelled.",
            "Characters that the hand lacks leave gaps, and are listed.")
        .footer(
            "  inkspline compose hand.ink poem.pdf --text 永和九年 --vertical",
            "  inkspline compose hand.ink sign.stl --text 中國 --size-mm 120 --base-mm 2");
    Arguments.addPaths(spec);
    spec.addOption(Output.TO.spec());
    Flag.addGroup(spec, "The text", List.of(TEXT, VERTICAL, SIZE, SPACING, LINE_LENGTH));
    StyleFlags.addTo(spec);
    ExportFlags.addTo(spec);
    ImportFlags.addTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    List<Path> paths = arguments.paths("HAND", "OUT");
    Path hand = paths.get(0);
    Path output = paths.get(1);
    String text = arguments.get(TEXT);
    if (text == null || text.isBlank()) {
      throw new UsageException("compose needs --text, with something to set");
    }
    Layout layout = layout(arguments);
    Output writer = Output.to(output, List.of(hand), arguments, terminal);
    ExportFlags export = new ExportFlags(arguments, writer.format());
    StyleFlags style = new StyleFlags(arguments);
    Opened opened = new Input(arguments, terminal).open(hand);
    Composer.Composition set;
    try {
      set = Composer.compose(opened.document(), text, layout);
    } catch (IllegalArgumentException e) {
      throw new FileException(hand, e);
    }
    Document document = style.applyTo(set.document());
    ExportOptions options = export.optionsFor(document.solidStyle());
    List<String> notes =
        writer.write(Contents.of(document), output, options, terminal.progress("Writing"));
    terminal.notes(hand, opened.notes());
    if (!set.missing().isEmpty()) {
      terminal.notes(hand, List.of("it has no page for " + String.join(" ", set.missing())));
    }
    terminal.notes(output, notes);
    terminal.notes(output, export.notes());
    return Cli.OK;
  }

  private static Layout layout(Arguments arguments) {
    boolean vertical = arguments.has(VERTICAL);
    int length = arguments.apply(LINE_LENGTH, 0, (none, squares) -> squares);
    Layout layout = new Layout(vertical, Layout.DEFAULT.size(), Layout.DEFAULT.spacing(), length);
    layout =
        arguments.apply(
            SIZE, layout, (old, size) -> new Layout(vertical, size, old.spacing(), length));
    return arguments.apply(
        SPACING, layout, (old, spacing) -> new Layout(vertical, old.size(), spacing, length));
  }
}
