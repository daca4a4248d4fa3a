package inkspline.format.io;

import java.util.List;
import java.util.function.Predicate;

/**
 * A format that can be opened.
 *
 * @param name what users call it
 * @param extensions its usual ones, in lower case and without the dot. They serve file dialogs and
 *     the search of folders; a file is known by its content alone.
 * @param recogniser looks at the start of a source, quickly and without throwing
 */
public record InputFormat(
    String name, List<String> extensions, Predicate<Source> recogniser, FormatReader reader) {
  public InputFormat {
    extensions = List.copyOf(extensions);
  }
}
