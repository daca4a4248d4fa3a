package inkspline.format.svc;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.PenAngles;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.reading.TimeScale;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Consumer;

/**
 * Reads a count of points, then a point a line: x, y, time and contact, and perhaps azimuth,
 * altitude and pressure. The values are Wintab's, so y points up.
 *
 * <p>BDALab logs the pen in the air, with contact 0. SVC2004 logs only ink, and has contact 0 at
 * each stroke's first point.
 */
public final class SvcReader {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int TIME = 2;
  private static final int CONTACT = 3;
  private static final int AZIMUTH = 4;
  private static final int ALTITUDE = 5;
  private static final int PRESSURE = 6;

  /** The values of a point in SVC2004's first task, and in all other files. */
  private static final int SHORT_ROW = 4;

  private static final int FULL_ROW = 7;

  /** Of the first rows, most must be points for a file to be recognised. */
  private static final int ROWS_EXAMINED = 10;

  private final Source source;
  private final int rowLength;
  private final Recorder recorder = new Recorder();
  private final List<RawStroke> strokes = new ArrayList<>();
  private long rows;
  private long contactZeros;
  private long pressedZeros;
  private long zeroRuns;
  private boolean afterZero;
  private boolean fractionalPositions;
  private boolean anglesInTenths;

  private SvcReader(Source source) {
    this.source = source;
    rowLength = rowLength(source);
  }

  public static boolean recognises(Source source) {
    return source.options().columns().isEmpty() && rowLength(source) > 0;
  }

  public static Contents read(Source source) throws IOException {
    return Contents.of(new SvcReader(source).document());
  }

  /** The values in each row, or 0 if the text does not begin as an SVC file does. */
  private static int rowLength(Source source) {
    List<String> lines =
        source.head().lines().filter(line -> !line.isBlank()).limit(1 + ROWS_EXAMINED).toList();
    if (lines.size() < 2 || !lines.get(0).strip().matches("\\d{1,9}")) {
      return 0;
    }
    for (int length : List.of(FULL_ROW, SHORT_ROW)) {
      long points = lines.stream().skip(1).filter(line -> isPoint(values(line), length)).count();
      if (2 * points >= lines.size() - 1) {
        return length;
      }
    }
    return 0;
  }

  private Document document() throws IOException {
    forEachRow(this::survey, new Omissions());
    // Hovering gives runs of rows with contact 0, and no pressure.
    boolean zeroBeginsStroke =
        2 * zeroRuns > contactZeros && (rowLength == SHORT_ROW || 2 * pressedZeros > contactZeros);
    Omissions omissions = new Omissions();
    long announced = forEachRow(values -> add(values, zeroBeginsStroke), omissions);
    endStroke();
    TimeScale times = TimeScale.of(strokes, null, true, source);
    double fullPressure = recorder.fullPressure(source);
    List<Stroke> ink = new ArrayList<>();
    for (RawStroke raw : strokes) {
      RawStroke timed = times.toMilliseconds(raw);
      ink.add(Stroke.recorded(recorder.samples(timed, 1, fullPressure), Style.DEFAULT));
    }
    if (rows < announced) {
      source.note("line 1 announces " + announced + " points, but there are only " + rows);
    }
    if (fractionalPositions) {
      source.note("took the positions to be in millimetres, as BDALab's library converts them");
    }
    recorder.noteRepairs(source);
    Page page = Page.of(ink).withMmPerUnit(fractionalPositions ? Double.valueOf(1) : null);
    return omissions.report(Document.of(List.of(page)).withSuitedStyle(), source);
  }

  private void survey(double[] values) {
    rows++;
    boolean zero = values[CONTACT] == 0;
    contactZeros += zero ? 1 : 0;
    zeroRuns += afterZero && !zero ? 1 : 0;
    afterZero = zero;
    fractionalPositions |= values[X] != Math.rint(values[X]);
    if (rowLength == FULL_ROW) {
      pressedZeros += zero && values[PRESSURE] > 0 ? 1 : 0;
      anglesInTenths |= values[AZIMUTH] > 360 || Math.abs(values[ALTITUDE]) > 90;
    }
  }

  private void add(double[] values, boolean zeroBeginsStroke) {
    if (values[CONTACT] == 0) {
      endStroke();
      if (!zeroBeginsStroke) {
        return;
      }
    }
    boolean full = rowLength == FULL_ROW;
    recorder.add(values[X], -values[Y], values[TIME], full ? values[PRESSURE] : Double.NaN);
    if (full) {
      double toTenths = anglesInTenths ? 1 : 10;
      recorder.set(PenAngles.ofWintab(toTenths * values[ALTITUDE], toTenths * values[AZIMUTH]));
    }
  }

  private void endStroke() {
    RawStroke raw = recorder.endStroke();
    if (raw != null) {
      strokes.add(raw);
    }
  }

  /** Returns the count that the first line announces. */
  private long forEachRow(Consumer<double[]> handler, Omissions omissions) throws IOException {
    long announced = -1;
    BufferedReader lines = new BufferedReader(source.text());
    int number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      double[] values = values(line);
      try {
        if (announced < 0 && values.length > 0) {
          announced = (long) values[0];
        } else if (isPoint(values, rowLength)) {
          handler.accept(values);
        } else if (values.length > 0) {
          omissions.skip(
              "row",
              "line " + number,
              Phrases.quoted(line) + " is not a point of " + rowLength + " numbers");
        }
      } catch (LimitException e) {
        throw new FormatException("line " + number, String.valueOf(e.getMessage()));
      } catch (IllegalArgumentException e) {
        omissions.skip("row", "line " + number, e);
      }
    }
    return announced;
  }

  private static boolean isPoint(double[] values, int length) {
    return values.length == length
        && (values[CONTACT] == 0 || values[CONTACT] == 1)
        && !Double.isNaN(values[X] + values[Y]);
  }

  /** A line's first words as numbers, NaN where they are none; one more than a point can have. */
  private static double[] values(String line) {
    double[] values = new double[FULL_ROW + 1];
    int count = 0;
    StringTokenizer words = new StringTokenizer(line, " \t\u00a0\u001a");
    while (count < values.length && words.hasMoreTokens()) {
      values[count++] = Decimals.parse(words.nextToken().replace(',', '.'));
    }
    return Arrays.copyOf(values, count);
  }
}
