package inkspline.format.sms;

import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.geometry.ControlNet;
import inkspline.ink.Limits;
import inkspline.solid.SmsSurface;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one SMS file. A row of a block starts on a new line, and may go on over further ones. */
final class SmsReader {
  private static final List<String> BORDERS = List.of("upper", "lower", "left", "right");
  private static final int CONTROL_NUMBERS = 8;

  private final NumberLines lines;
  private long quadrilaterals;

  /**
   * A block that lacks a row takes one from the next, and the file fails only later. Blank lines
   * are allowed anywhere, but one inside a block then tells where the fault really is.
   */
  private @Nullable FormatException shortBlock;

  SmsReader(Reader text) throws IOException {
    lines = new NumberLines(text);
  }

  List<SmsSurface> read() throws IOException {
    double[] first = lines.next(1);
    if (first.length != 1) {
      throw refusal("the first line must hold the number of surfaces, alone");
    }
    int count = whole(first[0], 1, "the number of surfaces");
    List<SmsSurface> surfaces = new ArrayList<>();
    while (surfaces.size() < count) {
      double[] control = lines.next(CONTROL_NUMBERS);
      if (control.length == 0) {
        throw outOfStep("the file ends after " + surfaces.size() + " of " + count + " surfaces");
      }
      surfaces.add(surface(control, surfaces.size() + 1));
    }
    if (lines.next(0).length > 0) {
      throw refusal("more follows the " + Phrases.count(count, "surface") + " that it announces");
    }
    return surfaces;
  }

  private SmsSurface surface(double[] control, int number) throws IOException {
    if (control.length != CONTROL_NUMBERS || Arrays.stream(control).anyMatch(n -> n % 1 != 0)) {
      throw outOfStep("surface " + number + " must start with a line of 8 whole numbers");
    }
    for (int side = 0; side < BORDERS.size(); side++) {
      if (control[side] != SmsFormat.TRIPLE_VERTICES) {
        throw outOfStep(
            "unknown border code "
                + Decimals.exact(control[side])
                + " for the "
                + BORDERS.get(side)
                + " border; only 3, triple vertices, is defined");
      }
    }
    shortBlock = null;
    int pointsAcross = whole(control[4], 2, "the number of points on a patch's side");
    int pointsAlong = whole(control[5], 2, "the number of points on a patch's side");
    int rows = whole(control[6], 2, "the number of rows");
    int columns = whole(control[7], 2, "the number of columns");
    double asked = (rows + 1.0) * (pointsAcross - 1) * (columns + 1.0) * (pointsAlong - 1);
    if (asked > SmsFormat.MAX_QUADRILATERALS - quadrilaterals) {
      throw refusal(SmsFormat.OVER_LIMIT);
    }
    quadrilaterals += (long) asked;
    double[] vertices = new double[3 * rows * columns];
    for (int axis = 0; axis < 3; axis++) {
      block(vertices, axis, rows, "the " + "xyz".charAt(axis) + " block of surface " + number);
    }
    return new SmsSurface(new ControlNet(rows, vertices), pointsAcross, pointsAlong);
  }

  private void block(double[] vertices, int axis, int rows, String name) throws IOException {
    int columns = vertices.length / (3 * rows);
    for (int row = 0; row < rows; row++) {
      int lineBefore = lines.line();
      double[] numbers = lines.next(columns);
      if (numbers.length == 0) {
        throw outOfStep(endsEarly(name, row, rows));
      }
      if (row > 0 && lines.isAfterGap() && shortBlock == null) {
        shortBlock = new FormatException("line " + lineBefore, endsEarly(name, row, rows));
      }
      double[] values = completed(numbers, columns, name);
      for (int column = 0; column < columns; column++) {
        if (Math.abs(values[column]) > Limits.COORDINATE) {
          throw refusal("a coordinate is over the limit of 1e12");
        }
        vertices[3 * (column * rows + row) + axis] = values[column];
      }
    }
  }

  private double[] completed(double[] start, int columns, String name) throws IOException {
    int firstLine = lines.line();
    double[] row = Arrays.copyOf(start, columns);
    int count = start.length;
    while (count < columns) {
      double[] more = lines.next(columns);
      if (more.length == 0 || count + more.length > columns) {
        throw new FormatException(
            "line " + firstLine,
            "a row of " + name + " is short: " + count + " of " + columns + " numbers");
      }
      System.arraycopy(more, 0, row, count, more.length);
      count += more.length;
    }
    if (count > columns) {
      throw outOfStep("a row of " + name + " has more than " + columns + " numbers");
    }
    return row;
  }

  private static String endsEarly(String name, int row, int rows) {
    return name + " is short: it ends after " + row + " of " + rows + " rows";
  }

  private int whole(double value, int least, String name) throws FormatException {
    if (value % 1 != 0 || value < least) {
      throw refusal(name + " must be a whole number of at least " + least);
    }
    return (int) value;
  }

  private FormatException outOfStep(String cause) {
    return shortBlock != null ? shortBlock : refusal(cause);
  }

  private FormatException refusal(String cause) {
    return new FormatException("line " + lines.line(), cause);
  }
}
