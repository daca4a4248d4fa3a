package inkspline.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SJISProber;

/**
 * Guesses the code page of text that is not Unicode.
 *
 * <p>An ink file may hold a single label among its numbers, too little for juniversalchardet's own
 * verdict. So a code page must first read most characters as everyday ones, and the library's
 * character frequencies choose among those that do.
 */
final class CodePageDetector {
  private static final int MAX_SAMPLE_BYTES = 4096;
  private static final int MAX_WORD_BYTES = 200;

  /** The probers give no confidence below five frequent characters. */
  private static final int REPETITIONS = 5;

  /** Of a sample's characters, for a code page to be considered. */
  private static final double MIN_EVERYDAY_FRACTION = 0.5;

  /** EUC-JP is rare, and its kana are the commonest characters of Big5. */
  private static final int MIN_EUC_JP_BYTES = 6;

  /**
   * A double-byte code page.
   *
   * @param everyday inclusive ranges of first bytes: punctuation, kana or Hangul, and the first
   *     level of its Han characters
   */
  private record CodePage(String name, Supplier<CharsetProber> prober, List<Integer> everyday) {}

  /** In the order that settles a tie. */
  private static final List<CodePage> DOUBLE_BYTE =
      List.of(
          new CodePage("GB18030", GB18030Prober::new, List.of(0xa1, 0xa1, 0xa3, 0xa3, 0xb0, 0xd7)),
          new CodePage("windows-31j", SJISProber::new, List.of(0x81, 0x83, 0x88, 0x98)),
          new CodePage("Big5", Big5Prober::new, List.of(0xa1, 0xa1, 0xa4, 0xc6)),
          new CodePage("x-windows-949", EUCKRProber::new, List.of(0xa1, 0xa1, 0xb0, 0xc8)),
          new CodePage("EUC-JP", EUCJPProber::new, List.of(0xa1, 0xa1, 0xa4, 0xa5, 0xb0, 0xcf)));

  private record Score(Charset charset, double everydayFraction, float confidence) {}

  private CodePageDetector() {}

  static Charset guess(byte[] bytes) {
    String words = nonAsciiWords(bytes);
    long high = words.chars().filter(letter -> letter > 0x7f).count();
    boolean hasRuns = words.matches("(?s).*[\\x80-\\xff]{2}.*");
    if (high > 3 && hasRuns && !words.matches("(?s).*[\\x80-\\x9f].*") && isCyrillic(words, high)) {
      return Charset.forName("windows-1251");
    }
    // Western accents stand alone among plain letters.
    boolean hasLatin = words.replaceAll("(?s)[\\x80-\\xff].", "").matches("(?s).*[A-Za-z].*");
    boolean western = hasLatin && !hasRuns;
    byte[] sample = words.getBytes(ISO_8859_1);
    List<Score> valid =
        DOUBLE_BYTE.stream()
            .filter(page -> !western && Charset.isSupported(page.name()))
            .filter(page -> high >= MIN_EUC_JP_BYTES || !page.name().equals("EUC-JP"))
            .map(page -> score(page, sample))
            .filter(score -> score.everydayFraction() >= MIN_EVERYDAY_FRACTION)
            .toList();
    return valid.stream()
        .max(Comparator.comparingDouble(score -> score.everydayFraction() + score.confidence() / 2))
        .map(Score::charset)
        .orElseGet(() -> fallback(sample, hasRuns && !hasLatin));
  }

  /** Whole words of rare Han characters are taken as GBK, and all else as western. */
  private static Charset fallback(byte[] sample, boolean mayBeHan) {
    Charset chinese = Charset.forName("GB18030");
    return mayBeHan && isValid(sample, chinese) ? chinese : Charset.forName("windows-1252");
  }

  /** Windows-1251 has its lower-case letters in the top 32 codes. */
  private static boolean isCyrillic(String words, long high) {
    return 3 * words.chars().filter(letter -> letter >= 0xe0).count() > 2 * high
        && 2 * high > words.chars().filter(Character::isLetter).count();
  }

  private static Score score(CodePage page, byte[] sample) {
    Charset charset = Charset.forName(page.name());
    if (!isValid(sample, charset)) {
      return new Score(charset, 0, 0);
    }
    double everyday =
        new String(sample, charset)
            .codePoints()
            .filter(letter -> letter > 0x7f)
            .map(letter -> isEveryday(Character.toString(letter).getBytes(charset), page) ? 1 : 0)
            .average()
            .orElse(0);
    CharsetProber prober = page.prober().get();
    for (int i = 0; i < REPETITIONS; i++) {
      prober.handleData(sample, 0, sample.length);
    }
    return new Score(charset, everyday, prober.getConfidence());
  }

  private static boolean isEveryday(byte[] character, CodePage page) {
    int first = character[0] & 0xff;
    // The EUC code pages keep second bytes below 0xa1 for rare additions.
    boolean euc = !page.name().equals("Big5") && !page.name().equals("windows-31j");
    if (character.length != 2 || (euc && (character[1] & 0xff) < 0xa1)) {
      return false;
    }
    for (int i = 0; i < page.everyday().size(); i += 2) {
      if (first >= page.everyday().get(i) && first <= page.everyday().get(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isValid(byte[] sample, Charset charset) {
    return new String(sample, charset).indexOf(0xfffd) < 0;
  }

  /**
   * The distinct words that have a byte beyond ASCII, a character for each byte. No second byte of
   * these code pages is below "@", so the bytes that are end a word.
   */
  private static String nonAsciiWords(byte[] bytes) {
    Set<String> words = new LinkedHashSet<>();
    int size = 0;
    int start = 0;
    boolean high = false;
    for (int at = 0; at <= bytes.length && size < MAX_SAMPLE_BYTES; at++) {
      if (at < bytes.length && (bytes[at] & 0xff) >= '@') {
        high |= bytes[at] < 0;
        continue;
      } else if (high && at - start <= MAX_WORD_BYTES) {
        size += words.add(new String(bytes, start, at - start, ISO_8859_1)) ? at - start : 0;
      }
      start = at + 1;
      high = false;
    }
    return String.join(" ", words) + " ";
  }
}
