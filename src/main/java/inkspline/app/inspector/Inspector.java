package inkspline.app.inspector;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Section;
import inkspline.app.files.WindowContext;
import inkspline.app.settings.Settings;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A column of folding sections. Which of them are open is remembered. */
public final class Inspector extends ScrollPane {
  private final VBox sections = new VBox();
  private final Settings settings;

  /** Starts with the Page, Brush and Fit sections. */
  public Inspector(WindowContext context, Actions actions, Supplier<Node> brushSection) {
    settings = context.settings();
    setId("inspector");
    setContent(sections);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    add("page", () -> new PageSection(context, actions).node());
    add("brush", brushSection);
    add("fit", () -> new FitSection(context.workspace(), actions).node());
  }

  /** Adds a section, titled {@code section.NAME} in the bundle. */
  public void add(String name, Supplier<Node> content) {
    Section section = new Section(name, content);
    settings.rememberFlag("section." + name, section.openProperty());
    sections.getChildren().add(section);
  }
}
