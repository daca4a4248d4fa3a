package inkspline.app.model;

import inkspline.fit.DocumentFitter;
import inkspline.fit.StrokeFitter;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Fits whatever a document has left to fit, off the FX thread. It works in short rounds, each on
 * the newest document and starting at the page in view, so a new stroke or another tolerance is
 * never queued behind stale work.
 */
final class BackgroundFitter {
  private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** Called at each round's end on the FX thread. */
  interface Listener {
    /** {@code remaining} counts the strokes that the round did not reach. */
    void fitted(FitBatch batch, int remaining);
  }

  private final Executor worker;
  private final Executor fxThread;
  private final Listener listener;
  // A stroke whose fit threw stays as recorded, and is not tried again.
  private final Set<Stroke> failed = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Document waiting;
  private int waitingPage;
  private boolean running;

  BackgroundFitter(Executor worker, Executor fxThread, Listener listener) {
    this.worker = worker;
    this.fxThread = fxThread;
    this.listener = listener;
  }

  void request(Document document, int pageInView) {
    waiting = document;
    waitingPage = pageInView;
    startRound();
  }

  boolean isBusy() {
    return running || waiting != null;
  }

  private void startRound() {
    Document document = waiting;
    int firstPage = waitingPage;
    if (!running && document != null) {
      waiting = null;
      running = true;
      worker.execute(() -> round(document, firstPage));
    }
  }

  private void round(Document document, int firstPage) {
    FitSettings settings = DocumentFitter.settingsFor(document);
    FitBatch batch = new FitBatch(settings);
    long deadline = System.nanoTime() + ROUND_NANOS;
    int remaining = 0;
    List<Page> pages = document.pages();
    for (int i = 0; i < pages.size(); i++) {
      remaining += fitPage(pages.get((firstPage + i) % pages.size()), settings, batch, deadline);
    }
    int left = remaining;
    fxThread.execute(
        () -> {
          running = false;
          listener.fitted(batch, left);
          startRound();
        });
  }

  private int fitPage(Page page, FitSettings settings, FitBatch batch, long deadline) {
    int remaining = 0;
    double area = Double.NaN;
    // Newest first: that is where the writer is looking.
    for (int i = page.strokes().size() - 1; i >= 0; i--) {
      Stroke stroke = page.strokes().get(i);
      if (!StrokeFitter.needsFit(stroke, settings) || failed.contains(stroke)) {
        continue;
      }
      if (!batch.isEmpty() && System.nanoTime() - deadline > 0) {
        remaining++;
        continue;
      }
      area = Double.isNaN(area) ? DocumentFitter.areaOf(page) : area;
      try {
        batch.add(stroke, StrokeFitter.fit(stroke, settings, area));
      } catch (RuntimeException | VirtualMachineError e) {
        failed.add(stroke);
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
    }
    return remaining;
  }
}
