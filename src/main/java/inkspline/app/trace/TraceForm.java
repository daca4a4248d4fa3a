package inkspline.app.trace;

import static inkspline.app.trace.TraceFlow.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Tooltips;
import inkspline.app.model.Workers;
import inkspline.app.settings.Settings;
import inkspline.app.tasks.LatestTask;
import inkspline.ink.Progress;
import inkspline.practice.model.Models;
import inkspline.scan.Scan;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Segmenter;
import inkspline.scan.layout.Transcript;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks what a picture says, and shows meanwhile which ink each character would get. */
final class TraceForm {
  private static final double CONTROLS_WIDTH = 280;
  private static final int MAX_NAMED = 30;

  private enum Direction {
    ROWS,
    COLUMNS
  }

  private final Scan scan;
  private final TextArea text = new TextArea();
  private final Choice<Direction> direction;
  private final CheckBox split = new CheckBox(TEXT.get("split"));
  private final SimpleStringProperty remark = new SimpleStringProperty(TEXT.get("hint"));
  private final CellView view;
  private final LatestTask<Transcript, Segmentation> previews =
      new LatestTask<>(Workers.serial("segment"), this::segment, this::show);

  TraceForm(Scan scan, Image picture, Settings settings) {
    this.scan = scan;
    view = new CellView(picture, scan);
    direction =
        Forms.choice(
            "compose.direction",
            List.of(Direction.values()),
            to -> {
              settings.put("trace.direction", to);
              refresh();
            });
    direction.setValue(settings.choice("trace.direction", Direction.ROWS));
    text.setId("trace-text");
    text.setPromptText(TEXT.get("text"));
    text.setAccessibleText(TEXT.get("text"));
    text.setPrefRowCount(6);
    text.setWrapText(true);
    split.setId("trace-split");
    split.setDisable(true);
    Tooltips.install(split, TEXT.text("split.tip"));
    text.textProperty().subscribe(this::refresh);
    view.marks().subscribe(this::refresh);
  }

  Node node() {
    Label hint = Forms.hint(remark);
    hint.setId("trace-remark");
    VBox controls = Forms.form(text, Forms.row("compose.direction", direction), split, hint);
    controls.setMinWidth(CONTROLS_WIDTH);
    controls.setPrefWidth(CONTROLS_WIDTH);
    HBox columns = new HBox(view, controls);
    columns.getStyleClass().add("compose");
    columns.setMinWidth(view.getMinWidth() + CONTROLS_WIDTH + 20);
    return columns;
  }

  /** Fills in what was given for this picture before. */
  void restore(Transcript earlier, boolean wasSplit) {
    direction.setValue(earlier.vertical() ? Direction.COLUMNS : Direction.ROWS);
    text.setText(earlier.text());
    view.marks().setAll(earlier.marked());
    split.setSelected(wasSplit);
  }

  void focus() {
    text.requestFocus();
  }

  Transcript transcript() {
    return new Transcript(text.getText(), direction.getValue() == Direction.COLUMNS, view.marks());
  }

  boolean isSplit() {
    return split.isSelected() && !split.isDisabled();
  }

  static String labels(List<Cell> cells) {
    return cells.stream().limit(MAX_NAMED).map(Cell::label).collect(Collectors.joining(" "))
        + (cells.size() > MAX_NAMED ? " …" : "");
  }

  private void refresh() {
    split.setDisable(Models.charactersOf(text.getText()).isEmpty());
    remark.set(TEXT.get("working"));
    previews.offer(transcript());
  }

  private Segmentation segment(Transcript transcript) {
    return Segmenter.segment(
        scan.strokes(), transcript, TraceFlow.modelsFor(transcript.text()), Progress.NONE);
  }

  private void show(Segmentation found) {

    view.show(found.hasText() ? found.cells() : List.of());
    List<Cell> missing = found.mismatches().stream().filter(Cell::isMissing).toList();
    int extra = found.mismatches().size() - missing.size();
    StringJoiner words = new StringJoiner("\n\n");
    if (found.vertical() != transcript().vertical()) {
      words.add(TEXT.get(found.vertical() ? "columns" : "rows"));
    }
    if (!missing.isEmpty()) {
      words.add(TEXT.get("missing", labels(missing)));
    }
    if (extra > 0) {
      words.add(TEXT.get("extra", extra));
    }
    if (found.hasText() && found.mismatches().isEmpty()) {
      words.add(TEXT.get("matched", found.cells().stream().filter(cell -> !cell.speck()).count()));
    }
    remark.set(words.add(TEXT.get(found.hasText() ? "mend" : "hint")).toString());
  }
}
