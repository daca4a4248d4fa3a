package inkspline.app.model;

import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finished fits, each beside the very stroke that it was made from. Whatever has happened to a
 * document since, putting them in can only replace a stroke by its own fit.
 */
@SuppressWarnings("ReferenceEquality")
final class FitBatch {
  private final FitSettings settings;
  private final IdentityHashMap<Stroke, Stroke> fits = new IdentityHashMap<>();

  FitBatch(FitSettings settings) {
    this.settings = settings;
  }

  void add(Stroke stroke, Stroke fitted) {
    fits.put(stroke, fitted);
  }

  boolean isEmpty() {
    return fits.isEmpty();
  }

  /** The document with these fits; the same object if it has no use for them. */
  Document applyTo(Document document) {
    if (!settings.equals(document.fitSettings())) {
      return document;
    }
    List<Page> pages = new ArrayList<>(document.pages().size());
    boolean changed = false;
    for (Page page : document.pages()) {
      Page fitted = applyTo(page);
      changed |= fitted != page;
      pages.add(fitted);
    }
    return changed ? document.withPages(pages) : document;
  }

  private Page applyTo(Page page) {
    for (Stroke stroke : page.strokes()) {
      if (fits.containsKey(stroke)) {
        return page.mapStrokes(each -> fits.getOrDefault(each, each));
      }
    }
    return page;
  }
}
