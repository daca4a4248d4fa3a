package inkspline.app.files;

import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.format.Formats;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.OutputFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/**
 * Exports to any format of the registry: options, then a place, then the work in the background.
 */
public final class Exporter {
  private static final Messages TEXT = Messages.SHELL;

  private final WindowContext context;
  private final OpenDocument current;
  private final UnaryOperator<ExportOptions> views;

  /** {@code views} adds the options that the panes hold, such as the solid's camera. */
  public Exporter(WindowContext context, OpenDocument current, UnaryOperator<ExportOptions> views) {
    this.context = context;
    this.current = current;
    this.views = views;
  }

  /** An item for each format, with the id {@code export-EXTENSION}. */
  public List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>();
    OutputFormat.Kind kind = OutputFormat.Kind.INK;
    for (OutputFormat format : Formats.outputs()) {
      if (format.kind() != kind) {
        kind = format.kind();
        items.add(new SeparatorMenuItem());
      }
      if (!format.has(OutputFormat.Feature.NATIVE)) {
        MenuItem item = new MenuItem();
        item.setId("export-" + format.extension());
        item.textProperty().bind(Messages.live(() -> nameOf(format) + "…"));
        item.setOnAction(event -> export(format));
        items.add(item);
      }
    }
    return items;
  }

  /** Exports to the format used last. */
  void repeatLast() {
    String last = context.settings().get("export.last", "knots");
    Formats.outputs().stream()
        .filter(format -> format.extension().equals(last))
        .findFirst()
        .ifPresent(this::export);
  }

  private void export(OutputFormat format) {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    String extension = format.extension();
    context.settings().put("export.last", extension);

    ExportForm form =
        new ExportForm(format, current.contents(), workspace.pageIndex(), context.settings());
    Runnable proceed = () -> chooseFile(format, views.apply(form.options()));
    if (form.isEmpty()) {
      proceed.run();
      return;
    }
    String about = "about." + extension;
    Region content = form.node(TEXT.has(about) ? Forms.hint(TEXT.text(about)) : null);
    context
        .dialogs()
        .ask(nameOf(format), content, Answer.accept("export", proceed), Answer.CANCEL)
        .lookup("#button-export")
        .disableProperty()
        .bind(form.invalid());
  }

  private void chooseFile(OutputFormat format, ExportOptions options) {
    Integer page = options.pageIndex();
    String base = current.baseName() + (page == null ? "" : "-" + (page + 1));
    // Never suggest the very file that the ink was imported from.
    boolean clashes = current.name().equalsIgnoreCase(base + "." + format.extension());
    context.askWhere(
        TEXT.get("menu.export"),
        new Kind(nameOf(format), List.of(format.extension())),
        clashes ? base + "-export" : base,
        file -> write(file, options));
  }

  private void write(Path file, ExportOptions options) {
    Contents contents = current.contents();
    String name = WindowContext.nameOf(file);
    context
        .tasks()
        .write(
            TEXT.get("export.running", name),
            progress -> InkFiles.save(contents, file, options, progress),
            notes -> context.report(TEXT.get("export.done", name), notes),
            context.complaint("export.failed", name));
  }

  private static String nameOf(OutputFormat format) {
    return TEXT.getOr("format." + format.extension(), format.name());
  }
}
