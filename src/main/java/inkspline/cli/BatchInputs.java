package inkspline.cli;

import inkspline.format.Formats;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.InputFormat;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.Source;
import inkspline.ink.Progress;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * The files of a batch: those named, and those with an ink format's extension in the folders named.
 *
 * <p>Folders are streamed, never listed whole. Hidden entries, links to folders and the output
 * folder are passed over.
 */
final class BatchInputs {
  private static final String GZIP = ".gz";

  /** Hears of each file as it is found. */
  interface Visitor {
    /** An input, with the folder within the output folder where its output belongs. */
    void file(Path input, Path subfolder);

    /** A file in a folder whose extension is not that of any format. */
    default void passedOver() {}

    default void unreadable(Path folder, IOException failure) {}
  }

  private final List<Path> named;
  private final Path outputFolder;
  private final Set<String> extensions = new TreeSet<>();
  private final Set<Path> realFiles = new HashSet<>();
  private final List<Path> realFolders = new ArrayList<>();

  /** The output folder must exist. */
  BatchInputs(List<Path> named, Path outputFolder, OutputFormat output) throws IOException {
    this.named = named;
    this.outputFolder = outputFolder.toRealPath();
    for (InputFormat format : Formats.inputs()) {
      extensions.addAll(format.extensions());
    }
    if (!output.has(OutputFormat.Feature.SURFACES)) {
      extensions.remove("sms");
    }
    for (Path path : named) {
      if (Files.isDirectory(path)) {
        realFolders.add(path.toRealPath());
      } else if (Files.isRegularFile(path)) {
        realFiles.add(path.toRealPath());
      }
    }
  }

  /** A file's name without its extension, and without a .gz after that. */
  static String stemOf(Path file) {
    String name = withoutGzip(String.valueOf(file.getFileName()));
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** A folder that is the only input is mirrored directly; one of several gets a subfolder. */
  void visit(Visitor visitor) {
    Path top = Path.of("");
    for (Path path : named) {
      if (Files.isDirectory(path)) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        walk(path, named.size() == 1 || name == null ? top : name, visitor);
      } else {
        visitor.file(path, top);
      }
    }
  }

  /** Whether writing to this path would replace an input, also by way of a link. */
  boolean includes(Path path) throws IOException {
    if (!Files.exists(path)) {
      return false;
    }
    Path real = path.toRealPath();
    for (Path folder : realFolders) {
      boolean searched = !real.startsWith(outputFolder) || folder.startsWith(outputFolder);
      if (real.startsWith(folder) && searched && hasInkExtension(real)) {
        return true;
      }
    }
    return realFiles.contains(real);
  }

  /** Whether another input beside this one differs from it only in its extension. */
  boolean hasNamesake(Path input) throws IOException {
    String stem = stemOf(input);
    for (String extension : extensions) {
      for (String suffix : List.of("", GZIP)) {
        Path other = input.resolveSibling(stem + "." + extension + suffix);
        if (other.toFile().exists() && includes(other) && !Files.isSameFile(input, other)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether a file that failed is only a README or the like that the search came upon: a .txt that
   * has such a name, or that holds words and no row of numbers.
   */
  boolean isProse(Path input, ImportOptions options) {
    if (named.contains(input) || !Formats.extensionOf(input).equals("txt")) {
      return false;
    } else if (stemOf(input)
        .matches("(?i)(readme|licen[cs]e|copying|notice|changelog)([-_. ].*)?")) {
      return true;
    }
    try {
      Source source = Source.of(input, options, Progress.NONE);
      String head = source.head().strip();
      // With the default options, so that a table that does not suit the user's still fails.
      Source plain = Source.of(source.bytes());
      return !head.isEmpty()
          && head.indexOf(0) < 0
          && "<{[".indexOf(head.charAt(0)) < 0
          && Formats.inputs().stream()
              .map(InputFormat::recogniser)
              .noneMatch(knows -> knows.test(source) || knows.test(plain));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void walk(Path folder, Path subfolder, Visitor visitor) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (String.valueOf(entry.getFileName()).startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!Files.isSameFile(entry, outputFolder)) {
            walk(entry, subfolder.resolve(entry.getFileName()), visitor);
          }
        } else if (hasInkExtension(entry) && Files.isRegularFile(entry)) {
          visitor.file(entry, subfolder);
        } else {
          visitor.passedOver();
        }
      }
    } catch (IOException e) {
      visitor.unreadable(folder, e);
    } catch (DirectoryIteratorException e) {
      visitor.unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  private boolean hasInkExtension(Path file) {
    String name = withoutGzip(String.valueOf(file.getFileName())).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot > 0 && extensions.contains(name.substring(dot + 1));
  }

  private static String withoutGzip(String name) {
    int end = name.length() - GZIP.length();
    return end > 0 && name.regionMatches(true, end, GZIP, 0, GZIP.length())
        ? name.substring(0, end)
        : name;
  }
}
