package inkspline.format.io;

import inkspline.format.io.ExportOptions.Points;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.WritingSize;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points that stand for each stroke in a format that lists points. */
public final class StrokePoints {
  private static final double ACCURACY_IN_TOLERANCES = 0.01;
  private static final double ACCURACY_IN_WRITING_SIZES = 1e-4;

  private final Document document;
  private final Points points;
  private final double accuracyWithoutFit;

  /**
   * Fits the export only if the points need it.
   *
   * @throws FormatException if samples are asked for and a stroke has none
   */
  public StrokePoints(Export export, Points points) throws FormatException {
    this.points = points;
    boolean needsFit = points == Points.KNOTS || points == Points.CURVE;
    document = needsFit ? export.fit() : export.contents().document();
    if (points == Points.SAMPLES && document.strokes().anyMatch(s -> s.samples() == null)) {
      throw new FormatException("the ink has no recorded samples; use --points curve or knots");
    }
    accuracyWithoutFit = WritingSize.fraction(document, ACCURACY_IN_WRITING_SIZES);
  }

  /** For a format that joins its points by straight lines, where knots would be a polygon. */
  public static StrokePoints forPolylines(Export export) throws FormatException {
    Points asked = export.options().points();
    return new StrokePoints(export, asked == Points.KNOTS ? Points.CURVE : asked);
  }

  /** The document whose strokes to ask for. */
  public Document document() {
    return document;
  }

  /** The channels of the stroke's points, in their order. */
  public List<Channel> channels(Stroke stroke) {
    Samples samples = recorded(stroke);
    return samples != null ? samples.channels() : channels(stroke.skeleton());
  }

  /** Samples and knots exactly; a curve within a hundredth of its tolerance, pauses included. */
  public Samples of(Stroke stroke) {
    Samples samples = recorded(stroke);
    if (samples != null) {
      return samples;
    }
    Fit fit = stroke.fit();
    double accuracy =
        fit == null ? accuracyWithoutFit : fit.settings().tolerance() * ACCURACY_IN_TOLERANCES;
    return points == Points.KNOTS ? knots(stroke.skeleton()) : curve(stroke.skeleton(), accuracy);
  }

  private @Nullable Samples recorded(Stroke stroke) {
    boolean wanted = points == Points.SAMPLES || (points == Points.AUTO && !stroke.isDrawn());
    Samples samples = stroke.samples();
    return wanted && samples != null ? samples.without(Channel.WIDTH_FACTOR) : null;
  }

  private static List<Channel> channels(Skeleton skeleton) {
    return Channel.RECORDED.stream().filter(skeleton.profiles()::containsKey).toList();
  }

  private static Samples knots(Skeleton skeleton) {
    SplineCurve curve = skeleton.curve();
    Samples.Builder knots = new Samples.Builder(channels(skeleton));
    for (int i = 0; i < curve.knotCount(); i++) {
      int knot = i;
      knots.add(
          curve.x(i),
          curve.y(i),
          channel -> thousandths(channel.wrapped(atKnot(skeleton, channel, knot))));
    }
    return knots.build();
  }

  /** When the pen left a knot, or touched down at the first; of other channels, the peak there. */
  private static double atKnot(Skeleton skeleton, Channel channel, int knot) {
    Profile profile = Objects.requireNonNull(skeleton.profile(channel));
    if (channel == Channel.TIME) {
      return knot == 0 ? profile.first() : profile.at(knot);
    }
    return profile.peakAt(knot);
  }

  private static Samples curve(Skeleton skeleton, double accuracy) {
    SplineCurve curve = skeleton.curve();
    List<Channel> channels = channels(skeleton);
    List<Keys> profiles =
        channels.stream()
            .map(channel -> new Keys(Objects.requireNonNull(skeleton.profile(channel))))
            .toList();
    Polyline line = curve.flatten(0.8 * accuracy);
    DoubleStream vertices = IntStream.range(0, line.size()).mapToDouble(line::position);
    DoubleStream keys = profiles.stream().flatMapToDouble(Keys::positions);
    // Rounding takes the rest of the accuracy, and keeps the numbers short.
    double scale = Math.pow(10, Math.max(0, Math.ceil(-Math.log10(0.25 * accuracy))));
    Samples.Builder points = new Samples.Builder(channels);
    for (double at : DoubleStream.concat(vertices, keys).sorted().distinct().toArray()) {
      double x = Math.rint(curve.x(at) * scale) / scale;
      double y = Math.rint(curve.y(at) * scale) / scale;
      do {
        points.add(
            x,
            y,
            channel ->
                thousandths(channel.wrapped(profiles.get(channels.indexOf(channel)).next(at))));
      } while (profiles.stream().anyMatch(profile -> profile.hasKeyAt(at)));
    }
    return points.build();
  }

  private static double thousandths(double value) {
    return Math.rint(value * 1000) / 1000;
  }

  /** Walks a profile, giving each of the keys that share a position in turn. */
  private static final class Keys {
    private final Profile profile;
    private int key;

    Keys(Profile profile) {
      this.profile = profile;
    }

    DoubleStream positions() {
      return IntStream.range(0, profile.size()).mapToDouble(profile::position);
    }

    boolean hasKeyAt(double position) {
      return key < profile.size() && profile.position(key) <= position;
    }

    double next(double position) {
      return hasKeyAt(position) ? profile.value(key++) : profile.at(position);
    }
  }
}
