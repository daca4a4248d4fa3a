package inkspline.format.inkml;

import inkspline.format.syntax.XmlElement;
import inkspline.format.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A context's channels: their order, and the scales that its ink source gives them. */
final class TraceFormat {
  private static final int MAX_CHANNELS = 100;

  /** A bound beyond this is that of the channel's type, not of the pen. */
  private static final double MAX_REAL_BOUND = 1e6;

  private final List<String> names = new ArrayList<>();
  private final List<XmlElement> channels = new ArrayList<>();
  private final @Nullable XmlElement source;
  private int regularCount;

  TraceFormat(@Nullable XmlElement format, @Nullable XmlElement source) {
    this.source = source;
    if (format != null) {
      addChannels(format);
      regularCount = names.size();
      XmlElement intermittent = format.child("intermittentChannels");
      if (intermittent != null) {
        addChannels(intermittent);
      }
    }
    if (names.isEmpty()) {
      names.addAll(List.of("X", "Y"));
      regularCount = 2;
    } else if (!names.contains("X") || !names.contains("Y")) {
      throw new IllegalArgumentException("the trace format lacks the channel X or Y");
    }
  }

  boolean isDeclared() {
    return !channels.isEmpty();
  }

  List<String> names() {
    return names;
  }

  /** The channels that every point should give; the others keep their value until they change. */
  int regularCount() {
    return regularCount;
  }

  /** A channel's attribute, or the empty string. */
  String attribute(String channel, String name) {
    int index = names.indexOf(channel);
    return index < 0 || !isDeclared() ? "" : channels.get(index).attribute(name, "");
  }

  double initialValue(int index) {
    String text = isDeclared() ? channels.get(index).attribute("default", "F") : "F";
    return text.equals("T") ? 1 : text.equals("F") ? 0 : channels.get(index).number("default", 0);
  }

  /** -1 for a channel that runs against its usual direction. */
  int direction(String channel) {
    return attribute(channel, "orientation").equals("-ve") ? -1 : 1;
  }

  /** The value of full pressure, or NaN. */
  double fullPressure() {
    double max = Decimals.parse(attribute("F", "max"));
    if (max > 0 && max <= MAX_REAL_BOUND) {
      return max;
    }
    return attribute("F", "units").equals("%") ? 100 : Double.NaN;
  }

  /** The value of no pressure. A minimum below zero is that of the channel's type. */
  double zeroPressure() {
    double min = Decimals.parse(attribute("F", "min"));
    return min > 0 && min < fullPressure() ? min : 0;
  }

  /** The degrees that one step of an angle's channel stands for, with its direction. */
  double stepDegrees(String channel) {
    return direction(channel) * step(channel, Units::degrees);
  }

  /** The millimetres that one step of X or Y stands for, or NaN. */
  double stepMm(String channel) {
    return step(channel, Units::millimetres);
  }

  private double step(String channel, ToDoubleFunction<String> unitSize) {
    XmlElement resolution = resolution(channel);
    String own = attribute(channel, "units");
    if (resolution == null) {
      return unitSize.applyAsDouble(own);
    }
    double value = resolution.number("value", 0);
    String unit = resolution.attribute("units", "1/" + own);
    return unit.startsWith("1/")
        ? unitSize.applyAsDouble(unit.substring(2)) / value
        : unitSize.applyAsDouble(unit) * value;
  }

  /** The milliseconds between points of a source that samples evenly, or NaN. */
  double sampleIntervalMs() {
    XmlElement rate = source == null ? null : source.child("sampleRate");
    boolean even = rate != null && List.of("true", "1").contains(rate.attribute("uniform", "true"));
    return rate != null && even && rate.number("value", 0) > 0
        ? 1000 / rate.number("value", 0)
        : Double.NaN;
  }

  private @Nullable XmlElement resolution(String channel) {
    XmlElement properties = source == null ? null : source.child("channelProperties");
    for (XmlElement property : properties == null ? List.<XmlElement>of() : properties.children()) {
      if (property.attribute("channel", "").equals(channel)
          && property.attribute("name", "").equals("resolution")
          && property.number("value", 0) > 0) {
        return property;
      }
    }
    return null;
  }

  private void addChannels(XmlElement parent) {
    for (XmlElement channel : parent.children()) {
      if (names.size() == MAX_CHANNELS) {
        throw new IllegalArgumentException("a trace format is over the limit of 100 channels");
      } else if (channel.name().equals("channel")) {
        String name = channel.attribute("name", "");
        names.add(name.length() == 1 ? name.toUpperCase(Locale.ROOT) : name);
        channels.add(channel);
      }
    }
  }
}
