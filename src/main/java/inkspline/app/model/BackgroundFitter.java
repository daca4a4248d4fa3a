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
  // The pages that the last round found wholly fitted, and with what. For the worker only.
  private IdentityHashMap<Page, FitSettings> finishedPages = new IdentityHashMap<>();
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
    IdentityHashMap<Page, FitSettings> finishedBefore = finishedPages;
    finishedPages = new IdentityHashMap<>();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get((firstPage + i) % pages.size());
      if (settings.equals(finishedBefore.get(page))) {
        finishedPages.put(page, settings);
      } else {
        remaining += fitPage(page, settings, batch, deadline);
      }
    }
    int left = remaining;
    fxThread.execute(
        () -> {
          running = false;
          listener.fitted(batch, left);
          startRound();
        });
  }

  /** Returns how many strokes it left for later, and notes a page that needs nothing. */
  private int fitPage(Page page, FitSettings settings, FitBatch batch, long deadline) {
    List<Stroke> strokes = page.strokes();
    if (isLate(batch, deadline)) {
      // An estimate, since each stroke's own tolerance is costly to work out.
      return (int) strokes.stream().filter(stroke -> needsFit(stroke, settings)).count();
    }
    List<FitSettings> own = DocumentFitter.settingsByStroke(page, settings);
    double area = DocumentFitter.areaOf(page);
    int remaining = 0;
    boolean finished = true;
    // Newest first: that is where the writer is looking.
    for (int i = strokes.size() - 1; i >= 0; i--) {
      if (needsFit(strokes.get(i), own.get(i))) {
        finished = false;
        if (isLate(batch, deadline)) {
          remaining++;
        } else {
          fit(strokes.get(i), own.get(i), area, batch);
        }
      }
    }
    if (finished) {
      finishedPages.put(page, settings);
    }
    return remaining;
  }

  private void fit(Stroke stroke, FitSettings settings, double area, FitBatch batch) {
    try {
      batch.add(stroke, StrokeFitter.fit(stroke, settings, area));
    } catch (RuntimeException | VirtualMachineError e) {
      failed.add(stroke);
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
    }
  }

  private boolean needsFit(Stroke stroke, FitSettings settings) {
    return StrokeFitter.needsFit(stroke, settings) && !failed.contains(stroke);
  }

  /** A round fits at least one stroke, since its result is what asks for the next round. */
  private static boolean isLate(FitBatch batch, long deadline) {
    return !batch.isEmpty() && System.nanoTime() - deadline > 0;
  }
}
