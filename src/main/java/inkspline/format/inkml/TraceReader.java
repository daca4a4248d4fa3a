package inkspline.format.inkml;

import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Phrases;
import inkspline.ink.Channel;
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

  /** What a context means for its traces. */
  private record TraceSettings(TraceFormat format, AffineMapping mapping, Style style) {}

  /** A trace that another will continue, and the stroke that it left open, if any. */
  private record Unfinished(TraceDecoder decoder, @Nullable DecodedTrace stroke) {}

  private final Definitions definitions;
  private final Contexts contexts;
  private final Recorder recorder;
  private final Omissions omissions;
  private final Map<Context, TraceSettings> settingsByContext = new HashMap<>();
  private final Map<String, Unfinished> unfinished = new HashMap<>();
  private final Set<String> unusedChannels = new LinkedHashSet<>();
  private double unitMm = Double.NaN;
  private boolean lacksValues;
  private double latestMs;

  TraceReader(Definitions definitions, Contexts contexts, Recorder recorder, Omissions omissions) {
    this.definitions = definitions;
    this.contexts = contexts;
    this.recorder = recorder;
    this.omissions = omissions;
  }

  /**
   * The new strokes of the trace just entered: none, one, or more where the pen lifts within it.
   */
  List<DecodedTrace> read(XmlInput xml, Context inherited) throws IOException {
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
    Timing timing = new Timing(xml, context, settings.format());
    TraceDecoder decoder;
    if (prior != null && prior.decoder().format().names().equals(settings.format().names())) {
      decoder = prior.decoder();
      decoder.resume(xml);
    } else {
      decoder = new TraceDecoder(settings.format(), xml);
    }
    List<DecodedTrace> strokes = decode(decoder, settings, timing, type.equals("indeterminate"));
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
      TraceDecoder point, TraceSettings settings, Timing timing, boolean mayHover)
      throws IOException {
    TraceFormat format = settings.format();
    List<String> names = format.names();
    int xAt = names.indexOf("X");
    int yAt = names.indexOf("Y");
    int timeAt = names.indexOf("T");
    int forceAt = names.indexOf("F");
    int switchAt = names.indexOf("S");
    double full = format.fullPressure();
    List<DecodedTrace> strokes = new ArrayList<>();
    Style style = settings.style();
    while (point.nextPoint()) {
      double x = point.value(xAt);
      double y = point.value(yAt);
      checkCount(point, x, y);
      double force = Math.max(0, point.value(forceAt));
      if (point.value(switchAt) == 0 || (mayHover && force == 0)) {
        lift(strokes, style, timing, full);
        continue;
      } else if (recorder.size() == 0) {
        style = coloured(settings.style(), point, names);
      }
      recorder.add(
          settings.mapping().x(x, y),
          settings.mapping().y(x, y),
          timing.of(point.value(timeAt)),
          Double.isNaN(full) ? force : force / full);
    }
    lift(strokes, style, timing, full);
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

  private void lift(List<DecodedTrace> strokes, Style style, Timing timing, double fullPressure) {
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
    for (String name : format.names()) {
      if (!USED_CHANNELS.contains(name) && unusedChannels.size() < MAX_CHANNELS_NAMED) {
        unusedChannels.add(Phrases.quoted(name));
      }
    }
    AffineMapping mapped = canvasTransform(context.canvasTransform());
    unitMm = Double.isNaN(unitMm) ? format.stepMm("X") : unitMm;
    AffineMapping mapping =
        mapped != null ? mapped : AffineMapping.scaling(scale(format, "X"), scale(format, "Y"));
    Style style = contexts.brush(context.brush()).toStyle(unitMm, format.names().contains("F"));
    TraceSettings settings = new TraceSettings(format, mapping, style);
    settingsByContext.put(context, settings);
    return settings;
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

  /** One trace's times: from its T channel, or else from its duration or its source's rate. */
  private final class Timing {
    private final double unitMs;
    private final double offsetMs;
    private final double durationMs;
    private final double intervalMs;
    private final boolean fromTraceStart;
    private final double stampMs;
    private double baseMs = Double.NaN;

    Timing(XmlInput trace, Context context, TraceFormat format) throws IOException {
      unitMs = Units.milliseconds(format.attribute("T", "units"));
      offsetMs = trace.number("timeOffset", Double.NaN);
      durationMs = trace.number("duration", Double.NaN);
      intervalMs = format.sampleIntervalMs();
      XmlElement reference = definitions.find("timestamp", format.attribute("T", "respectTo"));
      fromTraceStart = reference == null && !Double.isNaN(offsetMs);
      stampMs = contexts.timeMs(reference != null ? reference : context.timestamp());
    }

    double of(double time) {
      if (Double.isNaN(baseMs)) {
        // Some writers count T from the timestamp and give the trace's offset as well.
        boolean addsOffset = fromTraceStart && Math.abs(time * unitMs - offsetMs) >= 1;
        baseMs = stampMs + (addsOffset ? offsetMs : 0);
      }
      return baseMs == 0 && unitMs == 1
          ? time
          : Recorder.roundToMicrosecond(baseMs + time * unitMs);
    }

    RawStroke complete(RawStroke raw) {
      if (!Double.isNaN(raw.value(Channel.TIME, 0))) {
        return raw;
      }
      double step = durationMs >= 0 ? durationMs / Math.max(1, raw.size() - 1) : intervalMs;
      if (Double.isNaN(step)) {
        if (!Double.isNaN(offsetMs)) {
          omissions.add("stroke start time");
        }
        return raw;
      }
      double start = Double.isNaN(offsetMs) ? latestMs : stampMs + offsetMs;
      latestMs = start + raw.size() * step;
      return raw.timed(start, step);
    }
  }
}
