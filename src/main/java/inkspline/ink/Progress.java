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
}
