package inkspline.format.inkml;

import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Phrases;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns traces into strokes. The page's unit is a step of X in the first trace; Y, and traces in
 * other contexts, are scaled to match it.
 */
final class TraceReader {
  private static final List<String> USED_CHANNELS =
      List.of("X", "Y", "T", "F", "S", "C", "CR", "CG", "CB");
  private static final int MAX_CHANNELS_NAMED = 12;

  /** From a nanometre to a metre; a step beyond these is a mistake in the file. */
  private static final double MIN_UNIT_MM = 1e-6;

  private static final double MAX_UNIT_MM = 1e3;

  /** What a context means for its traces. */
  private record TraceSettings(
      TraceFormat format, AffineMapping mapping, Orientation orientation, Style style) {}

  /** A trace that another will continue, and the stroke that it left open, if any. */
  private record Unfinished(TraceDecoder decoder, @Nullable DecodedTrace stroke) {}

  private final Definitions definitions;
  private final Contexts contexts;
  private final TraceClock clock;
  private final Recorder recorder;
  private final Omissions omissions;
  private final Map<Context, TraceSettings> settingsByContext = new HashMap<>();
  private final Map<String, Unfinished> unfinished = new HashMap<>();
  private final Set<String> unusedChannels = new LinkedHashSet<>();
  private double unitMm = Double.NaN;
  private boolean transformed;
  private boolean lacksValues;

  TraceReader(Definitions definitions, Contexts contexts, Recorder recorder, Omissions omissions) {
    this.definitions = definitions;
    this.contexts = contexts;
    clock = new TraceClock(definitions, contexts, omissions);
    this.recorder = recorder;
    this.omissions = omissions;
  }

  /** Lets the next trace set the unit anew. */
  void startPage() {
    settingsByContext.clear();
    unitMm = Double.NaN;
    transformed = false;
  }

  /** The real size of the page's unit; null if it is not stated, or a canvas transform hides it. */
  @Nullable Double mmPerUnit() {
    return !transformed && unitMm >= MIN_UNIT_MM && unitMm <= MAX_UNIT_MM ? unitMm : null;
  }

  /**
   * The new strokes of the trace just entered: one, or more where the pen lifts within it. A
   * damaged trace gives none.
   */
  List<DecodedTrace> read(XmlInput xml, Context inherited) throws IOException {
    try {
      return readOrFail(xml, inherited);
    } catch (IllegalArgumentException e) {
      omissions.skip("trace", "line " + xml.line(), e);
      recorder.discardStroke();
      return List.of();
    }
  }

  private List<DecodedTrace> readOrFail(XmlInput xml, Context inherited) throws IOException {
    String type = xml.attribute("type", "penDown");
    if (type.equals("penUp")) {
      return List.of();
    }
    Context context =
        contexts.referredTo(xml.attribute("contextRef"), xml.attribute("brushRef"), inherited);
    TraceSettings settings = settings(context);
    String id = xml.attribute("id", "");
    String continuation = xml.attribute("continuation", "");
    Unfinished prior = unfinished.remove(Definitions.idIn(xml.attribute("priorRef", "#-")));
    TraceClock.Timing timing = clock.start(xml, context, settings.format());
    TraceDecoder decoder;
    if (prior != null && prior.decoder().format().names().equals(settings.format().names())) {
      decoder = prior.decoder();
      decoder.resume(xml);
    } else {
      decoder = new TraceDecoder(settings.format(), xml);
    }
    List<DecodedTrace> strokes = decode(decoder, settings, timing, type.equals("indeterminate"));
    if (!xml.wasWhole()) {
      return List.of();
    }
    DecodedTrace last = strokes.isEmpty() ? null : strokes.get(strokes.size() - 1);
    DecodedTrace open = prior == null ? null : prior.stroke();
    if (open != null && last != null) {
      open.parts().addAll(strokes.remove(0).parts());
    }
    if (continuation.equals("begin") || continuation.equals("middle")) {
      unfinished.put(id, new Unfinished(decoder, strokes.isEmpty() ? open : last));
    }
    return strokes;
  }

  void noteIn(Source source) {
    if (!unusedChannels.isEmpty()) {
      source.note("left out these channels: " + String.join(", ", unusedChannels));
    }
    if (lacksValues) {
      source.note("some traces lack the last of their declared channels, and were read without");
    }
  }

