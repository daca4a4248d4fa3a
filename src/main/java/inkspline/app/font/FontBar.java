package inkspline.app.font;

import static inkspline.app.font.NewFontForm.TEXT;

import inkspline.app.controls.Images;
import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.edit.compose.Scripts;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A line of sample text in the font so far, and what is missing. Shown only for a font's pages. */
public final class FontBar extends HBox {
  private static final String PANGRAM = "The quick brown fox jumps over the lazy dog.";
  private static final String IROHA = "いろはにほへと　ちりぬるを　アイウエオ";

  /** How many of the hand's labels make its sample, and how many missing ones are named. */
  private static final int MOST_LABELS = 40;

  private record Request(Document hand, String text) {}

  private final Workspace workspace;
  private final TextField text = new TextField();
  private final Label progress = new Label();
  private final ImageView picture = new ImageView();
  private final LatestTask<Request, FontSample> samples =
      new LatestTask<>(
          Workers.serial("font-sample"),
          request -> FontSample.of(request.hand(), request.text()),
          this::show);

  public FontBar(Workspace workspace) {
    this.workspace = workspace;
    setId("font-bar");
    text.setId("font-sample-text");
    text.accessibleTextProperty().bind(TEXT.text("sample"));
    progress.setId("font-progress");
    progress.getStyleClass().add("hint");
    picture.setId("font-sample");
    picture.setPreserveRatio(true);
    picture.setFitHeight(FontSample.HEIGHT_PX / 2.0);
    StackPane paper = new StackPane(picture);
    paper.getStyleClass().add("thumbnail");
    paper.setMinSize(0, picture.getFitHeight());
    paper.setPrefWidth(0);
    picture.fitWidthProperty().bind(paper.widthProperty());
    setHgrow(paper, Priority.ALWAYS);
    getChildren().addAll(new VBox(text, progress), paper);
    managedProperty().bind(visibleProperty());
    text.textProperty().addListener((property, old, now) -> refresh());
    workspace.documentProperty().subscribe(document -> refresh());
  }

  private void refresh() {
    Document hand = workspace.document();
    setVisible(hand.pages().stream().anyMatch(page -> page.paper() == Paper.LATIN));
    if (isVisible()) {
      text.setPromptText(usualText(hand));
      samples.offer(
          new Request(hand, text.getText().isBlank() ? text.getPromptText() : text.getText()));
    }
  }

  private static String usualText(Document hand) {
    List<String> labels =
        hand.pages().stream()
            .map(Page::label)
            .filter(label -> !label.isBlank())
            .distinct()
            .toList();
    for (String known : List.of(PANGRAM, IROHA)) {
      if (known
          .chars()
          .filter(Character::isLetter)
          .allMatch(c -> labels.contains(Character.toString(c)))) {
        return known;
      }
    }
    return labels.stream()
        .limit(MOST_LABELS)
        .map(label -> Scripts.length(label) > 1 ? label + " " : label)
        .collect(Collectors.joining());
  }

  private void show(FontSample sample) {
    BufferedImage pixels = sample.picture();
    picture.setImage(pixels == null ? null : Images.of(pixels));
    String missing = sample.missing().stream().limit(MOST_LABELS).collect(Collectors.joining(" "));
    String key = missing.isEmpty() ? "complete" : "progress";
    progress
        .textProperty()
        .bind(Messages.live(() -> TEXT.get(key, sample.written(), sample.labels(), missing)));
  }
}
