package inkspline.bench;

import java.lang.management.ManagementFactory;

/** Readings of time and memory. */
public final class Meters {
  private Meters() {}

  /** The processor time that this thread has had so far. */
  public static double cpuMs() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  /** The processor time that some work takes on this thread. */
  public static double cpuMs(Runnable work) {
    double start = cpuMs();
    work.run();
    return cpuMs() - start;
  }

  /** The time by the clock since a reading of {@link System#nanoTime}. */
  public static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  /** The heap in use after a collection. */
  public static double heapMb() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0;
  }
}
