package inkspline.format.inkml;

import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.ink.Channel;
import java.io.IOException;

/** Puts the times of a file's traces on one clock, in milliseconds. */
final class TraceClock {
  private final Definitions definitions;
  private final Contexts contexts;
  private final Omissions omissions;
  private double latestMs;

  TraceClock(Definitions definitions, Contexts contexts, Omissions omissions) {
    this.definitions = definitions;
    this.contexts = contexts;
    this.omissions = omissions;
  }

  /** The timing of the trace just entered. */
  Timing start(XmlInput trace, Context context, TraceFormat format) throws IOException {
    return new Timing(trace, context, format);
  }

  /** One trace's times: from its T channel, or else from its duration or its source's rate. */
  final class Timing {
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
