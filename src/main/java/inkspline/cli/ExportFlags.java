package inkspline.cli;

import inkspline.figure.Staging;
import inkspline.format.FileException;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ExportOptions.Channels;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.ExportOptions.View;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.PictureOptions;
import inkspline.format.text.Colours;
import inkspline.geometry.Angles;
import inkspline.ink.SolidStyle;
import inkspline.solid.Material;
import inkspline.solid.Reflectance;
import inkspline.solid.SolidView;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that become {@link ExportOptions}. */
final class ExportFlags {
  private static final Flag<Integer> PAGE = Flag.count("--page", "N", "One page, from 1.");
  private static final Flag<Channels> CHANNELS =
      Flag.choice(
          "--channels",
          List.of(Channels.values()),
          "xy keeps shape, pages and stroke order only; all is the default.");
  private static final Flag<Points> POINTS =
      Flag.choice(
          "--points",
          List.of(Points.SAMPLES, Points.KNOTS, Points.CURVE),
          "What a CSV holds; by default samples where there are any, else the curve.");

  private static final Flag<View> VIEW =
      Flag.choice("--view", List.of(View.values()), "What a picture shows; ink is the default.");
  private static final Flag<Integer> SIZE_PX =
      Flag.count("--size-px", "N", "A picture's longer side.");
  private static final Flag<Boolean> TRIM = Flag.toggle("--trim", "Crop each page to its ink.");
  private static final Flag<Integer> BACKGROUND =
      new Flag<>(
          "--background",
          "COLOUR",
          "A name, #rrggbb or transparent.",
          List.of(),
          ExportFlags::colour);
  private static final Flag<PictureOptions.Svg> SVG =
      Flag.choice(
          "--svg",
          List.of(PictureOptions.Svg.values()),
          "Filled outlines (the default), lines for a plotter, the replay, or a single-line font.");
  private static final Flag<Double> SPEED =
      Flag.number("--speed", "X", "Of a replay, as a multiple of the recorded pace.");

  private static final Flag<Double> THETA =
      Flag.number("--theta", "DEG", "The eye, round the solid; 90 is in front.");
  private static final Flag<Double> PHI = Flag.number("--phi", "DEG", "The eye, above the page.");
  private static final Flag<Angles> LIGHT =
      new Flag<>("--light", "THETA,PHI", "Where the lamp stands.", List.of(), ExportFlags::angles);
  private static final Flag<Double> ZOOM = Flag.number("--zoom", "X", "1 fits the solid.");
  private static final Flag<Boolean> PARALLEL = Flag.toggle("--parallel", "No perspective.");
  private static final Flag<Boolean> CONTROL_NET =
      Flag.toggle("--control-net", "Show the control nets over the solid.");
  private static final Flag<Double> KD = Flag.number("--kd", "K", "Diffuse reflection, 0 to 1.");
  private static final Flag<Double> KS = Flag.number("--ks", "K", "Specular reflection, 0 to 1.");
  private static final Flag<Double> SHININESS =
      Flag.number("--shininess", "N", "The highlight's exponent.");

  private static final Flag<Staging.Shown> SHOW =
      Flag.choice("--show", List.of(Staging.Shown.values()), "How much of the writer is seen.");
  private static final Flag<Boolean> LEFT_HANDED =
      Flag.toggle("--left-handed", "Write with the left hand.");
  private static final Flag<Double> LIFT =
      Flag.number("--lift", "X", "How high the brush travels between strokes, 0 to 1.");
  private static final Flag<Double> EASING =
      Flag.number("--easing", "X", "How gently it leaves and lands, 0 to 1.");

  private final Arguments arguments;
  private final OutputFormat format;
  private final boolean isFont;
  private final ToolpathFlags toolpath;

  ExportFlags(Arguments arguments, OutputFormat format) throws FileException {
    this.arguments = arguments;
    this.format = format;
    toolpath = new ToolpathFlags(arguments, format);
    isFont =
        format.kind() == OutputFormat.Kind.FONT
            || (format.has(OutputFormat.Feature.SVG_KIND)
                && arguments.get(SVG) == PictureOptions.Svg.FONT);
    // A bad value is bad usage, and is found before any file is read.
    optionsFor(SolidStyle.DEFAULT);
  }

  static void addTo(CommandSpec command) {
    Flag.addGroup(command, "What is written", List.of(PAGE, CHANNELS, POINTS));
    PrintFlags.addTo(command);
    ToolpathFlags.addTo(command);
    Flag.addGroup(command, "Pictures", List.of(VIEW, SIZE_PX, TRIM, BACKGROUND, SVG, SPEED));
    Flag.addGroup(
        command,
        "Pictures of a solid",
        List.of(THETA, PHI, LIGHT, ZOOM, PARALLEL, CONTROL_NET, KD, KS, SHININESS));
    Flag.addGroup(command, "With --view writer", List.of(SHOW, LEFT_HANDED, LIFT, EASING));
    FontFlags.addTo(command);
  }

