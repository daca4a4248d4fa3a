package inkspline.app.model;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The characters that a new font has pages for, in the order of writing. */
public enum CharacterSet {
  BASIC_LATIN,
  /** Accented letters are built, so each accent is written once. */
  WESTERN,
  KANA,
  /** Those of a text that the user gives. */
  TEXT;

  private static final String ASCII =
      run('a', 'z') + run('A', 'Z') + run('0', '9') + ".,:;!?'\"-()&@/#$%*+=<>[]{}\\|_^~`";

  /** Empty for {@link #TEXT}. */
  public String characters() {
    return switch (this) {
      case BASIC_LATIN -> ASCII;
      case WESTERN -> ASCII + "´ˆ˜¨˚¸ˇßæœøðþÆŒØÐÞ¡¿€£°«»‘’“”„–—";
      case KANA -> run('ぁ', 'ん') + run('ァ', 'ヴ') + "ー、。「」・";
      case TEXT -> "";
    };
  }

  private static String run(char first, char last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
