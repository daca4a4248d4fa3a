package inkspline.app.pen.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;

/** Plays a system's part from a script, and writes reports down as text. */
abstract class ScriptTest implements PenSource.Sink {
  final List<Throwable> failures = new ArrayList<>();
  private final List<Report> reports = new ArrayList<>();

  /** Our clock, which stands still as it would seem to for events read after a stall. */
  double nowMs = 50_000;

  @AfterEach
  final void nothingFailed() {
    assertEquals(List.of(), failures);
  }

  @Override
  public final void accept(Report report) {
    reports.add(report);
  }

  @Override
  public final void fail(Throwable cause) {
    failures.add(cause);
  }

  /** A result of the wrong class fails: natively it would be read from the wrong register. */
  static CLibrary library(BiFunction<String, Object[], Object> functions) {
    return new CLibrary() {
      @Override
      public <T> T call(Class<T> result, String function, Object... arguments) {
        Object answer = functions.apply(function, arguments);
        return result == Void.class ? null : result.cast(answer);
      }
    };
  }

  /**
   * Checks and forgets the reports, as "KIND DEVICE x,y +ms", then any pressure and tilt. Times are
   * from the latest press, and are left out before one.
   */
  final void assertReports(String... expected) {
    List<String> texts = new ArrayList<>();
    double pressMs = Double.NaN;
    for (Report each : reports) {
      pressMs = each.kind() == Report.Kind.DOWN ? each.timeMs() : pressMs;
      String text = each.kind() + " " + each.device() + " " + pair(each.x(), each.y());
      text += Double.isNaN(pressMs) ? "" : " +" + number(each.timeMs() - pressMs);
      text += each.pressure() == 0 ? "" : " p" + number(each.pressure());
      text += each.tiltX() == 0 && each.tiltY() == 0 ? "" : " t" + pair(each.tiltX(), each.tiltY());
      texts.add(text);
    }
    reports.clear();
    assertEquals(List.of(expected), texts);
  }

  private static String pair(double x, double y) {
    return number(x) + "," + number(y);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value + 0.0).replaceFirst("\\.?0+$", "");
  }
}
