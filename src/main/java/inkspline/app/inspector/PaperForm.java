package inkspline.app.inspector;

import inkspline.app.brushes.InkMixer;
import inkspline.app.controls.Argb;
import inkspline.app.controls.Choice;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.files.WindowContext;
import inkspline.app.model.InkContrast;
import inkspline.app.model.PageSize;
import inkspline.app.model.Ruling;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** The page's guide lines, line spacing, real size and colour. */
public final class PaperForm {
  /** The setting that holds the standard size chosen last for a ruled page. */
  public static final String NOTE_PAPER = "paper.notes";

  private static final Messages TEXT = Messages.SHELL;
  private static final int WHITE = 0xffffffff;
  private static final List<Map.Entry<String, Integer>> COLOURS =
      List.of(
          Map.entry("white", WHITE),
          Map.entry("cream", 0xfff6ecd0),
          Map.entry("red", 0xffcf3f30),
          Map.entry("green", 0xff24413a),
          Map.entry("black", 0xff1c1c1e));
  private static final double SWATCH_RADIUS = 8;

  /** The closest spacing that the slider offers gives this many rows. */
  private static final double MAX_ROWS = 100;

  private final WindowContext context;
  private final Workspace workspace;
  private final Choice<Paper> guides;
  private final NumberSlider spacing;

  PaperForm(WindowContext context) {
    this.context = context;
    workspace = context.workspace();
    guides =
        Forms.choice(
            "paper", List.of(Paper.values()), to -> workspace.editPage(page -> page.withPaper(to)));
    spacing =
        new NumberSlider(
            "paper-spacing",
            following(
                () ->
                    TEXT.get(
                        workspace.page().mmPerUnit() == null
                            ? "paper.spacing"
                            : "paper.spacing.mm")),
            SliderScale.logarithmic(1, MAX_ROWS),
            to -> workspace.adjustPage("spacing", page -> page.withLineSpacing(to / unitOf(page))));
    workspace.pageProperty().subscribe(this::show);
  }

  Node node() {
    Button everywhere = Forms.named("paper.all", new Button());
    everywhere.textProperty().bind(TEXT.text("paper.all"));
    everywhere.setMaxWidth(Double.MAX_VALUE);
    everywhere.setOnAction(event -> useOnAllPages());
    return Forms.form(
        Forms.row("paper", guides),
        Forms.shownWhen(guides.valueProperty().isEqualTo(Paper.RULED), spacing),
        Forms.row("paper.size", sizeMenu()),
        Forms.row("paper.colour", colourMenu()),
        Forms.shownWhen(
            workspace.documentProperty().map(document -> document.pages().size() > 1), everywhere));
  }

  private void show(Page page) {
    guides.setValue(page.paper());
    if (page.paper() == Paper.RULED) {
      double height = page.frame().height() * unitOf(page);
      spacing.setScale(SliderScale.logarithmic(height / MAX_ROWS, height));
      spacing.setValue(Ruling.spacingOf(page) * unitOf(page));
    }
  }

  private MenuButton sizeMenu() {
    MenuButton menu =
        menu(
            () ->
                PageSize.of(workspace.page())
                    .map(PageSize::title)
                    .orElse(TEXT.get("paper.size.none")));
    for (PageSize.Standard standard : PageSize.Standard.values()) {
      MenuItem item = new MenuItem(standard.size().title());
      item.setOnAction(event -> resize(standard));
      menu.getItems().add(item);
    }
    menu.getItems().addAll(new SeparatorMenuItem(), item("paper.size.other", this::askSize));
    return menu;
  }

  private void resize(PageSize.Standard standard) {
    if (workspace.page().paper() == Paper.RULED) {
      context.settings().put(NOTE_PAPER, standard);
    }
    workspace.editPage(standard.size()::applyTo);
  }

  private void askSize() {
    SizeForm form = new SizeForm(workspace.page());
    context
        .dialogs()
        .ask(
            TEXT.get("paper.size.heading"),
            form.node(),
            Answer.accept("use", () -> workspace.editPage(form.size()::applyTo)),
            Answer.CANCEL);
  }

  private MenuButton colourMenu() {
    MenuButton menu = menu(() -> TEXT.get("paper.colour." + nameOf(workspace.page().paperArgb())));
    menu.getItems().add(item("paper.colour.none", () -> recolour(null)));
    for (Map.Entry<String, Integer> colour : COLOURS) {
      MenuItem item = item("paper.colour." + colour.getKey(), () -> recolour(colour.getValue()));
      item.setGraphic(new Circle(SWATCH_RADIUS, Argb.toColour(colour.getValue())));
      item.getGraphic().getStyleClass().add("paper-dot");
      menu.getItems().add(item);
    }
    menu.getItems().addAll(new SeparatorMenuItem(), item("paper.colour.other", this::askColour));
    return menu;
  }

  private void askColour() {
    InkMixer mixer =
        InkMixer.opaque(Objects.requireNonNullElse(workspace.page().paperArgb(), WHITE));
    context
        .dialogs()
        .ask(
            TEXT.get("paper.colour.heading"),
            mixer.node(),
            Answer.accept("use", () -> recolour(mixer.argb())),
            Answer.CANCEL);
  }

  private void recolour(@Nullable Integer argb) {
    workspace.editPage(page -> InkContrast.recoloured(page, argb));
  }

  private void useOnAllPages() {
    Page source = workspace.page();
    workspace.edit(document -> document.mapPages(page -> onPaperOf(source, page)));
  }

  private static Page onPaperOf(Page source, Page page) {
    Page sized = PageSize.of(source).map(size -> size.applyTo(page)).orElse(page);
    Double spacing = source.lineSpacing();
    return InkContrast.recoloured(sized, source.paperArgb())
        .withPaper(source.paper())
        .withLineSpacing(
            spacing == null ? null : spacing * (sized.frame().height() / source.frame().height()));
  }

  private MenuButton menu(Supplier<String> text) {
    MenuButton menu = new MenuButton();
    menu.getStyleClass().add("choice");
    menu.textProperty().bind(following(text));
    return menu;
  }

  /** A text that follows the page in view and the language. */
  private StringBinding following(Supplier<String> text) {
    return Bindings.createStringBinding(text::get, workspace.pageProperty(), Messages.language());
  }

  private static MenuItem item(String key, Runnable action) {
    MenuItem item = new MenuItem();
    item.textProperty().bind(TEXT.text(key));
    item.setOnAction(event -> action.run());
    return item;
  }

  private static String nameOf(@Nullable Integer argb) {
    return COLOURS.stream()
        .filter(colour -> colour.getValue().equals(argb))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(argb == null ? "none" : "custom");
  }

  /** A page unit in the unit that is shown: millimetres, where the page has a real size. */
  private static double unitOf(Page page) {
    return Objects.requireNonNullElse(page.mmPerUnit(), 1.0);
  }
}
