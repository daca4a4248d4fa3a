package inkspline.app.pages;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Icon;
import inkspline.app.model.PageList;
import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.ink.Page;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * The strip of thumbnails. Only those in sight exist, so its cost does not grow with the document.
 * It declares the {@code page} actions.
 */
public final class PagesPane extends VBox {
  private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");
  private static final double CELL_HEIGHT = 104;

  private final Workspace workspace;
  private final PageList edits;
  private final ListView<Integer> list = new ListView<>();
  private final Executor thumbnails = Workers.serial("thumbnails");
  private boolean following;

  public PagesPane(Workspace workspace, Actions actions, Dialogs dialogs) {
    this.workspace = workspace;
    edits = new PageList(workspace);
    declare(actions, dialogs);
    list.setId("pages");
    list.accessibleTextProperty().bind(Messages.SHELL.text("pages"));
    list.setFixedCellSize(CELL_HEIGHT);
    list.setCellFactory(view -> newCell());
    list.getSelectionModel()
        .selectedIndexProperty()
        .addListener((property, old, index) -> chosen(index.intValue()));
    list.setOnContextMenuRequested(
        event -> {
          if (list.getContextMenu() == null) {
            ContextMenu menu = new ContextMenu();
            menu.getItems().setAll(actions.items("page.duplicate page.up page.down - page.delete"));
            list.setContextMenu(menu);
            menu.show(list, event.getScreenX(), event.getScreenY());
          }
        });
    setVgrow(list, Priority.ALWAYS);
    ButtonBase add = actions.button("page.fresh");
    add.setMaxWidth(Double.MAX_VALUE);
    getStyleClass().add("pages-pane");
    getChildren().addAll(list, add);
    workspace.documentProperty().addListener((property, old, document) -> follow(false));
    workspace.turnsProperty().addListener((property, old, turns) -> follow(true));
    follow(false);
  }

  private void declare(Actions actions, Dialogs dialogs) {
    BooleanBinding hasPrevious = workspace.pageIndexProperty().greaterThan(0);
    BooleanBinding hasNext =
        Bindings.createBooleanBinding(
            () ->
                workspace.pageIndexProperty().get() + 1
                    < workspace.documentProperty().get().pages().size(),
            workspace.pageIndexProperty(),
            workspace.documentProperty());
    actions.add("page.fresh", edits::moveOn).icon(Icon.PLUS).keys("N");
    actions.add("page.add", edits::add).keys("Shift+N");
    actions.add("page.text", () -> askForText(dialogs));
    actions.add("page.duplicate", edits::duplicate).keys("Shortcut+D");
    actions.add("page.delete", edits::delete).keys("Shortcut+Shift+Delete");
    actions.add("page.up", () -> moveBy(-1)).keys("Alt+Page Up").enabledWhen(hasPrevious);
    actions.add("page.down", () -> moveBy(1)).keys("Alt+Page Down").enabledWhen(hasNext);
    actions.add("page.previous", () -> turnBy(-1)).keys("Page Up").enabledWhen(hasPrevious);
    actions.add("page.next", () -> turnBy(1)).keys("Page Down").enabledWhen(hasNext);
    actions
        .add("page.first", () -> workspace.showPage(0))
        .keys("Shortcut+Home")
        .enabledWhen(hasPrevious);
    actions
        .add("page.last", () -> workspace.showPage(Integer.MAX_VALUE))
        .keys("Shortcut+End")
        .enabledWhen(hasNext);
    actions.add("page.find", () -> askForPage(dialogs)).keys("Shortcut+G");
  }

  private void askForPage(Dialogs dialogs) {
    TextField wanted = new TextField();
    dialogs.ask(
        Messages.SHELL.get("pages.find.heading"),
        Forms.row("pages.find", wanted),
        Answer.accept("go", () -> goTo(wanted.getText().strip())),
        Answer.CANCEL);
    wanted.requestFocus();
  }

  /** Goes to a page's number or, failing that, to the next page whose label holds the text. */
  private void goTo(String wanted) {
    List<Page> pages = workspace.document().pages();
    int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
    if (number >= 1 && number <= pages.size()) {
      workspace.showPage(number - 1);
      return;
    }
    IntStream.rangeClosed(1, pages.size())
        .map(step -> (workspace.pageIndex() + step) % pages.size())
        .filter(index -> pages.get(index).label().contains(wanted))
        .findFirst()
        .ifPresentOrElse(
            workspace::showPage,
            () -> workspace.notices().inform(Messages.SHELL.get("pages.find.none", wanted)));
  }

  private void askForText(Dialogs dialogs) {
    TextField text = Forms.named("pages.text", new TextField());
    CheckBox traced = Forms.check("pages.traced", true);
    dialogs.ask(
        Messages.SHELL.get("pages.text.heading"),
        Forms.form(Forms.hint(Messages.SHELL.text("pages.text.hint")), text, traced),
        Answer.accept("add", () -> edits.addFor(text.getText(), traced.isSelected())),
        Answer.CANCEL);
    text.requestFocus();
  }

  private void moveBy(int step) {
    edits.move(workspace.pageIndex(), workspace.pageIndex() + step);
  }

  private void turnBy(int step) {
    workspace.showPage(workspace.pageIndex() + step);
  }

  private PageCell newCell() {
    PageCell cell = new PageCell(workspace, thumbnails);
    cell.setOnDragDetected(event -> cell.startFullDrag());
    cell.setOnMouseDragEntered(
        event ->
            cell.pseudoClassStateChanged(
                DROP_TARGET, event.getGestureSource() instanceof PageCell));
    cell.setOnMouseDragExited(event -> cell.pseudoClassStateChanged(DROP_TARGET, false));
    cell.setOnMouseDragReleased(
        event -> {
          // The press showed the dragged page; its cell may since have been scrolled to another.
          if (event.getGestureSource() instanceof PageCell source && !source.isEmpty()) {
            edits.move(
                workspace.pageIndex(), Math.min(cell.getIndex(), list.getItems().size() - 1));
          }
        });
    return cell;
  }

  private void chosen(int index) {
    if (!following && index >= 0) {
      workspace.showPage(index);
    }
  }

  private void follow(boolean turned) {
    following = true;
    int count = workspace.document().pages().size();
    int listed = list.getItems().size();
    if (count < listed) {
      list.getItems().remove(count, listed);
    } else if (count > listed) {
      list.getItems().addAll(IntStream.range(listed, count).boxed().toList());
    }
    if (list.getSelectionModel().getSelectedIndex() != workspace.pageIndex()) {
      list.getSelectionModel().select(workspace.pageIndex());
    }
    following = false;
    if (turned) {
      reveal(workspace.pageIndex());
    }
  }

  /** Scrolls no further than is needed, unlike {@link ListView#scrollTo(int)}. */
  private void reveal(int index) {
    list.layout();
    if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      double hidden = list.getItems().size() * CELL_HEIGHT - flow.getHeight();
      if (hidden > 0) {
        double top = index * CELL_HEIGHT;
        double offset = Math.max(flow.getPosition() * hidden, top + CELL_HEIGHT - flow.getHeight());
        flow.setPosition(Math.min(offset, top) / hidden);
      }
    }
  }
}
