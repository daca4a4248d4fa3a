package inkspline.app.practice;

import inkspline.app.text.Messages;
import inkspline.practice.Verdict;
import java.net.URL;
import java.util.Objects;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;

/** This package's texts and style sheet. */
final class Texts {
  static final Messages TEXT = new Messages("practice");

  private Texts() {}

  static Button button(String key, Runnable work) {
    Button button = new Button();
    button.setId("practice-" + key.replace('.', '-'));
    button.textProperty().bind(TEXT.text(key));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> work.run());
    return button;
  }

  static String scoreOf(Verdict verdict, int misses) {
    return TEXT.get("score", verdict.score(), verdict.shape(), verdict.balance(), misses);
  }

  static void style(Parent node, String styleClass) {
    URL sheet = Objects.requireNonNull(Texts.class.getResource("practice.css"));
    node.getStylesheets().add(sheet.toExternalForm());
    node.getStyleClass().add(styleClass);
  }
}
