package inkspline.app.model;

import inkspline.ink.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The undo list: documents that share their unchanged pages and strokes. */
final class History {
  static final int DEPTH = 500;

  /**
   * @param page the page on which the step was made
   * @param pageBefore the page that was showing before it
   * @param revision changes with each of the user's edits, but not with a fit
   */
  record Step(Document document, int page, int pageBefore, long revision) {}

  private final List<Step> steps = new ArrayList<>();
  private int cursor;
  private long revisions;

  History(Document document) {
    reset(document);
  }

  void reset(Document document) {
    steps.clear();
    steps.add(new Step(document, 0, 0, ++revisions));
    cursor = 0;
  }

  Step current() {
    return steps.get(cursor);
  }

  /**
   * Adds a step or, to merge, takes the place of the last one. Either way the redo steps are
   * dropped.
   */
  void push(Document document, int page, int pageBefore, boolean merge) {
    int before = merge ? current().pageBefore() : pageBefore;
    steps.subList(merge ? cursor : cursor + 1, steps.size()).clear();
    steps.add(new Step(document, page, before, ++revisions));
    if (steps.size() > DEPTH + 1) {
      steps.remove(0);
    }
    cursor = steps.size() - 1;
  }

  boolean canUndo() {
    return cursor > 0;
  }

  boolean canRedo() {
    return cursor + 1 < steps.size();
  }

  /** Steps back, and returns the page to show. */
  int undo() {
    return steps.get(cursor--).pageBefore();
  }

  /** Steps forward, and returns the page to show. */
  int redo() {
    return steps.get(++cursor).page();
  }

  /**
   * Rewrites the present step without making a new one, and then its neighbours for as long as the
   * change returns another document for them.
   */
  void amend(UnaryOperator<Document> change) {
    amendAt(cursor, change);
    for (int direction = -1; direction <= 1; direction += 2) {
      int index = cursor + direction;
      while (index >= 0 && index < steps.size() && amendAt(index, change)) {
        index += direction;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean amendAt(int index, UnaryOperator<Document> change) {
    Step step = steps.get(index);
    Document changed = change.apply(step.document());
    steps.set(index, new Step(changed, step.page(), step.pageBefore(), step.revision()));
    return changed != step.document();
  }
}
