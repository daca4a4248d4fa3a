package inkspline.app.pages;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.Workers;
import inkspline.app.settings.Settings;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.edit.compose.Composer;
import inkspline.edit.compose.Composer.Composition;
import inkspline.edit.compose.Layout;
import inkspline.ink.Document;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A text and its layout, beside a picture of how it comes out in a hand. */
final class ComposeForm {
  private static final int PREVIEW_SIDE = 300;

  private enum Direction {
    ROWS,
    COLUMNS
  }

  /** What to set. */
  record Request(Document hand, String text, Layout layout) {
    Composition compose() {
      return Composer.compose(hand, text, layout);
    }
  }

  private record Preview(int @Nullable [] pixels, String remark) {}

  private final Document hand;
  private final Settings settings;
  private final TextArea text = Forms.named("pages.text", new TextArea());
  private final Choice<Direction> direction;
  private final DoubleProperty size = new SimpleDoubleProperty(Layout.DEFAULT.size());
  private final DoubleProperty spacing = new SimpleDoubleProperty();
  private final DoubleProperty lineLength = new SimpleDoubleProperty();
  private final ImageView picture = new ImageView();
  private final SimpleStringProperty remark = new SimpleStringProperty();
  private final SimpleBooleanProperty ready = new SimpleBooleanProperty();
  private final LatestTask<Request, Preview> previews =
      new LatestTask<>(Workers.serial("compose"), ComposeForm::preview, this::show);

  ComposeForm(Document hand, Settings settings) {
    this.hand = hand;
    this.settings = settings;
    direction = Forms.choice("compose.direction", List.of(Direction.values()), this::turned);
    direction.setValue(settings.choice("compose.direction", Direction.ROWS));
    text.setPrefRowCount(3);
    text.setWrapText(true);
    text.textProperty().addListener((property, old, now) -> refresh());
    remark.set(Messages.SHELL.get("compose.hint"));
  }

  Node node() {
    VBox controls =
        Forms.form(
            text,
            Forms.row("compose.direction", direction),
            slider("line", lineLength, SliderScale.fromZero(8, 100), Math::rint),
            slider(
                "spacing", spacing, SliderScale.linear(-0.5, 1), to -> Math.rint(100 * to) / 100),
            slider("size", size, SliderScale.logarithmic(10, 2000), to -> to));
    controls.setPrefWidth(0);
    HBox.setHgrow(controls, Priority.ALWAYS);
    picture.setFitWidth(PREVIEW_SIDE);
    picture.setFitHeight(PREVIEW_SIDE);
    StackPane sheet = new StackPane(picture);
    sheet.getStyleClass().add("thumbnail");
    sheet.setMaxHeight(PREVIEW_SIDE);
    Label hint = Forms.hint(remark);
    hint.setId("compose-remark");
    HBox columns = new HBox(controls, sheet);
    columns.getStyleClass().add("compose");
    VBox form = Forms.form(columns, hint);
    form.setMinWidth(2 * PREVIEW_SIDE + 20);
    return form;
  }

  void focus() {
    text.requestFocus();
  }

  /** Whether at least one character of the text can be set. */
  ReadOnlyBooleanProperty readyProperty() {
    return ready;
  }

  Request request() {
    boolean vertical = direction.getValue() == Direction.COLUMNS;
    Layout layout = new Layout(vertical, size.get(), spacing.get(), (int) lineLength.get());
    return new Request(hand, text.getText(), layout);
  }

  static String missing(Composition composition) {
    return Messages.SHELL.get("compose.missing", String.join(" ", composition.missing()));
  }

  private NumberSlider slider(
      String name, DoubleProperty value, SliderScale scale, DoubleUnaryOperator rounding) {
    settings.rememberNumber("compose." + name, value, scale.min(), scale.max());
    NumberSlider slider = Forms.slider("compose." + name, scale, value::set);
    slider.setRounding(rounding);
    slider.setValue(value.get());
    value.addListener((property, old, now) -> refresh());
    return slider;
  }

  private void turned(Direction to) {
    settings.put("compose.direction", to);
    refresh();
  }

  private void refresh() {
    previews.offer(request());
  }

  private static Preview preview(Request request) {
    try {
      Composition set = request.compose();
      int[] pixels = new Thumbnail(2 * PREVIEW_SIDE).paint(set.document().pages().get(0));
      return new Preview(pixels, set.missing().isEmpty() ? "" : missing(set));
    } catch (IllegalArgumentException nothingToSet) {
      return new Preview(null, request.text().isBlank() ? "" : Messages.SHELL.get("compose.none"));
    }
  }

  private void show(Preview preview) {
    int[] pixels = preview.pixels();
    picture.setImage(pixels == null ? null : Thumbnail.imageOf(pixels));
    remark.set(preview.remark().isEmpty() ? Messages.SHELL.get("compose.hint") : preview.remark());
    ready.set(pixels != null);
  }
}