  private List<DecodedTrace> decode(
      TraceDecoder point, TraceSettings settings, TraceClock.Timing timing, boolean mayHover)
      throws IOException {
    TraceFormat format = settings.format();
    List<String> names = format.names();
    int xAt = names.indexOf("X");
    int yAt = names.indexOf("Y");
    int timeAt = names.indexOf("T");
    int forceAt = names.indexOf("F");
    int switchAt = names.indexOf("S");
    double zero = format.zeroPressure();
    double full = format.fullPressure() - zero;
    List<DecodedTrace> strokes = new ArrayList<>();
    Style style = settings.style();
    while (point.nextPoint()) {
      double x = point.value(xAt);
      double y = point.value(yAt);
      checkCount(point, x, y);
      double force = Math.max(0, point.value(forceAt) - zero);
      if (point.value(switchAt) == 0 || (mayHover && force == 0)) {
        endStroke(strokes, style, timing, full);
        continue;
      } else if (recorder.size() == 0) {
        style = coloured(settings.style(), point, names);
      }
      recorder.add(
          settings.mapping().x(x, y),
          settings.mapping().y(x, y),
          timing.of(point.value(timeAt)),
          Double.isNaN(full) ? force : force / full);
      if (settings.orientation().isRecorded()) {
        recorder.set(settings.orientation().at(point));
      }
    }
    endStroke(strokes, style, timing, full);
    return strokes;
  }

  private void checkCount(TraceDecoder point, double x, double y) {
    TraceFormat format = point.format();
    int declared = format.names().size();
    if (Double.isNaN(x) || Double.isNaN(y)) {
      throw new IllegalArgumentException("a point of a trace lacks its X or its Y");
    } else if (point.given() > declared && format.isDeclared()) {
      throw new IllegalArgumentException(
          "a point has " + point.given() + " values, but its format has " + declared + " channels");
    } else if (point.given() > declared) {
      unusedChannels.add("those after X and Y, which no traceFormat names");
    }
    lacksValues |= point.given() < format.regularCount();
  }

  private void endStroke(
      List<DecodedTrace> strokes, Style style, TraceClock.Timing timing, double fullPressure) {
    RawStroke raw = recorder.endStroke();
    if (raw != null) {
      List<RawStroke> parts = new ArrayList<>(List.of(timing.complete(raw)));
      strokes.add(new DecodedTrace(parts, style, !Double.isNaN(fullPressure)));
    }
  }

  /** A stroke has one colour: that of its first point. */
  private static Style coloured(Style style, TraceDecoder point, List<String> names) {
    double rgb = point.value(names.indexOf("C"));
    if (Double.isNaN(rgb)) {
      rgb = 0;
      for (String part : List.of("CR", "CG", "CB")) {
        rgb = 256 * rgb + Math.rint(point.value(names.indexOf(part)));
      }
    }
    return Double.isNaN(rgb)
        ? style
        : style.withArgb((style.argb() & 0xff000000) | ((int) rgb & 0xffffff));
  }

  private TraceSettings settings(Context context) throws IOException {
    TraceSettings known = settingsByContext.get(context);
    if (known != null) {
      return known;
    }
    TraceFormat format = new TraceFormat(context.traceFormat(), context.inkSource());
    Orientation orientation = new Orientation(format);
    for (String name : format.names()) {
      boolean used =
          USED_CHANNELS.contains(name)
              || (orientation.isRecorded() && Orientation.CHANNELS.contains(name));
      if (!used && unusedChannels.size() < MAX_CHANNELS_NAMED) {
        unusedChannels.add(Phrases.quoted(name));
      }
    }
    AffineMapping mapped = canvasTransform(context.canvasTransform());
    unitMm = Double.isNaN(unitMm) ? format.stepMm("X") : unitMm;
    AffineMapping mapping =
        mapped != null ? mapped : AffineMapping.scaling(scale(format, "X"), scale(format, "Y"));
    transformed |= mapped != null;
    TraceSettings settings =
        new TraceSettings(format, mapping, orientation, style(context, format));
    settingsByContext.put(context, settings);
    return settings;
  }

  private Style style(Context context, TraceFormat format) throws IOException {
    XmlElement brush = context.brush();
    try {
      return contexts.brush(brush).toStyle(unitMm, format.names().contains("F"));
    } catch (IllegalArgumentException e) {
      omissions.skip("brush definition", "line " + (brush == null ? 1 : brush.line()), e);
      return Brush.DEFAULT.toStyle(unitMm, false);
    }
  }

  private double scale(TraceFormat format, String channel) {
    double scale = format.stepMm(channel) / unitMm;
    return format.direction(channel) * (Double.isNaN(scale) ? 1 : scale);
  }

  private @Nullable AffineMapping canvasTransform(@Nullable XmlElement transform)
      throws IOException {
    XmlElement mapping = transform == null ? null : transform.child("mapping");
    if (mapping != null && mapping.attribute("mappingRef") != null) {
      mapping = definitions.find("mapping", mapping.attribute("mappingRef"));
    }
    XmlElement affine = mapping == null ? null : mapping.child("affine");
    if (affine == null && mapping != null && !mapping.attribute("type", "").equals("identity")) {
      omissions.add("non-affine canvas transform");
    }
    return affine == null ? null : AffineMapping.of(affine);
  }
}
