package inkspline.app.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.scan.Scan;
import inkspline.scan.layout.Cell;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** A picture with a labelled box round each character. Dragging marks a character by hand. */
final class CellView extends ScrollPane {
  private static final double MAX_WIDTH = 760;
  private static final double MIN_WIDTH = 360;
  private static final double HEIGHT = 440;

  /**
   * The picture scrolls if fitting it in would make its pen finer, or itself narrower, than these.
   */
  private static final double MIN_PEN_PX = 2.5;

  private static final double MIN_PICTURE_WIDTH = 200;

  private static final double MIN_DRAG_PX = 4;
  private static final double BOX_MARGIN_PX = 2;
  private static final double LABEL_OFFSET_PX = 9;

  private final double scale;
  private final Group cells = new Group();
  private final Group marked = new Group();
  private final ObservableList<Box> marks = FXCollections.observableArrayList();
  private Point pressed = new Point(0, 0);

  CellView(Image picture, Scan scan) {
    Box sheet = scan.sheet();
    scale =
        Math.max(
            Math.max(MIN_PEN_PX / scan.penWidth(), MIN_PICTURE_WIDTH / sheet.width()),
            Math.min(MAX_WIDTH / sheet.width(), HEIGHT / sheet.height()));
    ImageView photograph = new ImageView(picture);
    photograph.setFitWidth(Math.floor(scale * sheet.width()));
    photograph.setFitHeight(Math.floor(scale * sheet.height()));
    cells.setMouseTransparent(true);
    Pane layers = new Pane(photograph, cells, marked);
    layers.setMinSize(photograph.getFitWidth(), photograph.getFitHeight());
    layers.setMaxSize(photograph.getFitWidth(), photograph.getFitHeight());
    layers.setId("trace-picture-view");
    layers.setCursor(Cursor.CROSSHAIR);
    layers.setOnMousePressed(event -> pressed = pointOf(event));
    layers.setOnMouseDragged(event -> showMarks(List.of(dragged(event))));
    layers.setOnMouseReleased(this::release);
    marks.subscribe(() -> showMarks(List.of()));

    setId("trace-preview");
    setAccessibleText(TraceFlow.TEXT.get("picture"));
    setContent(new StackPane(layers));
    setFitToWidth(true);
    setFitToHeight(true);
    setMinSize(
        Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, photograph.getFitWidth()) + 2 * BOX_MARGIN_PX),
        HEIGHT + 2 * BOX_MARGIN_PX);
    setPrefSize(getMinWidth(), getMinHeight());
  }

  /** The user's boxes, in page units. */
  ObservableList<Box> marks() {
    return marks;
  }

  void show(List<Cell> found) {
    cells.getChildren().clear();
    Point previous = new Point(0, 0);
    for (Cell cell : found) {
      if (cell.isMissing()) {
        // It is shown where it was expected: just after the character before it.
        add(label(cell.label(), previous), true);
      } else if (!cell.speck()) {
        Box box = cell.reach().grownBy(BOX_MARGIN_PX / scale);
        add(rectangle(box, "cell-box"), cell.isExtra());
        add(
            label(cell.isExtra() ? "?" : cell.label(), new Point(box.minX(), box.minY())),
            cell.isExtra());
        previous = new Point(box.maxX(), box.maxY());
      }
    }
  }

  private void add(Node node, boolean mismatch) {
    if (mismatch) {
      node.getStyleClass().add("mismatch");
    }
    cells.getChildren().add(node);
  }

  private Label label(String text, Point at) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.getStyleClass().add("cell-label");
    label.relocate(
        Math.max(0, scale * at.x() - LABEL_OFFSET_PX),
        Math.max(0, scale * at.y() - LABEL_OFFSET_PX));
    return label;
  }

  private void release(MouseEvent event) {
    Box box = dragged(event);
    if (box.longerSide() * scale >= MIN_DRAG_PX) {
      marks.add(box);
    } else {
      marks.removeIf(mark -> mark.contains(box));
      showMarks(List.of());
    }
  }

  private void showMarks(List<Box> unfinished) {
    marked
        .getChildren()
        .setAll(
            Stream.concat(marks.stream(), unfinished.stream())
                .map(box -> rectangle(box, "mark"))
                .toList());
  }

  private Box dragged(MouseEvent event) {
    Point now = pointOf(event);
    return Box.around(new double[] {pressed.x(), now.x()}, new double[] {pressed.y(), now.y()});
  }

  private Point pointOf(MouseEvent event) {
    return new Point(event.getX() / scale, event.getY() / scale);
  }

  private Rectangle rectangle(Box box, String styleClass) {
    Rectangle rectangle =
        new Rectangle(
            scale * box.minX(), scale * box.minY(), scale * box.width(), scale * box.height());
    rectangle.getStyleClass().add(styleClass);
    return rectangle;
  }
}
