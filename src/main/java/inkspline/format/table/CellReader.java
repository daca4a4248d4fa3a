package inkspline.format.table;

import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.text.Colours;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import inkspline.ink.Style;
import org.jspecify.annotations.Nullable;

/**
 * Reads the current row's cells by their roles. A bad position or flag fails the row; any other bad
 * value is noted, and read as missing.
 */
final class CellReader {
  private final Source source;
  private final Columns columns;
  private final Notation notation;
  private final Rows row;
  private final Omissions omissions;
  private final ClockTimes clock = new ClockTimes();

  /** The page's unit is that of x, and y is scaled to match. */
  private final @Nullable Double mmPerUnit;

  private final double yScale;
  private @Nullable Double timeUnitMs;
  private boolean percentPressure;
  private boolean touching;

  CellReader(Source source, Columns columns, Notation notation, Rows row, Omissions omissions) {
    this.source = source;
    this.columns = columns;
    this.notation = notation;
    this.row = row;
    this.omissions = omissions;
    timeUnitMs = columns.has(Role.TIME) ? columns.heading(Role.TIME).unitMs() : null;
    percentPressure =
        columns.has(Role.PRESSURE) && columns.heading(Role.PRESSURE).unit().equals("percent");
    Double xMm = columns.heading(Role.X).unitMm();
    Double yMm = columns.heading(Role.Y).unitMm();
    mmPerUnit = xMm != null ? xMm : yMm;
    yScale = xMm != null && yMm != null ? yMm / xMm : 1;
    if ((xMm == null) != (yMm == null)) {
      source.note("only one of x and y names a length, so both were taken to be in that unit");
    }
  }

  /** The unit of time that the heading or the cells so far have shown. */
  @Nullable Double timeUnitMs() {
    return timeUnitMs;
  }

  boolean hasPercentPressure() {
    return percentPressure;
  }

  boolean droppedDates() {
    return clock.droppedDates();
  }

  double x() {
    return coordinate(Role.X);
  }

  /** Pointing down, in the unit of x. */
  double y() {
    double y = coordinate(Role.Y);
    // Rounded, or 2.2 cm would be 22.000000000000004 mm.
    double scaled = yScale == 1 ? y : Math.rint(y * yScale * 1e9) / 1e9;
    return source.options().yUp() ? -scaled : scaled;
  }

  double time() {
    double time = optional(Role.TIME);
    if (Double.isNaN(time) && !isMissing(Role.TIME)) {
      time = clock.parseMs(text(Role.TIME));
      if (Double.isNaN(time)) {
        skipValue(Role.TIME, Phrases.notANumber("time", text(Role.TIME)));
      } else {
        timeUnitMs = 1.0;
      }
    }
    return time;
  }

  double pressure() {
    double pressure = optional(Role.PRESSURE);
    if (Double.isNaN(pressure) && text(Role.PRESSURE).endsWith("%")) {
      String number = text(Role.PRESSURE).replace("%", "").strip();
      pressure = notation.read(number, columns.index(Role.PRESSURE));
      percentPressure = true;
    }
    if (!(pressure >= 0) && !isMissing(Role.PRESSURE)) {
      skipValue(
          Role.PRESSURE,
          pressure < 0
              ? "pressure is negative"
              : Phrases.notANumber("pressure", text(Role.PRESSURE)));
      return Double.NaN;
    }
    return pressure;
  }

  /** NaN where there is no such column, or no number in it. */
  double optional(Role role) {
    int cell = columns.index(role);
    return cell < 0 || row.isEmpty(cell) ? Double.NaN : notation.read(row, cell);
  }

  int argb() {
    if (isMissing(Role.COLOUR)) {
      return Style.INK_BLACK;
    }
    Integer argb = Colours.parse(text(Role.COLOUR));
    if (argb == null) {
      skipValue(Role.COLOUR, Phrases.quoted(text(Role.COLOUR)) + " is not a colour");
    }
    return argb == null ? Style.INK_BLACK : argb;
  }

  String label() {
    return TableWriter.unescaped(text(Role.LABEL));
  }

  @Nullable Double mmPerUnit() {
    double given = optional(Role.MM_PER_UNIT);
    return given >= 1 / Limits.COORDINATE && given <= Limits.COORDINATE
        ? Double.valueOf(given)
        : mmPerUnit;
  }

  boolean isTouching() {
    if (!columns.has(Role.DOWN)) {
      return !flag(Role.UP);
    }
    touching = flag(Role.DOWN);
    return touching;
  }

  boolean flag(Role role) {
    if (!columns.has(role)) {
      return false;
    }
    double number = optional(role);
    if (number == 0 || number == 1 || isMissing(role)) {
      return number == 1;
    }
    PenState state = PenState.of(text(role));
    if (state == null) {
      throw new IllegalArgumentException(
          "%s is %s, not 0 or 1; --columns can leave the column out"
              .formatted(role.noun(), Phrases.quoted(text(role))));
    }
    return switch (state) {
      case TRUE -> true;
      case FALSE -> false;
      case DOWN -> role == Role.DOWN;
      case UP -> role != Role.DOWN;
      case MOVE -> role == Role.DOWN && touching;
    };
  }

  private double coordinate(Role role) {
    double value = optional(role);
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(Phrases.notANumber(role.noun(), text(role)));
    }
    return value;
  }

  private void skipValue(Role role, String cause) {
    omissions.skip(role.noun(), "line " + row.line(), cause);
  }

  private boolean isMissing(Role role) {
    return Numbers.isMissing(text(role));
  }

  private String text(Role role) {
    return columns.has(role) ? row.text(columns.index(role)) : "";
  }
}
