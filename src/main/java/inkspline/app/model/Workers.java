package inkspline.app.model;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads for the window's background work. */
public final class Workers {
  private static final long IDLE_SECONDS = 20;

  private Workers() {}

  /** Runs jobs in order on one daemon thread, which ends when idle and so needs no shutdown. */
  public static ExecutorService serial(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        IDLE_SECONDS,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        job -> {
          Thread thread = new Thread(job, "inkspline-" + name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
