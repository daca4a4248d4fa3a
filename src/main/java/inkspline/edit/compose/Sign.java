package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.Optional;

/**
 * Where the small signs sit. Their height says nothing of the writing's size, so they take their
 * script's scale, unless that would make them too large.
 */
enum Sign {
  STOP(".", 0, 1, 70),
  ELLIPSIS("…", 0, 1, 700),
  COMMA(",‚„¸˛", 50, 0, 220),
  COLON(":", 0, 1, 380),
  SEMICOLON(";", 380, 0, 540),
  UNDERSCORE("_", -90, 0.5, 550),
  HYPHEN("-‐‑·•", 250, 0.5, 300),
  OPERATOR("+=<>~×÷±−–«»‹›¬", 280, 0.5, 460),
  DASH("—", 250, 0.5, 900),
  QUOTE("'\"‘’“”`´¨¯ˆˇ˘˙˚˜˝°", 740, 0, 240),
  RAISED("^*ªº¹²³™®", 740, 0, 340);

  private final String characters;

  /** The height in the em of the point that is {@link #fromTop} of the way down the ink. */
  private final double height;

  private final double fromTop;
  private final double longestSide;

  Sign(String characters, double height, double fromTop, double longestSide) {
    this.characters = characters;
    this.height = height;
    this.fromTop = fromTop;
    this.longestSide = longestSide;
  }

  static Optional<Sign> of(String label) {
    if (Scripts.isCombining(label)) {
      return Optional.of(Accents.isBelow(label.codePointAt(0)) ? COMMA : QUOTE);
    }
    return Arrays.stream(values())
        .filter(sign -> Scripts.isOneOf(sign.characters, label))
        .findFirst();
  }

  Placement place(Box ink, double scriptScale) {
    return new Placement(
        Math.min(scriptScale, longestSide / ink.longerSide()),
        new Point(ink.minX(), ink.minY() + fromTop * ink.height()),
        new Point(0, -height));
  }
}
