package inkspline.edit.compose;

import java.util.Optional;

/** The lines between which a Latin, Greek or Cyrillic character is written. */
public enum Zone {
  SMALL("aceimnorsuvwxzıæœøαεικνοπστυωавгежзиклмнопстхчшъыьэюяє"),
  /** Between the small letters and the ascenders. */
  T("t"),
  ASCENDING("bdfhklßðđłδθλб"),
  DESCENDING("gjpqyȷµŋγημρςφχψру"),
  /** With a short tail. */
  SMALL_TAILED("дцщ"),
  LONG("þβζξф"),
  /** Digits and the taller signs too. */
  CAPITAL("!?&%#/\\£€¥§¶"),
  CAPITAL_TAILED("Q$@ДЦЩ"),
  BRACKET("()[]{}|"),
  INVERTED("¡¿");

  private final String characters;

  Zone(String characters) {
    this.characters = characters;
  }

  /** Empty for a small sign, an accent, or a letter of another script. */
  public static Optional<Zone> of(int codePoint) {
    for (Zone zone : values()) {
      if (zone.characters.indexOf(codePoint) >= 0) {
        return Optional.of(zone);
      }
    }
    if (Character.isUpperCase(codePoint) || Character.isDigit(codePoint)) {
      return Optional.of(CAPITAL);
    }
    return Character.isLowerCase(codePoint)
            && Character.getType(codePoint) != Character.OTHER_LETTER
        ? Optional.of(SMALL)
        : Optional.empty();
  }

  /** The height of its top, in a hand whose ascenders have a given height. */
  public double top(double ascender) {
    return switch (this) {
      case SMALL, SMALL_TAILED, DESCENDING, INVERTED -> Em.X_HEIGHT;
      case T -> (Em.X_HEIGHT + 3 * ascender) / 4;
      case ASCENDING, LONG, BRACKET -> ascender;
      case CAPITAL, CAPITAL_TAILED -> Math.max(Em.CAP_HEIGHT, (Em.CAP_HEIGHT + ascender) / 2);
    };
  }

  /** How far it goes below the baseline, in a hand whose descenders have a given depth. */
  public double depth(double descender) {
    return switch (this) {
      case SMALL, T, ASCENDING, CAPITAL -> 0;
      case SMALL_TAILED, CAPITAL_TAILED -> descender / 4;
      case BRACKET -> descender / 2;
      case DESCENDING, LONG, INVERTED -> descender;
    };
  }
}
