package inkspline.format.reading;

import inkspline.format.io.Source;
import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts what a reader leaves out, and reports it in one note. */
public final class Omissions {
  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** Counts one more of a kind, named by a noun whose plural adds an s. */
  public void add(String noun) {
    counts.merge(noun, 1L, Long::sum);
  }

  public void noteIn(Source source) {
    List<String> parts = new ArrayList<>();
    counts.forEach((noun, count) -> parts.add(Phrases.count(count, noun)));
    if (!parts.isEmpty()) {
      source.note("left out " + String.join(", ", parts));
    }
  }
}
