package inkspline.scan.layout;

import inkspline.geometry.Box;
import java.util.List;

/**
 * What a person says that a picture holds.
 *
 * @param text what is written, in reading order; blank if it is not known
 * @param vertical whether it runs in columns from right to left
 * @param marked boxes on the page, each around exactly one character; the last wins where they
 *     overlap
 */
public record Transcript(String text, boolean vertical, List<Box> marked) {
  public Transcript {
    marked = List.copyOf(marked);
  }

  public Transcript(String text, boolean vertical) {
    this(text, vertical, List.of());
  }
}
