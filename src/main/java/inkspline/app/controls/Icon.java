package inkspline.app.controls;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;

/** Line drawings on a grid of 20 by 20. Paths load in no time, where an icon font does not. */
public enum Icon {
  PEN(
      "M17 3 10.2 11.6 8.4 9.8Z M8.2 10.4C5.6 10.2 5.4 12.6 5 14 4.7 15.2 3.9 16.2 3 17"
          + " 7 17.2 10 15.4 9.6 11.8"),
  ERASER("M7.5 16.5 3 12 11.5 3.5 17 9 9.5 16.5 M7 8 12.5 13.5 M7.5 16.5H17"),
  SPLITTER(
      "M7.5 7.2 17 15 M7.5 12.8 17 5 M8 5.8A2.4 2.4 0 1 1 8 5.7Z M8 14.3A2.4 2.4 0 1 1 8 14.2Z"),
  SELECT(
      "M7.5 13C13 14.5 17.5 11.5 17.5 8 17.5 5 14 3.5 10 3.5S2.5 5.5 2.5 8.5C2.5 10 3.3 11 4.3"
          + " 11.7 M7.5 12.6A1.7 1.5 0 1 1 7.5 12.5Z M6 14.2C6.5 15.7 5.8 17 4.5 17.5"),
  KNOTS(
      "M4.3 13.5C4.7 10 6 7.3 8.2 6.2 M11.8 6.2C14 7.3 15.3 10 15.7 13.5 M2.5 13.5H6V17H2.5Z"
          + " M8.25 4H11.75V7.5H8.25Z M14 13.5H17.5V17H14Z"),
  UNDO("M7 4 3.5 7.5 7 11 M3.5 7.5H12A4.25 4.25 0 0 1 12 16H8"),
  REDO("M13 4 16.5 7.5 13 11 M16.5 7.5H8A4.25 4.25 0 0 0 8 16H12"),
  EXPORT("M10 12.5V3 M6.5 6.5 10 3 13.5 6.5 M3.5 11.5V16.5H16.5V11.5"),
  PLUS("M10 4.5V15.5 M4.5 10H15.5"),
  CLOSE("M5.5 5.5 14.5 14.5 M14.5 5.5 5.5 14.5"),
  PLAY("M6 3.8 16 10 6 16.2Z"),
  PAUSE("M5.5 4.5H8V15.5H5.5Z M12 4.5H14.5V15.5H12Z"),
  STEP_BACK("M5.5 5V15 M14.5 5 8 10 14.5 15Z"),
  STEP_FORWARD("M14.5 5V15 M5.5 5 12 10 5.5 15Z"),
  LOOP(
      "M3.5 10V9A3 3 0 0 1 6.5 6H16 M13.5 3.5 16 6 13.5 8.5 M16.5 10V11A3 3 0 0 1 13.5 14H4"
          + " M6.5 11.5 4 14 6.5 16.5"),
  NUMBERS("M17.5 10A7.5 7.5 0 1 1 17.5 9.9Z M8.2 7.8 10.3 6.3V13.7"),
  CHEVRON("M8 6 12 10 8 14"),
  PICTURE("M3 4H17V16H3Z M3 14 7.5 9 12 14 M10.5 12.3 13 10 17 14 M13.2 7H13.3"),
  SOLID("M10 2.5 16.5 6V14L10 17.5 3.5 14V6Z M3.5 6 10 9.6 16.5 6 M10 9.6V17.5"),
  INSPECTOR("M3 4H17V16H3Z M12 4V16");

  private static final double SIZE = 20;

  private final String path;

  Icon(String path) {
    this.path = path;
  }

  /** A new node, coloured by the style class {@code icon}. */
  public Node node() {
    SVGPath drawing = new SVGPath();
    drawing.setContent(path);
    drawing.getStyleClass().add("icon");
    return new Group(new Rectangle(SIZE, SIZE, Color.TRANSPARENT), drawing);
  }
}
