package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stations;

/**
 * Gives a fitted curve the channels of its samples.
 *
 * <p>Guaranteed: the samples have places on the curve, in their order and each within 1.5
 * tolerances of its sample, at which the time is within 25 ms of the sample's and the pressure
 * within 0.05.
 */
final class ChannelFitter {

  /** How far from its sample, in tolerances, a place may lie if the curve itself is within one. */
  private static final double PLACE_TOLERANCE = 1.5;

  private ChannelFitter() {}

  static Skeleton fit(Samples samples, MatchedCurve matched, FitSettings settings) {
    Skeleton skeleton = Skeleton.of(matched.curve()).onGrid(matched.grid());
    if (samples.channels().isEmpty()) {
      return skeleton;
    }
    double[] places = places(samples, matched, settings.tolerance());
    int beam = SearchPlan.of(settings.effort()).profileBeam();
    for (Channel channel : samples.channels()) {
      double[] values = samples.values(channel);
      boolean rising = channel == Channel.TIME;
      ProfileFitter fitter =
          new ProfileFitter(places, values, channel.coarse(), channel.tolerance(), rising, beam);
      skeleton = skeleton.with(channel, fitter.fit());
    }
    return skeleton;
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
