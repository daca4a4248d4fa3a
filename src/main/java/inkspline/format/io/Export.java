package inkspline.format.io;

import inkspline.brush.kai.Kai;
import inkspline.fit.DisplayFitter;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job for a writer: what to write and how, and where to report on it. */
public final class Export {
  /** The part of the progress that fitting takes, where there is any to do. */
  private static final double FITTING_FRACTION = 0.7;

  /** An edge that is this far from its place looks the same. */
  private static final double UNSEEN_PX = 0.25;

  private final Contents contents;
  private final ExportOptions options;
  private final Progress progress;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Document fitted;
  private @Nullable Document shown;
  private volatile double spentOnFitting;

  /**
   * Narrows the contents to the page and the channels that the options ask for.
   *
   * @throws FormatException if there is no such page
   */
  public Export(Contents whole, ExportOptions options, Progress progress) throws FormatException {
    this.options = options;
    this.progress = progress;
    Document document = whole.document();
    Integer page = options.pageIndex();
    if (page != null) {
      int count = document.pages().size();
      if (page >= count) {
        throw new FormatException("there is no page " + (page + 1) + "; the last is " + count);
      }
      // Settled first, so that a page gets the same knots alone as with the others.
      FitSettings settings = DocumentFitter.settingsFor(document);
      document = document.withPages(List.of(document.pages().get(page))).withFitSettings(settings);
    }
    boolean shapeOnly = options.channels() == ExportOptions.Channels.XY;
    contents = whole.withDocument(shapeOnly ? document.shapeOnly() : document);
  }

  /** The contents as given: strokes may be unfitted. */
  public Contents contents() {
    return contents;
  }

  /** Fits every stroke that needs it, which can take long. Later calls return the same result. */
  public Document fit() {
    if (fitted == null) {
      Document given = contents.document();
      fitted = DocumentFitter.fit(given, DocumentFitter.settingsFor(given), fittingProgress());
      spentOnFitting = FITTING_FRACTION;
    }
    return fitted;
  }

  /** As {@link #fitForDisplay(double)}, for an output that is looked at from any distance. */
  public Document fitForDisplay() {
    return fitForDisplay(Double.POSITIVE_INFINITY);
  }

  /**
   * The document as a picture or a solid shows it: with kai strokes in their forms, no trace of
   * compression unless the options ask for the document's own fit, and trimmed if they ask for
   * that. It can take long. Later calls return the same result.
   *
   * @param pixels how many the output has along the longer side of the {@link ContactSheet}
   */
  public Document fitForDisplay(double pixels) {
    if (shown == null) {
      Document given = contents.document();
      FitSettings own = given.fitSettings();
      Document document;
      if (options.asFitted() || (own != null && own.method() == FitSettings.Method.FLEGAL)) {
        document = shaped(fit());
      } else {
        double side =
            ContactSheet.cells(given).stream().reduce(Box::union).orElseThrow().longerSide();
        document = DisplayFitter.fit(shaped(given), UNSEEN_PX * side / pixels, fittingProgress());
        spentOnFitting = FITTING_FRACTION;
      }
      shown = options.trim() ? document.mapPages(Trim::toInk) : document;
    }
    return shown;
  }

  private static Document shaped(Document document) {
    return document.withPages(document.pages().parallelStream().map(Kai::shape).toList());
  }

  private Progress fittingProgress() {
    return fraction -> progress.report(fraction * FITTING_FRACTION);
  }

  public ExportOptions options() {
    return options;
  }

  /** Takes the writer's own progress, from 0 to 1. */
  public Progress progress() {
    return fraction -> progress.report(spentOnFitting + fraction * (1 - spentOnFitting));
  }

  /** Tells the user something, such as what the format leaves out: one line, in lower case. */
  public synchronized void note(String note) {
    notes.add(note);
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }
}
