package inkspline.format.inkml;

import inkspline.format.reading.PenAngles;
import inkspline.ink.Channel;
import java.util.List;

/**
 * A trace format's channels for the pen's orientation: azimuth and elevation (OA, OE), or else the
 * tilt in two planes (OTx, OTy). InkML's azimuth runs anticlockwise from the Y axis.
 */
final class Orientation {
  static final List<String> CHANNELS = List.of("OA", "OE", "OTx", "OTy");

  private final int[] indexes;
  private final double[] stepsDegrees;

  Orientation(TraceFormat format) {
    indexes = CHANNELS.stream().mapToInt(format.names()::indexOf).toArray();
    stepsDegrees = CHANNELS.stream().mapToDouble(format::stepDegrees).toArray();
  }

  /** The value of OE for a tilt, or of OA for an azimuth. */
  static double toFile(Channel channel, double degrees) {
    return channel.wrapped(90 - degrees);
  }

  boolean isRecorded() {
    return hasAzimuthOrElevation() || (indexes[2] >= 0 && indexes[3] >= 0);
  }

  PenAngles at(TraceDecoder point) {
    if (!hasAzimuthOrElevation()) {
      return PenAngles.ofTiltXY(degrees(point, 2), degrees(point, 3));
    }
    double azimuth = degrees(point, 0);
    double elevation = degrees(point, 1);
    // Office declares both for every pen, and writes zeros for one that reports neither.
    return azimuth == 0 && elevation == 0
        ? new PenAngles(Double.NaN, Double.NaN)
        : PenAngles.ofAltitude(elevation, 90 - azimuth);
  }

  private boolean hasAzimuthOrElevation() {
    return indexes[0] >= 0 || indexes[1] >= 0;
  }

  private double degrees(TraceDecoder point, int channel) {
    return point.value(indexes[channel]) * stepsDegrees[channel];
  }
}
