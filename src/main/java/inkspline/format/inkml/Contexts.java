package inkspline.format.inkml;

import inkspline.format.reading.LimitCounter;
import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Dates;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves contexts, brushes and timestamps, each of which may inherit from another. */
final class Contexts {
  private final Definitions definitions;
  private final Map<XmlElement, Context> resolved = new HashMap<>();
  private final Map<XmlElement, Double> instants = new HashMap<>();
  private final Map<XmlElement, Brush> brushes = new HashMap<>();
  private double originMs = Double.NaN;

  Contexts(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The current context after an element that appears between traces. */
  Context after(XmlElement element, Context current) throws IOException {
    return switch (element.name()) {
      case "context" -> resolve(element, current, 1);
      case "inkSource" -> withSource(current, element);
      // A brush with an id is only a definition, and does not become the current one.
      case "brush" -> element.attribute("id") == null ? current.with("brush", element) : current;
      default -> current.with(element.name(), element);
    };
  }

  /** The context of a trace or group that has these references. */
  Context referredTo(@Nullable String contextRef, @Nullable String brushRef, Context current)
      throws IOException {
    Context context = contextRef == null ? current : byReference(contextRef, 1);
    return brushRef == null ? context : context.with("brush", definitions.find("brush", brushRef));
  }

  Brush brush(@Nullable XmlElement element) throws IOException {
    return brush(element, 1);
  }

  /** A timestamp, in milliseconds from the first one that was asked for; 0 for none. */
  double timeMs(@Nullable XmlElement timestamp) throws IOException {
    if (timestamp == null) {
      return 0;
    }
    double instant = instant(timestamp, 1);
    originMs = Double.isNaN(originMs) ? instant : originMs;
    return instant - originMs;
  }

  private Context byReference(String reference, int depth) throws IOException {
    XmlElement element = definitions.find("context", reference);
    if (element == null) {
      return Context.DEFAULT;
    }
    Context known = resolved.get(element);
    return known != null ? known : resolve(element, Context.DEFAULT, depth);
  }

  private Context resolve(XmlElement element, Context current, int depth) throws IOException {
    LimitCounter.requireDepth(depth);
    String parent = element.attribute("contextRef");
    Context context = parent == null ? current : byReference(parent, depth + 1);
    XmlElement source = definitions.partOf(element, "inkSource");
    if (source != null) {
      context = withSource(context, source);
    }
    for (String kind : List.of("traceFormat", "canvasTransform", "timestamp", "brush")) {
      if (element.child(kind) != null || element.attribute(kind + "Ref") != null) {
        context = context.with(kind, definitions.partOf(element, kind));
      }
    }
    XmlElement brush = element.child("brush");
    if (brush != null && element.attribute("brushRef") != null) {
      Brush base = brush(definitions.find("brush", element.attribute("brushRef")));
      brushes.put(brush, base.with(brush));
    }
    resolved.put(element, context);
    return context;
  }

  private static Context withSource(Context context, XmlElement source) {
    XmlElement format = source.child("traceFormat");
    Context changed = context.with("inkSource", source);
    return format == null ? changed : changed.with("traceFormat", format);
  }

  private Brush brush(@Nullable XmlElement element, int depth) throws IOException {
    LimitCounter.requireDepth(depth);
    Brush known = element == null ? Brush.DEFAULT : brushes.get(element);
    if (known == null && element != null) {
      known = brush(definitions.find("brush", element.attribute("brushRef")), depth + 1);
      known = known.with(element);
      brushes.put(element, known);
    }
    return known != null ? known : Brush.DEFAULT;
  }

  private double instant(XmlElement timestamp, int depth) throws IOException {
    LimitCounter.requireDepth(depth);
    Double known = instants.get(timestamp);
    if (known != null) {
      return known;
    }
    double base = timestamp.number("time", Double.NaN);
    String text = timestamp.attribute("timeString");
    if (Double.isNaN(base) && text != null) {
      base = Dates.epochMs(text);
      if (Double.isNaN(base)) {
        throw new IllegalArgumentException(Phrases.quoted(text) + " is not a date and time");
      }
    } else if (Double.isNaN(base)) {
      XmlElement other = definitions.find("timestamp", timestamp.attribute("timestampRef"));
      base = other == null ? 0 : instant(other, depth + 1);
    }
    double instant = base + timestamp.number("timeOffset", 0);
    instants.put(timestamp, instant);
    return instant;
  }
}
