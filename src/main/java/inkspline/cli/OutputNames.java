package inkspline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Names a batch's outputs after their inputs, and after nothing that a file holds. No two get one
 * name, and none gets an input's.
 */
final class OutputNames {
  private final Path folder;
  private final String suffix;
  private final BatchInputs inputs;
  private final PathFilter given;

  OutputNames(Path folder, String extension, BatchInputs inputs) throws IOException {
    this.folder = folder.toRealPath();
    this.inputs = inputs;
    suffix = "." + extension;
    given = new PathFilter(ignoresCase(folder));
  }

  /** Whether a file found in the search is an output of this same batch. */
  boolean isOutput(Path file) throws IOException {
    return file.toString().endsWith(suffix)
        && Files.exists(file)
        && given.mayContain(file.toRealPath());
  }

  /** The name that an output has unless that is taken, within the output folder. */
  Path plain(Path input, Path subfolder) {
    return subfolder.resolve(BatchInputs.stemOf(input) + suffix);
  }

  /**
   * Claims a name within the output folder: a.knots; a.csv.knots where there is also an a.xopp;
   * a-2.knots where another folder gave an a.csv too.
   */
  Path claim(Path input, Path subfolder) throws IOException {
    String stem = BatchInputs.stemOf(input);
    if (inputs.hasNamesake(input)) {
      stem = String.valueOf(input.getFileName());
    }
    Path name = subfolder.resolve(stem + suffix);
    for (int copy = 2; isTaken(folder.resolve(name)); copy++) {
      name = subfolder.resolve(stem + "-" + copy + suffix);
    }
    given.add(folder.resolve(name));
    return name;
  }

  /** A link is left alone: it may lead to anything, an input or another output included. */
  private boolean isTaken(Path path) throws IOException {
    return given.mayContain(path) || Files.isSymbolicLink(path) || inputs.includes(path);
  }

  private static boolean ignoresCase(Path folder) throws IOException {
    Path probe = Files.createTempFile(folder, ".inkspline-", ".tmp");
    try {
      String shouted = String.valueOf(probe.getFileName()).toUpperCase(Locale.ROOT);
      return Files.exists(probe.resolveSibling(shouted));
    } finally {
      Files.delete(probe);
    }
  }
}
