package inkspline.format.table;

import inkspline.format.io.Source;
import inkspline.format.reading.PenAngles;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a pen's orientation from tilt or altitude with azimuth, or from the tilt in x and y. */
final class AngleColumns {
  /** Allows for π/2 and 2π having been rounded up. */
  private static final double ROUNDING_MARGIN = 1.02;

  private final Columns columns;
  private final Notation notation;
  private final boolean yUp;
  private final Map<Role, ColumnSummary> summaries = new EnumMap<>(Role.class);
  private final Map<Role, Double> unitsDegrees = new EnumMap<>(Role.class);
  private boolean wintab;

  /** Works out the units, and takes the role from each column that is of no use. */
  AngleColumns(Source source, Layout layout, Notation notation) throws IOException {
    this.notation = notation;
    columns = layout.columns();
    yUp = source.options().yUp();
    List<Role> roles =
        Arrays.stream(Role.values()).filter(role -> role.isAngle() && columns.has(role)).toList();
    Map<Integer, ColumnSummary> byColumn =
        ColumnSummary.of(roles.stream().map(columns::index).toList(), source, layout, notation);
    roles.forEach(role -> summaries.put(role, byColumn.get(columns.index(role))));
    summaries.entrySet().removeIf(entry -> !isPlausible(entry.getKey(), entry.getValue()));
    dropRedundant();
    roles.stream().filter(role -> !summaries.containsKey(role)).forEach(columns::ignore);
    double guessed = guessUnit(source);
    for (Role role : summaries.keySet()) {
      unitsDegrees.put(
          role, Objects.requireNonNullElse(columns.heading(role).unitDegrees(), guessed));
    }
  }

  boolean isEmpty() {
    return summaries.isEmpty();
  }

  PenAngles read(Rows row) {
    double ySign = yUp ? -1 : 1;
    if (columns.has(Role.TILT_X)) {
      return PenAngles.ofTiltXY(value(row, Role.TILT_X), ySign * value(row, Role.TILT_Y));
    } else if (wintab) {
      return PenAngles.ofWintab(value(row, Role.ALTITUDE), value(row, Role.AZIMUTH));
    }
    double azimuth = ySign * value(row, Role.AZIMUTH);
    return columns.has(Role.TILT)
        ? new PenAngles(value(row, Role.TILT), azimuth)
        : PenAngles.ofAltitude(value(row, Role.ALTITUDE), azimuth);
  }

  private static boolean isPlausible(Role role, ColumnSummary values) {
    boolean mayBeTenths = role == Role.ALTITUDE || role == Role.AZIMUTH;
    return values.hasNumbers()
        && values.peak() <= (mayBeTenths ? 10 : 1) * rangeDegrees(role)
        && (role != Role.TILT || values.least() >= 0);
  }

  /** Keeps one description. Browsers report both, and the tilt in x and y has the surest unit. */
  private void dropRedundant() {
    List<Role> planes = List.of(Role.TILT_X, Role.TILT_Y);
    if (summaries.keySet().containsAll(planes)) {
      summaries.keySet().retainAll(planes);
    } else {
      planes.forEach(summaries::remove);
    }
    if (summaries.containsKey(Role.TILT)) {
      summaries.remove(Role.ALTITUDE);
    }
  }

  /** The degrees in one unit of the columns whose headings name none. */
  private double guessUnit(Source source) {
    Map<Role, ColumnSummary> open = new EnumMap<>(summaries);
    open.keySet().removeIf(role -> columns.heading(role).unitDegrees() != null);
    // Each column's peak, as a fraction of its range in degrees.
    double peak =
        open.entrySet().stream()
            .mapToDouble(entry -> entry.getValue().peak() / rangeDegrees(entry.getKey()))
            .max()
            .orElse(0);
    if (peak > 1 && !open.containsKey(Role.TILT)) {
      wintab = true;
      source.note("took the pen's angles to be Wintab's: tenths of a degree, from the page's top");
    } else if (peak <= Math.toRadians(ROUNDING_MARGIN)
        && open.values().stream().anyMatch(ColumnSummary::hasFractions)) {
      source.note("took the pen's angles to be in radians; (deg) in a heading says otherwise");
      return Math.toDegrees(1);
    }
    return 1;
  }

  private static double rangeDegrees(Role role) {
    return role == Role.AZIMUTH ? 360 : 90;
  }

  private double value(Rows row, Role role) {
    Double unit = unitsDegrees.get(role);
    return unit == null ? Double.NaN : unit * notation.read(row, columns.index(role));
  }
}
