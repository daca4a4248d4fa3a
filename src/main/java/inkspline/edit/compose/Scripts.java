package inkspline.edit.compose;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Set;

/** What kind of writing a label is, by its first character. */
public final class Scripts {
  // Three runs of Unicode blocks.
  private static final int CJK_RADICALS_START = 0x2e80;
  private static final int YI_END = 0xa4cf;
  private static final int HANGUL_START = 0xac00;
  private static final int HANGUL_END = 0xd7af;
  private static final int CJK_FORMS_START = 0xfe30;
  private static final int FULLWIDTH_FORMS_END = 0xff60;

  private static final String SMALL_KANA = "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ";
  private static final String SQUARE_STOPS = "、。，．";

  private static final Set<UnicodeScript> ALPHABETS =
      Set.of(UnicodeScript.LATIN, UnicodeScript.GREEK, UnicodeScript.CYRILLIC);

  private Scripts() {}

  /** Whether it is of a script that is written in squares, or is its punctuation. */
  public static boolean isSquare(String label) {
    int first = label.codePointAt(0);
    return Character.isIdeographic(first)
        || (first >= CJK_RADICALS_START && first <= YI_END)
        || (first >= HANGUL_START && first <= HANGUL_END)
        || (first >= CJK_FORMS_START && first <= FULLWIDTH_FORMS_END);
  }

  /** Whether it is Latin, Greek or Cyrillic, or a digit or sign that goes with them. */
  public static boolean isAlphabetic(String label) {
    return !isSquare(label) && ALPHABETS.contains(of(label));
  }

  /** Digits and signs count as Latin, or as Han if they are full width. */
  static UnicodeScript of(String label) {
    UnicodeScript script = UnicodeScript.of(label.codePointAt(0));
    if (script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED) {
      return isSquare(label) ? UnicodeScript.HAN : UnicodeScript.LATIN;
    }
    return script;
  }

  static boolean isSmallKana(String label) {
    return isOneOf(SMALL_KANA, label);
  }

  /** Whether it is a full-width comma or full stop. */
  public static boolean isSquareStop(String label) {
    return isOneOf(SQUARE_STOPS, label);
  }

  static boolean isOneOf(String characters, String label) {
    return length(label) == 1 && characters.contains(label);
  }

  static boolean isCombining(String label) {
    return Character.getType(label.codePointAt(0)) == Character.NON_SPACING_MARK;
  }

  /** In code points. */
  public static int length(String label) {
    return label.codePointCount(0, label.length());
  }

  /** A base letter, then its combining marks. */
  static String decomposed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFD);
  }
}
