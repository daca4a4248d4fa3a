package inkspline.format.table;

import inkspline.format.text.Dates;
import inkspline.format.text.Decimals;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses times that are not plain numbers: clock times, dates and pandas' durations. */
final class ClockTimes {
  private static final double DAY_MS = 86_400_000;
  private static final int MAX_LENGTH = 60;

  /** Perhaps a number of days or a date with its year last, then [hours:]minutes:seconds. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<days>\\d{1,5}) days?\\.? |(?<date>\\d\\d?[./-]\\d\\d?[./-]\\d{2,4})\\.? +)?"
              + "(?:(?<hours>\\d{1,4}):)?(?<minutes>\\d\\d?):(?<seconds>\\d\\d(?:\\.\\d{1,9})?)"
              + "(?:\\h?(?<half>[AaPp])[Mm])?");

  private static final Pattern YEAR_FIRST =
      Pattern.compile("^(\\d{4})[./-](\\d\\d?)[./-](\\d\\d?)");

  private String lastDate = "";
  private int dateChanges;

  /**
   * A time in milliseconds, or NaN. Whether the day or the month comes first in 01/02/2024 is left
   * open: the first such date is day zero, and each change of it is one day more.
   */
  double parseMs(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    String text = cell.replace(',', '.');
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Dates.epochMs(isoDate(text));
    }
    double days = number(clock, "days");
    if (clock.group("date") != null) {
      dateChanges += lastDate.isEmpty() || lastDate.equals(clock.group("date")) ? 0 : 1;
      lastDate = clock.group("date");
      days = dateChanges;
    }
    double hours = number(clock, "hours");
    if (clock.group("half") != null) {
      hours = hours % 12 + (clock.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    double seconds = (60 * hours + number(clock, "minutes")) * 60 + number(clock, "seconds");
    return days * DAY_MS + Math.rint(seconds * 1e6) / 1000;
  }

  /** Whether a date was met whose day and month could not be told apart. */
  boolean droppedDates() {
    return !lastDate.isEmpty();
  }

  private static String isoDate(String text) {
    return YEAR_FIRST
        .matcher(text.replace(" UTC", "Z"))
        .replaceFirst(date -> date.group(1) + twoDigits(date.group(2)) + twoDigits(date.group(3)));
  }

  private static String twoDigits(String digits) {
    return (digits.length() == 1 ? "-0" : "-") + digits;
  }

  private static double number(Matcher clock, String group) {
    return clock.group(group) == null ? 0 : Decimals.parse(clock.group(group));
  }
}
