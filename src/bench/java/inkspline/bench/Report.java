package inkspline.bench;

import java.util.Locale;

/** Prints a benchmark's figures beside their targets, and fails the run if one is missed. */
public final class Report {
  private int misses;

  /** A figure with no target. */
  public void figure(String what, double value, String unit) {
    System.out.println(line(what, value, unit));
  }

  public void atMost(String what, double value, String unit, double target) {
    judge(line(what, value, unit), "at most", target, value <= target);
  }

  public void atLeast(String what, double value, String unit, double target) {
    judge(line(what, value, unit), "at least", target, value >= target);
  }

  /** Ends the process: with 1 if any target was missed. */
  public void finish() {
    System.exit(misses == 0 ? 0 : 1);
  }

  private void judge(String line, String bound, double target, boolean holds) {
    misses += holds ? 0 : 1;
    System.out.println(line + " " + bound + " " + target + (holds ? ": holds" : ": MISSED"));
  }

  private static String line(String what, double value, String unit) {
    return String.format(Locale.ROOT, "%-64s %11.3f %-8s", what, value, unit);
  }
}
