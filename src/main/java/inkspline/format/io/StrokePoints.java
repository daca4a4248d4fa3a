package inkspline.format.io;

import inkspline.format.io.ExportOptions.Points;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.WritingSize;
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
    document = needsFit ? export.document() : export.contents().document();
    if (points == Points.SAMPLES && document.strokes().anyMatch(s -> s.samples() == null)) {
      throw new FormatException("the ink has no recorded samples; use --points curve or knots");
    }
    accuracyWithoutFit = WritingSize.share(document, ACCURACY_IN_WRITING_SIZES);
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

  public boolean hasTime(Stroke stroke) {
    Samples samples = recorded(stroke);
    return samples != null ? samples.hasTime() : stroke.skeleton().timeMs() != null;
  }

  public boolean hasPressure(Stroke stroke) {
    Samples samples = recorded(stroke);
    return samples != null ? samples.hasPressure() : stroke.skeleton().pressure() != null;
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
    return wanted ? stroke.samples() : null;
  }

  private static Samples knots(Skeleton skeleton) {
    SplineCurve curve = skeleton.curve();
    Profile time = skeleton.timeMs();
    Profile pressure = skeleton.pressure();
    Samples.Builder knots = new Samples.Builder(time != null, pressure != null);
    for (int i = 0; i < curve.knotCount(); i++) {
      knots.add(
          curve.x(i),
          curve.y(i),
          time == null ? 0 : thousandths(i == 0 ? time.first() : time.at(i)),
          pressure == null ? 0 : thousandths(pressure.peakAt(i)));
    }
    return knots.build();
  }

  private static Samples curve(Skeleton skeleton, double accuracy) {
    SplineCurve curve = skeleton.curve();
    Keys time = new Keys(skeleton.timeMs());
    Keys pressure = new Keys(skeleton.pressure());
    Polyline line = curve.flatten(0.8 * accuracy);
    DoubleStream vertices = IntStream.range(0, line.size()).mapToDouble(line::position);
    DoubleStream keys = DoubleStream.concat(time.positions(), pressure.positions());
    // Rounding takes the rest of the accuracy, and keeps the numbers short.
    double scale = Math.pow(10, Math.max(0, Math.ceil(-Math.log10(0.25 * accuracy))));
    Samples.Builder points =
        new Samples.Builder(skeleton.timeMs() != null, skeleton.pressure() != null);
    for (double at : DoubleStream.concat(vertices, keys).sorted().distinct().toArray()) {
      double x = Math.rint(curve.x(at) * scale) / scale;
      double y = Math.rint(curve.y(at) * scale) / scale;
      do {
        points.add(x, y, time.next(at), pressure.next(at));
      } while (time.hasKeyAt(at) || pressure.hasKeyAt(at));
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

    Keys(@Nullable Profile profile) {
      this.profile = profile != null ? profile : Profile.constant(0);
    }

    DoubleStream positions() {
      return IntStream.range(0, profile.size()).mapToDouble(profile::position);
    }

    boolean hasKeyAt(double position) {
      return key < profile.size() && profile.position(key) <= position;
    }

    double next(double position) {
      return thousandths(hasKeyAt(position) ? profile.value(key++) : profile.at(position));
    }
  }
}
