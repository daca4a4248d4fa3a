package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stations;

/**
 * Fits a profile along a fitted curve to each channel of its samples.
 *
 * <p>Guaranteed: each sample has a position on the curve, in order and within 1.5 tolerances of it,
 * at which every profile is within {@link Channel#tolerance} of the sample's value.
 */
final class ChannelFitter {

  /**
   * How far, in tolerances, a sample may be from its position once that is rounded to a station.
   */
  private static final double POSITION_TOLERANCE = 1.5;

  private ChannelFitter() {}

  static Skeleton fit(Samples samples, MatchedCurve matched, FitSettings settings) {
    Skeleton skeleton = Skeleton.of(matched.curve()).onGrid(matched.grid());
    if (samples.channels().isEmpty()) {
      return skeleton;
    }
    SplineCurve curve = matched.curve();
    KeySites sites =
        new KeySites(
            stationPositions(samples, matched, settings.tolerance()),
            matched.grid() == null ? null : new Stations(curve, matched.grid(), 0),
            curve.end());
    int beamWidth = SearchPlan.of(settings.effort()).profileBeam();
    for (Channel channel : samples.channels()) {
      skeleton =
          skeleton.with(
              channel, ProfileFitter.fit(sites, samples.continuous(channel), channel, beamWidth));
    }
    return skeleton;
  }

  /** The samples' positions, rounded to the coarsest stations that keep them near their samples. */
  private static double[] stationPositions(
      Samples samples, MatchedCurve matched, double tolerance) {
    SplineCurve curve = matched.curve();
    if (matched.grid() == null) {
      return matched.positions();
    }
    double[] positions = new double[samples.size()];
    boolean near = false;
    for (int level = 0; level <= Stations.MAX_LEVEL && !near; level++) {
      Stations stations = new Stations(curve, matched.grid(), level);
      near = true;
      for (int i = 0; i < positions.length; i++) {
        double position = stations.position(stations.nearest(matched.positions()[i]));
        positions[i] = position;
        near &=
            Distances.length(curve.x(position) - samples.x(i), curve.y(position) - samples.y(i))
                <= POSITION_TOLERANCE * tolerance;
      }
    }
    return positions;
  }
}
