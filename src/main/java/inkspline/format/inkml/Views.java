package inkspline.format.inkml;

import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ink under {@code definitions}, which appears only where a {@code traceView} selects it. A
 * view of ink that is on the page already, as in CROHME's segmentations, adds nothing.
 */
final class Views {
  private record Defined(List<DecodedTrace> strokes, boolean isTrace) {}

  private final Map<String, Defined> byId = new HashMap<>();
  private long defined;
  private boolean anyShown;

  void define(@Nullable String id, List<DecodedTrace> strokes, boolean isTrace) {
    defined += isTrace ? strokes.size() : 0;
    if (id != null) {
      byId.put(id, new Defined(strokes, isTrace));
    }
  }

  /** Copies of the strokes that the view just entered selects. */
  List<DecodedTrace> select(
      XmlInput view, boolean shown, LimitCounter limits, Omissions omissions) {
    String reference = view.attribute("traceDataRef", "");
    Defined target = byId.get(Definitions.idIn(reference));
    if (target == null) {
      if (reference.indexOf('#') > 0) {
        omissions.add("outside reference");
      }
      return List.of();
    }
    anyShown |= shown;
    int[] from = path(view.attribute("from", ""), target, 1);
    int[] to = path(view.attribute("to", ""), target, Integer.MAX_VALUE);
    List<DecodedTrace> selected = new ArrayList<>();
    for (int i = from[0]; i <= Math.min(to[0], target.strokes().size()); i++) {
      DecodedTrace stroke = target.strokes().get(i - 1);
      RawStroke whole = RawStroke.joined(stroke.parts());
      // Views of views multiply, so they count against the limits as new ink does.
      limits.addStroke();
      limits.addSamples(whole.size());
      int first = i == from[0] ? from[1] - 1 : 0;
      int end = Math.min(whole.size(), i == to[0] ? to[1] : Integer.MAX_VALUE);
      if (end > first) {
        List<RawStroke> parts = new ArrayList<>(List.of(whole.slice(first, end)));
        selected.add(new DecodedTrace(parts, stroke.style(), stroke.normalised()));
      }
    }
    return selected;
  }

  void countUnshown(Omissions omissions) {
    for (long i = 0; !anyShown && i < defined; i++) {
      omissions.add("defined but unused trace");
    }
  }

  /** The numbers, from 1, of a stroke and of a point in it. Nested groups count as flattened. */
  private static int[] path(String text, Defined target, int otherwise) {
    int[] path = {target.isTrace() ? 1 : otherwise, otherwise};
    String[] parts = text.isBlank() ? new String[0] : text.split(":", 3);
    int skipped = target.isTrace() ? 1 : 0;
    if (parts.length + skipped > 2) {
      throw new IllegalArgumentException(
          "a traceView reaches into nested groups; that is not read");
    }
    for (int i = 0; i < parts.length; i++) {
      path[skipped + i] = (int) Math.max(1, Decimals.require("a traceView's bound", parts[i]));
    }
    return path;
  }
}
