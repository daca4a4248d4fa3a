package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.Source;
import inkspline.ink.Document;
import inkspline.ink.Flip;
import inkspline.ink.Limits;
import inkspline.ink.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a command's input, a file or standard input, as the import flags say. */
final class Input {
  /** The name for standard input or output. */
  static final Path STANDARD = Path.of("-");

  private final ImportOptions options;
  private final boolean flipped;
  private final Terminal terminal;
  private long standardBytes;

  Input(Arguments arguments, Terminal terminal) {
    options = ImportFlags.of(arguments);
    flipped = arguments.has(ImportFlags.FLIP_Y);
    this.terminal = terminal;
  }

  ImportOptions options() {
    return options;
  }

  Opened open(Path file) throws FileException {
    Opened opened =
        file.equals(STANDARD) ? readStandard() : InkFiles.open(file, options, Progress.NONE);
    if (!flipped) {
      return opened;
    }
    Document turned = opened.document().mapPages(Flip::vertically);
    return new Opened(opened.contents().withDocument(turned), opened.format(), opened.notes());
  }

  /** The size of a file that has been opened. */
  long bytesOf(Path file) throws IOException {
    return file.equals(STANDARD) ? standardBytes : Files.size(file);
  }

  private Opened readStandard() throws FileException {
    try {
      // One byte past the limit is enough to be refused for it.
      byte[] content = terminal.in().readNBytes(Limits.FILE_BYTES + 1);
      standardBytes = content.length;
      return InkFiles.read(Source.of(content, options));
    } catch (IOException | OutOfMemoryError e) {
      throw new FileException(STANDARD, e);
    }
  }
}
