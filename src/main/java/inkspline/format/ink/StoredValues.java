package inkspline.format.ink;

import inkspline.format.text.Colours;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Bristles;
import inkspline.ink.Channel;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Nib;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Style;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the ink's values from their stored fields. The values check their own ranges. */
final class StoredValues {
  private StoredValues() {}

  static FitSettings settings(Fields fields) {
    return new FitSettings(
        StoredNames.find(fields.text("method"), FitSettings.Method.values(), StoredNames::of),
        fields.number("tolerance"),
        StoredNames.find(fields.text("effort"), FitSettings.Effort.values(), StoredNames::of),
        new AreaThresholds(
            fields.number("maxArea"), fields.number("noiseArea"), fields.number("abruptness")),
        fields.flag("adaptive", false));
  }

  static Fit fit(Fields fields) {
    return new Fit(settings(fields), fields.number("error"));
  }

  static SolidStyle solid(Fields fields) {
    return new SolidStyle(
        StoredNames.find(fields.text("modelling"), SolidStyle.Modelling.values(), StoredNames::of),
        fields.number("beta1"),
        fields.number("beta2"),
        fields.number("thickness"),
        fields.text("material"));
  }

  static Box sheet(Fields fields) {
    return new Box(
        fields.number("left"),
        fields.number("top"),
        fields.number("right"),
        fields.number("bottom"));
  }

  static Style style(Fields fields) {
    Style usual = Style.DEFAULT;
    return new Style(
        fields.has("tip")
            ? StoredNames.find(fields.text("tip"), Style.Tip.values(), StoredNames::of)
            : usual.tip(),
        fields.has("colour") ? colour(fields.text("colour")) : usual.argb(),
        fields.number("width", usual.width()),
        fields.number("thinning", usual.thinning()),
        fields.number("pressureGamma", usual.pressureGamma()),
        fields.number("taper", usual.taper()),
        fields.number("inkLoad", usual.inkLoad()),
        new Nib(
            fields.number("nibAngle", usual.nib().angleDegrees()),
            fields.flag("nibFollowsPen", usual.nib().followsPen())));
  }

  static int colour(String text) {
    Integer argb = Colours.parse(text);
    if (argb == null) {
      throw new IllegalArgumentException(Phrases.quoted(text) + " is not a colour");
    }
    return argb;
  }

  static Samples samples(Fields fields) {
    Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.ALL) {
      channels.compute(channel, (key, none) -> fields.optionalNumbers(StoredNames.of(channel)));
    }
    return Samples.of(fields.numbers("x"), fields.numbers("y"), channels);
  }

  static Skeleton skeleton(Fields fields) {
    double[] xs = fields.numbers("x");
    boolean[] corners = new boolean[xs.length];
    for (double knot : fields.has("corners") ? fields.numbers("corners") : new double[0]) {
      if (knot != (int) knot || knot < 0 || knot >= xs.length) {
        throw new IllegalArgumentException("a corner is not the number of a knot");
      }
      corners[(int) knot] = true;
    }
    SplineCurve curve = new SplineCurve(xs, fields.numbers("y"), corners);
    Map<Channel, Profile> profiles = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.ALL) {
      profiles.compute(
          channel, (key, none) -> profile(fields.optionalObject(StoredNames.of(channel))));
    }
    return new Skeleton(
        curve,
        grid(fields.optionalObject("grid"), curve),
        profiles,
        bristles(fields.optionalObject("bristles")));
  }

  private static @Nullable Bristles bristles(@Nullable Fields fields) {
    if (fields == null) {
      return null;
    }
    Profile anchors = profile(fields.optionalObject("anchors"));
    Profile factor = profile(fields.optionalObject("liftedFactor"));
    if (anchors == null || factor == null) {
      throw new IllegalArgumentException("bristles need \"anchors\" and \"liftedFactor\"");
    }
    return new Bristles(
        PackedGreys.unpack(fields.text("greys"), fields.integer("lines")),
        fields.number("lineGap"),
        fields.integer("firstLine"),
        fields.number("spanLength"),
        anchors,
        factor);
  }

  /** A knot that was moved in an editor has left the grid, and must not be snapped back to it. */
  private static @Nullable Grid grid(@Nullable Fields fields, SplineCurve curve) {
    if (fields == null) {
      return null;
    }
    Grid grid = new Grid(fields.integer("digits"), fields.integer("exponent"));
    for (int i = 0; i < curve.knotCount(); i++) {
      if (grid.coordinate(grid.cell(curve.x(i))) != curve.x(i)
          || grid.coordinate(grid.cell(curve.y(i))) != curve.y(i)) {
        return null;
      }
    }
    return grid;
  }

  private static @Nullable Profile profile(@Nullable Fields fields) {
    return fields == null
        ? null
        : new Profile(fields.numbers("positions"), fields.numbers("values"));
  }
}
