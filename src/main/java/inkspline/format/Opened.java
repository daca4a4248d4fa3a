package inkspline.format;

import inkspline.format.io.Contents;
import inkspline.format.io.InputFormat;
import inkspline.ink.Document;
import java.util.List;

/**
 * A file that has been read. Recorded strokes are not fitted yet.
 *
 * @param notes for the user, a line each: what was left out or assumed
 */
public record Opened(Contents contents, InputFormat format, List<String> notes) {
  public Opened {
    notes = List.copyOf(notes);
  }

  public Document document() {
    return contents.document();
  }

  /** Whether it is an {@code .ink} file, the one kind that Save may replace without loss. */
  public boolean isNative() {
    return format.extensions().contains("ink");
  }
}
