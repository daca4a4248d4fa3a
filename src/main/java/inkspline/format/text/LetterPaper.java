package inkspline.format.text;

import java.util.Locale;
import java.util.Set;

/** Where Letter paper is usual, and A4 is not. */
public final class LetterPaper {
  /** From the Unicode CLDR's table of paper sizes. */
  private static final Set<String> COUNTRIES =
      Set.of("BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE");

  private LetterPaper() {}

  public static boolean isUsualIn(Locale locale) {
    return COUNTRIES.contains(locale.getCountry());
  }
}