  /** The style gives the material whose reflectance the flags adjust. */
  ExportOptions optionsFor(SolidStyle style) {
    ExportOptions options =
        ExportOptions.DEFAULT
            .withPicture(picture())
            .withSolidView(view(style))
            .withPrint(PrintFlags.options(arguments, format));
    options = options.withStaging(staging()).withTrim(arguments.has(TRIM));
    options = options.withFont(FontFlags.options(arguments)).withToolpath(toolpath.options());
    options = arguments.apply(PAGE, options, (all, page) -> all.withPageIndex(page - 1));
    options = arguments.apply(CHANNELS, options, ExportOptions::withChannels);
    options = arguments.apply(POINTS, options, ExportOptions::withPoints);
    return arguments.apply(VIEW, options, ExportOptions::withView);
  }

  /** The flags that had no effect, where the user might count on one. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(PrintFlags.notes(arguments, format));
    if (!isFont && FontFlags.areGiven(arguments)) {
      notes.add("this is not a font: --font-name and --weight are for .ttf, .woff and --svg font");
    }
    if (format.kind() == OutputFormat.Kind.INK && arguments.has(TRIM)) {
      notes.add("the pages are not cropped: --trim is for pictures");
    }
    for (Flag<?> flag : List.of(VIEW, SIZE_PX, BACKGROUND, SVG, SPEED)) {
      if (format.kind() == OutputFormat.Kind.TOOLPATH && arguments.has(flag)) {
        notes.add("this is not a picture: " + flag.name() + " does nothing for G-code");
      }
    }
    notes.addAll(toolpath.notes());
    return notes;
  }

  private PictureOptions picture() {
    PictureOptions picture = PictureOptions.DEFAULT;
    picture = arguments.apply(SIZE_PX, picture, PictureOptions::withSizePx);
    picture = arguments.apply(BACKGROUND, picture, PictureOptions::withBackgroundArgb);
    picture = arguments.apply(SVG, picture, PictureOptions::withSvg);
    picture = arguments.apply(SPEED, picture, PictureOptions::withSpeed);
    return format.has(OutputFormat.Feature.PAPER_SIZE)
        ? arguments.apply(PrintFlags.SIZE_MM, picture, PictureOptions::withSizeMm)
        : picture;
  }

  private Staging staging() {
    Staging staging = Staging.DEFAULT.withLeftHanded(arguments.has(LEFT_HANDED));
    staging = arguments.apply(SHOW, staging, Staging::withShown);
    staging = arguments.apply(LIFT, staging, Staging::withLift);
    return arguments.apply(EASING, staging, Staging::withEasing);
  }

  private SolidView view(SolidStyle style) {
    SolidView view = SolidView.DEFAULT.withPerspective(!arguments.has(PARALLEL));
    view = arguments.has(CONTROL_NET) ? view.withMode(SolidView.Mode.CONTROL_NET) : view;
    view = arguments.apply(LIGHT, view, SolidView::withLight);
    view = arguments.apply(ZOOM, view, SolidView::withZoom);
    Angles eye = arguments.apply(THETA, view.eye(), (old, theta) -> new Angles(theta, old.phi()));
    view = view.withEye(arguments.apply(PHI, eye, (old, phi) -> new Angles(old.theta(), phi)));
    if (!arguments.has(KD) && !arguments.has(KS) && !arguments.has(SHININESS)) {
      return view;
    }
    Reflectance own = Material.namedOrDefault(style.material()).reflectance();
    own = arguments.apply(KD, own, (old, kd) -> new Reflectance(kd, old.ks(), old.n()));
    own = arguments.apply(KS, own, (old, ks) -> new Reflectance(old.kd(), ks, old.n()));
    own = arguments.apply(SHININESS, own, (old, n) -> new Reflectance(old.kd(), old.ks(), n));
    return view.withReflectance(own);
  }

  private static Angles angles(String text) {
    double[] degrees = Flag.parseNumbers(text, 2);
    return new Angles(degrees[0], degrees[1]);
  }

  private static int colour(String text) {
    Integer argb = Colours.parse(text.equals("none") ? "transparent" : text);
    if (argb == null) {
      throw new IllegalArgumentException("it must be a colour, such as white or #f6f0e2");
    }
    return argb;
  }
}
