package inkspline.practice.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The sets of models that the build packs into the jar. Each is read when it is first loaded. */
public enum BuiltInModels {
  /** Simplified and traditional characters, from Make Me a Hanzi through Hanzi Writer. */
  CHINESE,
  /** Kanji, kana, Latin letters and digits, from KanjiVG. */
  JAPANESE;

  /** What to tell a user whose build has no models. */
  public static final String MISSING =
      "this build has no stroke models; run bin/models.sh, which needs npm, or name a labelled ink"
          + " file with --models";

  private static final Map<BuiltInModels, Optional<Models>> LOADED = new ConcurrentHashMap<>();

  /** This set; empty if the build lacks it. */
  public Optional<Models> load() {
    return LOADED.computeIfAbsent(this, BuiltInModels::read);
  }

  /** This set, and then the other. */
  public Optional<Models> loadWithOther() {
    BuiltInModels other = this == CHINESE ? JAPANESE : CHINESE;
    return load().flatMap(own -> other.load().map(rest -> new JoinedModels(own, rest)));
  }

  /** Japanese for a text with kana or on a Japanese system, and otherwise Chinese. */
  public static BuiltInModels suitedTo(String text) {
    boolean hasKana =
        text.codePoints()
            .mapToObj(Character.UnicodeScript::of)
            .anyMatch(
                script ->
                    script == Character.UnicodeScript.HIRAGANA
                        || script == Character.UnicodeScript.KATAKANA);
    return hasKana || Locale.getDefault().getLanguage().equals("ja") ? JAPANESE : CHINESE;
  }

  private Optional<Models> read() {
    String name = name().toLowerCase(Locale.ROOT) + ".models";
    try (InputStream in = BuiltInModels.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new ModelPack(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
