package inkspline.app.pages;

import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.format.text.Colours;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Tracing;
import java.util.concurrent.Executor;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One page's thumbnail, number and label. Its item is the page's index. */
@SuppressWarnings("ReferenceEquality")
final class PageCell extends ListCell<Integer> {
  private static final int SIDE = 72;

  private final Workspace workspace;
  private final Region sheet = new Region();
  private final ImageView ink = new ImageView();
  private final Label model = new Label();
  private final Label caption = new Label();
  private final VBox card;
  private final LatestTask<Page, int[]> painter;
  private final InvalidationListener onChange = observable -> refresh();
  private @Nullable Page shown;

  PageCell(Workspace workspace, Executor worker) {
    this.workspace = workspace;
    // Twice the size shown, so that it is sharp at 200%.
    Thumbnail thumbnail = new Thumbnail(2 * SIDE);
    painter =
        new LatestTask<>(
            worker, thumbnail::paint, pixels -> ink.setImage(Thumbnail.imageOf(pixels)));
    ink.setFitWidth(SIDE);
    ink.setFitHeight(SIDE);
    model.getStyleClass().add("model");
    caption.getStyleClass().add("caption");
    caption.setMaxWidth(SIDE);
    StackPane square = new StackPane(sheet, model, ink);
    square.setMinSize(SIDE, SIDE);
    square.setMaxSize(SIDE, SIDE);
    sheet.getStyleClass().add("thumbnail");
    card = new VBox(square, caption);
    card.getStyleClass().add("card");
    // Weak, because a list drops its cells without telling them.
    workspace.documentProperty().addListener(new WeakInvalidationListener(onChange));
    Messages.language().addListener(new WeakInvalidationListener(onChange));
  }

  @Override
  protected void updateItem(@Nullable Integer index, boolean empty) {
    super.updateItem(index, empty);
    refresh();
  }

  private void refresh() {
    Integer index = getItem();
    if (index == null || index >= workspace.documentProperty().get().pages().size()) {
      setGraphic(null);
      shown = null;
      return;
    }
    Page page = workspace.documentProperty().get().pages().get(index);
    String label = page.label().replaceAll("\\s+", " ");
    setGraphic(card);
    caption.setText((index + 1) + (label.isEmpty() ? "" : "  " + label));
    setAccessibleText(Messages.SHELL.get("pages.page", index + 1, label));
    boolean blank = page.strokes().isEmpty();
    model.setText(blank && page.tracing() instanceof Tracing.Text text ? text.text() : "");
    if (page != shown) {
      show(page);
    }
  }

  private void show(Page page) {
    shown = page;
    Box extent = page.extent();
    sheet.setMaxSize(
        SIDE * extent.width() / extent.longerSide(), SIDE * extent.height() / extent.longerSide());
    Integer paper = page.paperArgb();
    sheet.setStyle(paper == null ? "" : "-ink-paper: " + Colours.rgba(paper) + ";");
    ink.setVisible(!page.strokes().isEmpty() || page.paper() == Paper.RULED);
    if (ink.isVisible()) {
      painter.offer(page);
    } else {
      ink.setImage(null);
    }
  }
}
