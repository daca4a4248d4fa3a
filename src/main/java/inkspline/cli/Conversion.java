package inkspline.cli;

import inkspline.fit.DocumentFitter;
import inkspline.format.FileException;
import inkspline.format.Opened;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.OutputFormat;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code convert} does to each file. One may serve many threads. */
final class Conversion {
  private final Input reader;
  private final Output writer;
  private final FitFlags fit;
  private final StyleFlags style;
  private final NeatenFlags neaten;
  private final ExportFlags export;

  Conversion(Arguments arguments, Output writer) throws FileException {
    this.writer = writer;
    reader = new Input(arguments, writer.terminal());
    fit = new FitFlags(arguments);
    export = new ExportFlags(arguments, writer.format());
    style = new StyleFlags(arguments);
    neaten = new NeatenFlags(arguments);
  }

  static void addFlagsTo(CommandSpec command) {
    FitFlags.addTo(command);
    StyleFlags.addTo(command);
    NeatenFlags.addTo(command);
    ExportFlags.addTo(command);
    ImportFlags.addTo(command);
  }

  static void requirePage(Document document, int index, Path file) throws FileException {
    if (index >= document.pages().size()) {
      String has = Phrases.count(document.pages().size(), "page");
      throw new FileException(file, "there is no page " + (index + 1) + "; it has " + has);
    }
  }

  OutputFormat format() {
    return writer.format();
  }

  ImportOptions importOptions() {
    return reader.options();
  }

  /** Converts a file, and returns the notes on it. */
  List<String> run(Path input, Path output, Progress progress) throws FileException {
    try {
      Opened opened = reader.open(input);
      List<String> notes = new ArrayList<>(opened.notes());
      Document document = style.applyTo(opened.document());
      ExportOptions options =
          export.optionsFor(document.solidStyle()).withAsFitted(fit.choosesKnots());
      Integer page = options.pageIndex();
      requirePage(document, page == null ? 0 : page, input);
      document = fit.applyTo(document, notes);
      document = neaten.applyTo(document, notes, progress);
      // Other formats fit what they need as they are written; .ink stores what it is given.
      if (fit.areGiven() && format().has(OutputFormat.Feature.NATIVE)) {
        document = DocumentFitter.fit(document, DocumentFitter.settingsFor(document), progress);
      }
      notes.addAll(
          writer.write(opened.contents().withDocument(document), output, options, progress));
      notes.addAll(export.notes());
      return notes;
    } catch (RuntimeException | VirtualMachineError e) {
      // Caught here so that the line names the file, and a batch goes on.
      throw new FileException(input, e);
    }
  }
}
