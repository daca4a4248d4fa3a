package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** {@code --models}: which model characters a command uses. */
final class ModelsFlag {
  static final Flag<String> MODELS =
      Flag.text(
          "--models",
          "chinese|japanese|FILE",
          "The model characters: a built-in set, or ink with labelled pages. Default: both sets.");

  private ModelsFlag() {}

  /**
   * @param text what is to be written, which decides the set that comes first if none is named
   */
  static Models load(Arguments arguments, String text) throws FileException {
    String name = arguments.get(MODELS);
    if (name == null) {
      return present(BuiltInModels.suitedTo(text).loadWithOther());
    }
    for (BuiltInModels set : BuiltInModels.values()) {
      if (set.name().equalsIgnoreCase(name)) {
        return present(set.load());
      }
    }
    Path file = Arguments.path(name);
    if (!Files.exists(file)) {
      throw new FileException(file, "no such file; --models takes chinese, japanese or a file");
    }
    try {
      return Models.of(InkFiles.open(file).document());
    } catch (IllegalArgumentException e) {
      throw new FileException(file, e);
    }
  }

  private static Models present(Optional<Models> models) throws FileException {
    return models.orElseThrow(() -> new FileException(Path.of("models"), BuiltInModels.MISSING));
  }

  /**
   * As {@link #load}, for a command that can do without: empty if none is named and the build has
   * none.
   */
  static Optional<Models> loadIfBuilt(Arguments arguments, String text) throws FileException {
    return arguments.has(MODELS)
        ? Optional.of(load(arguments, text))
        : BuiltInModels.suitedTo(text).loadWithOther();
  }
}
