package inkspline.cli;

import inkspline.fit.DocumentFitter;
import inkspline.fit.SteadyHand;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Effort;
import inkspline.ink.FitSettings.Method;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that say how samples become knots. */
final class FitFlags {
  private static final Flag<Method> METHOD =
      Flag.choice(
          "--method",
          List.of(Method.values()),
          "bounded (the default) keeps to the tolerance; flegal is Flegal's 1973 area test, with no bound.");
  private static final Flag<Double> TOLERANCE =
      Flag.number(
          "--tolerance",
          "T",
          "In the input's units; by default it follows the size of the writing.");
  private static final Flag<Effort> EFFORT =
      Flag.choice(
          "--effort",
          List.of(Effort.values()),
          "How hard bounded looks for fewer knots; best is the default.");
  private static final Flag<AreaThresholds> THRESHOLDS =
      new Flag<>(
          "--thresholds",
          "C,A_MIN,ALPHA",
          "Of Flegal's test, with areas as fractions of the page; by default 0.00025,0.00005,1.",
          List.of(),
          FitFlags::thresholds);
  private static final Flag<Double> STEADY =
      Flag.fraction("--steady", "Take the shake out of the samples first, 0 to 1.");
  private static final List<Flag<?>> ALL = List.of(METHOD, TOLERANCE, EFFORT, THRESHOLDS, STEADY);

  private final Arguments arguments;
  private final double steadiness;

  FitFlags(Arguments arguments) {
    this.arguments = arguments;
    // A bad value is bad usage, and is found before any file is read.
    adjusted(FitSettings.bounded(1));
    steadiness = arguments.apply(STEADY, 0.0, (none, strength) -> strength);
  }

  static void addTo(CommandSpec command) {
    Flag.addGroup(command, "The fit", ALL);
  }

  boolean areGiven() {
    return ALL.stream().anyMatch(arguments::has);
  }

  /** Whether the user chose the fit, and so means to see it in a picture too. */
  boolean choosesKnots() {
    return arguments.has(TOLERANCE) || arguments.has(METHOD);
  }

  /** The document steadied and with these settings, yet to be fitted by them. */
  Document applyTo(Document document, List<String> notes) {
    if (!areGiven()) {
      return document;
    } else if (document
        .strokes()
        .allMatch(stroke -> stroke.samples() == null || stroke.isDrawn())) {
      notes.add("it has no recorded strokes to fit, so its knots stay as they are");
      return document;
    }
    return steadied(document).withFitSettings(adjusted(DocumentFitter.settingsFor(document)));
  }

  private FitSettings adjusted(FitSettings base) {
    FitSettings settings = arguments.apply(METHOD, base, FitSettings::withMethod);
    settings = arguments.apply(TOLERANCE, settings, FitSettings::withTolerance);
    settings = arguments.apply(EFFORT, settings, FitSettings::withEffort);
    return arguments.apply(THRESHOLDS, settings, FitSettings::withThresholds);
  }

  private Document steadied(Document document) {
    return steadiness == 0
        ? document
        : document.mapStrokes(stroke -> SteadyHand.steadied(stroke, steadiness));
  }

  private static AreaThresholds thresholds(String text) {
    double[] values = Flag.parseNumbers(text, 3);
    return new AreaThresholds(values[0], values[1], values[2]);
  }
}
