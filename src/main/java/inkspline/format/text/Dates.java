package inkspline.format.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** Dates and times in files. */
public final class Dates {
  private Dates() {}

  /**
   * The milliseconds from 1970 to an ISO 8601 date and time, or NaN. A space may stand for the T,
   * and a time without a zone is taken as UTC.
   */
  public static double epochMs(String text) {
    try {
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      OffsetDateTime zoned =
          time instanceof LocalDateTime local
              ? local.atOffset(ZoneOffset.UTC)
              : OffsetDateTime.from(time);
      return (double) zoned.toEpochSecond() * 1000 + zoned.getNano() / 1e6;
    } catch (DateTimeException notADate) {
      return Double.NaN;
    }
  }
}
