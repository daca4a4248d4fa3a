package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stations;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Gives a fitted curve its time and pressure.
 *
 * <p>Guaranteed: the samples have places on the curve, in their order and each within 1.5
 * tolerances of its sample, at which the time is within 25 ms of the sample's and the pressure
 * within 0.05.
 */
final class ChannelFitter {
  private static final double TIME_TOLERANCE_MS = 24.99;
  private static final double PRESSURE_TOLERANCE = 0.04999;

  /** How far from its sample, in tolerances, a place may lie if the curve itself is within one. */
  private static final double PLACE_TOLERANCE = 1.5;

  private ChannelFitter() {}

  static Skeleton fit(Samples samples, MatchedCurve matched, FitSettings settings) {
    Skeleton skeleton = Skeleton.of(matched.curve()).onGrid(matched.grid());
    if (!samples.hasTime() && !samples.hasPressure()) {
      return skeleton;
    }
    double[] places = places(samples, matched, settings.tolerance());
    int beam = SearchPlan.of(settings.effort()).profileBeam();
    if (samples.hasTime()) {
      skeleton =
          skeleton.withTimeMs(thin(places, samples::timeMs, Channel.TIME, TIME_TOLERANCE_MS, beam));
    }
    if (samples.hasPressure()) {
      skeleton =
          skeleton.withPressure(
              thin(places, samples::pressure, Channel.PRESSURE, PRESSURE_TOLERANCE, beam));
    }
    return skeleton;
  }

  private static Profile thin(
      double[] places, IntToDoubleFunction recorded, Channel channel, double tolerance, int beam) {
    double[] values = new double[places.length];
    Arrays.setAll(values, recorded);
    boolean rising = channel == Channel.TIME;
    return new ProfileFitter(places, values, channel.coarse(), tolerance, rising, beam).fit();
  }

  /** The samples' positions, moved to the coarsest stations that keep them near their samples. */
  private static double[] places(Samples samples, MatchedCurve matched, double tolerance) {
    SplineCurve curve = matched.curve();
    if (matched.grid() == null) {
      return matched.positions();
    }
    double[] places = new double[samples.size()];
    boolean near = false;
    for (int level = 0; level <= Stations.MAX_LEVEL && !near; level++) {
      Stations stations = new Stations(curve, matched.grid(), level);
      near = true;
      for (int i = 0; i < places.length; i++) {
        double place = stations.position(stations.nearest(matched.positions()[i]));
        places[i] = place;
        near &=
            Distances.length(curve.x(place) - samples.x(i), curve.y(place) - samples.y(i))
                <= PLACE_TOLERANCE * tolerance;
      }
    }
    return places;
  }
}
