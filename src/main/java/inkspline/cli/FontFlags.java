package inkspline.cli;

import inkspline.format.io.FontOptions;
import inkspline.format.io.FontOptions.Weight;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that become {@link FontOptions}. */
final class FontFlags {
  private static final Flag<String> NAME =
      Flag.text("--font-name", "NAME", "The family's name; My Handwriting by default.");
  private static final Flag<Weight> WEIGHT =
      Flag.choice(
          "--weight", List.of(Weight.values()), "The pen's width; regular is as it was written.");

  private FontFlags() {}

  static void addTo(CommandSpec command) {
    Flag.addGroup(command, "Fonts (.ttf, .woff, --svg font)", List.of(NAME, WEIGHT));
  }

  static FontOptions options(Arguments arguments) {
    FontOptions named = arguments.apply(NAME, FontOptions.DEFAULT, FontOptions::withName);
    return arguments.apply(WEIGHT, named, FontOptions::withWeight);
  }

  static boolean areGiven(Arguments arguments) {
    return arguments.has(NAME) || arguments.has(WEIGHT);
  }
}
