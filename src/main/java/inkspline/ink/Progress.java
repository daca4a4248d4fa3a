package inkspline.ink;

/** Hears how far long work has come, on any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /**
   * Reports the fraction done, from 0 to 1. To cancel the work, throw {@link
   * java.util.concurrent.CancellationException} from here.
   */
  void report(double fraction);

  /** The progress of a step that takes this work from one fraction to another. */
  default Progress between(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
