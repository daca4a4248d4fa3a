package inkspline.app.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. Empty when the question is cancelled. */
public interface FilePicker {
  /** A kind of file, with its extensions in lower case and without their dots. */
  record Kind(String name, List<String> extensions) {}

  Optional<Path> toOpen(String title, List<Kind> kinds);

  /** The user has agreed to replace the file that is returned, if it exists. */
  Optional<Path> toSave(String title, Kind kind, String suggestedName);
}
