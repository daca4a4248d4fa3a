package inkspline.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Remembers any number of paths in 8 MB: a Bloom filter.
 *
 * <p>It never forgets one. After a million, it mistakes about one new path in twenty million for an
 * old one.
 */
final class PathFilter {
  private static final int BITS = 1 << 26;
  private static final int PROBES = 8;

  private final BitSet bits = new BitSet(BITS);
  private final boolean ignoresCase;

  /** With {@code ignoresCase}, paths that such a file system takes for one are one here too. */
  PathFilter(boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
  }

  void add(Path path) {
    SplittableRandom probes = probesOf(path);
    for (int i = 0; i < PROBES; i++) {
      bits.set(probes.nextInt(BITS));
    }
  }

  boolean mayContain(Path path) {
    SplittableRandom probes = probesOf(path);
    for (int i = 0; i < PROBES; i++) {
      if (!bits.get(probes.nextInt(BITS))) {
        return false;
      }
    }
    return true;
  }

  private SplittableRandom probesOf(Path path) {
    String text = path.toAbsolutePath().normalize().toString();
    if (ignoresCase) {
      text = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
    // 64-bit FNV-1a: among 100,000 names, String's 32-bit hash already gives two the same code.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return new SplittableRandom(hash);
  }
}
