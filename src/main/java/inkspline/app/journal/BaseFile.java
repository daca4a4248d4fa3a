package inkspline.app.journal;

import inkspline.ink.Page;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * A file whose bytes alone give these pages. A journal copies those bytes, which is many times
 * quicker than writing the pages out, so the first edit of a large document does not wait.
 *
 * @param stamp the file's time from before it was read
 */
public record BaseFile(Path file, FileTime stamp, List<Page> pages) {}
