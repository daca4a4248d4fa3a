package inkspline.app.journal;

import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * How one list of pages is made from another: runs that are kept, and the ink that is new.
 *
 * <p>Fitting a stroke does not count as a change, since the fit can be recomputed. So adding a
 * stroke writes only that stroke, however large the page and the document.
 *
 * @param pages which pages are kept; each other one has an entry in {@code changes}
 */
@SuppressWarnings("ReferenceEquality")
record Delta(ListDiff pages, List<PageChange> changes) {
  /** A page made from the old one at {@code base}, or from nothing if that is negative. */
  record PageChange(int base, boolean keepsTracing, ListDiff strokes) {}

  /** Adds to {@code fresh} a page for each change, with only the strokes that are new. */
  static Delta between(List<Page> old, List<Page> next, List<Page> fresh) {
    ListDiff pages = ListDiff.between(old, next, Delta::keyOf, Delta::same);
    List<PageChange> changes = new ArrayList<>();
    for (int index : pages.freshIndices()) {
      Page page = next.get(index);
      int base = index < old.size() ? index : -1;
      Page before = base < 0 ? Page.of(List.of()) : old.get(base);
      ListDiff strokes =
          ListDiff.between(before.strokes(), page.strokes(), Delta::keyOf, Delta::same);
      boolean keepsTracing = Objects.equals(before.tracing(), page.tracing());
      changes.add(new PageChange(base, keepsTracing, strokes));
      fresh.add(
          page.withStrokes(strokes.freshIndices().stream().map(page.strokes()::get).toList())
              .withTracing(keepsTracing ? null : page.tracing()));
    }
    return new Delta(pages, changes);
  }

  List<Page> applyTo(List<Page> old, List<Page> fresh) {
    List<Page> changed = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      PageChange change = changes.get(i);
      Page before = change.base() < 0 ? Page.of(List.of()) : old.get(change.base());
      Page page = fresh.get(i);
      changed.add(
          page.withStrokes(change.strokes().applyTo(before.strokes(), page.strokes()))
              .withTracing(change.keepsTracing() ? before.tracing() : page.tracing()));
    }
    return pages.applyTo(old, changed);
  }

  void write(DataOutput out) throws IOException {
    pages.write(out);
    out.writeInt(changes.size());
    for (PageChange change : changes) {
      out.writeInt(change.base());
      out.writeBoolean(change.keepsTracing());
      change.strokes().write(out);
    }
  }

  static Delta read(DataInput in) throws IOException {
    ListDiff pages = ListDiff.read(in);
    List<PageChange> changes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      changes.add(new PageChange(in.readInt(), in.readBoolean(), ListDiff.read(in)));
    }
    return new Delta(pages, changes);
  }

  private static Object keyOf(Page page) {
    return page.strokes().isEmpty() ? page : keyOf(page.strokes().get(0));
  }

  /** The one object that a stroke and its fits have in common. */
  private static Object keyOf(Stroke stroke) {
    Samples samples = stroke.samples();
    return samples == null || stroke.isDrawn() ? stroke : samples;
  }

  private static boolean same(Stroke a, Stroke b) {
    return a == b || (keyOf(a) == keyOf(b) && a.style().equals(b.style()));
  }

  private static boolean same(Page a, Page b) {
    if (a == b) {
      return true;
    } else if (a.strokes().size() != b.strokes().size()) {
      return false;
    }
    for (int i = 0; i < a.strokes().size(); i++) {
      if (!same(a.strokes().get(i), b.strokes().get(i))) {
        return false;
      }
    }
    return a.withStrokes(List.of()).equals(b.withStrokes(List.of()));
  }
}
