package inkspline.format.uim;

import com.google.protobuf.ByteString;
import inkspline.format.reading.PenAngles;
import inkspline.ink.Channel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * What the pen reported, which a file keeps apart from its strokes' splines. Field numbers are
 * those of Wacom's schema.
 */
final class Sensors {
  private static final String CHANNEL = "will://input/3.0/channel/";

  /** How each channel is stored, by its id. */
  private final Map<ByteString, Message> channels = new HashMap<>();

  private final Map<ByteString, Message> readings = new HashMap<>();

  Sensors(Message inputData) {
    for (Message context : inputData.message(1).messages(5)) {
      context
          .messages(2)
          .forEach(
              group ->
                  group.messages(2).forEach(channel -> channels.put(channel.bytes(1), channel)));
    }
    inputData.messages(2).forEach(data -> readings.put(data.bytes(1), data));
  }

  /** The values under an id, in the units of each {@link Channel}; none if there is no such id. */
  Map<Channel, double[]> of(ByteString id) {
    Map<Channel, double[]> read = new EnumMap<>(Channel.class);
    Message data = readings.getOrDefault(id, new Message(ByteString.EMPTY));
    for (Message values : data.messages(5)) {
      Message channel = channels.getOrDefault(values.bytes(1), new Message(ByteString.EMPTY));
      double resolution = channel.doublePrecision(4);
      double full = channel.single(6) > 0 ? channel.single(6) : 1;
      // Divided by the resolution, they are in seconds and radians.
      DoubleStream stored = Arrays.stream(values.sums(2, channel.unsigned(7)));
      switch (channel.bytes(2).toStringUtf8().replace(CHANNEL, "")) {
        case "Timestamp" ->
            read.put(
                Channel.TIME,
                stored.map(time -> data.unsigned(4) + 1000 / resolution * time).toArray());
        case "Pressure" ->
            read.put(
                Channel.PRESSURE, stored.map(pressure -> Math.max(0, pressure / full)).toArray());
        case "Altitude" ->
            read.put(
                Channel.TILT,
                stored
                    .map(
                        angle -> PenAngles.ofAltitude(Math.toDegrees(angle / resolution), 0).tilt())
                    .toArray());
        case "Azimuth" ->
            read.put(
                Channel.AZIMUTH,
                stored
                    .map(angle -> new PenAngles(0, Math.toDegrees(angle / resolution)).azimuth())
                    .toArray());
        default -> {}
      }
    }
    read.values().removeIf(values -> values.length == 0);
    return read;
  }
}
