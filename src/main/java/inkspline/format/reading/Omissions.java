package inkspline.format.reading;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts what a reader leaves out as unsupported or skips as damaged, and reports it in notes. */
public final class Omissions {
  /** The damaged parts of one kind, with the place and the cause of the first. */
  private record Damage(long count, String place, String cause) {}

  private Map<String, Long> counts = new LinkedHashMap<>();
  private Map<String, Damage> damage = new LinkedHashMap<>();

  /** Counts one more of an unsupported kind, named by a noun whose plural adds an s. */
  public void add(String noun) {
    counts.merge(noun, 1L, Long::sum);
  }

  /** Counts a damaged part, such as a "stroke", at a place such as "line 12" or "byte 40". */
  public void skip(String noun, String place, String cause) {
    damage.merge(
        noun,
        new Damage(1, place, cause),
        (first, next) -> new Damage(first.count + 1, first.place, first.cause));
  }

  /**
   * Counts a damaged part whose reading failed.
   *
   * @throws LimitException if that is the failure
   */
  public void skip(String noun, String place, IllegalArgumentException failure) {
    if (failure instanceof LimitException) {
      throw failure;
    }
    skip(noun, place, String.valueOf(failure.getMessage()));
  }

  /** Runs a trial reading, and forgets what it left out or skipped. */
  public void uncounted(Runnable trial) {
    Map<String, Long> countsBefore = new LinkedHashMap<>(counts);
    Map<String, Damage> damageBefore = new LinkedHashMap<>(damage);
    try {
      trial.run();
    } finally {
      counts = countsBefore;
      damage = damageBefore;
    }
  }

  /**
   * Refuses a damaged file of which no ink was kept.
   *
   * @throws FormatException with the first damage, if there was any and {@code hasInk} is false
   */
  public void requireInk(boolean hasInk) throws FormatException {
    if (!hasInk && !damage.isEmpty()) {
      Damage first = damage.values().iterator().next();
      throw new FormatException(first.place, first.cause);
    }
  }

  /** Applies {@link #requireInk} and {@link #noteIn} to a finished document, and returns it. */
  public Document report(Document document, Source source) throws FormatException {
    requireInk(hasInk(document));
    noteIn(source);
    return document;
  }

  public static boolean hasInk(Document document) {
    return document.pages().stream().anyMatch(page -> !page.strokes().isEmpty());
  }

  /** Adds a note for each kind of damage, and one for all that is unsupported. */
  public void noteIn(Source source) {
    damage.forEach(
        (noun, kind) ->
            source.note(
                "skipped "
                    + Phrases.count(kind.count, "damaged " + noun)
                    + (kind.count == 1 ? " at " : ", the first at ")
                    + kind.place
                    + ": "
                    + kind.cause));
    List<String> parts = new ArrayList<>();
    counts.forEach((noun, count) -> parts.add(Phrases.count(count, noun)));
    if (!parts.isEmpty()) {
      source.note("left out " + String.join(", ", parts));
    }
  }
}
