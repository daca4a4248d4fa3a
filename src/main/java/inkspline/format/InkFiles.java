package inkspline.format;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.InputFormat;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.Source;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Opens, saves and exports every format: input is known by its content, output by its extension.
 *
 * <p>Saves are atomic. A {@link java.util.concurrent.CancellationException} thrown by a {@link
 * Progress} passes through, and leaves no file behind.
 */
public final class InkFiles {
  private InkFiles() {}

  /** Reads a file in whichever format it is, working out whatever it leaves open. */
  public static Opened open(Path file) throws FileException {
    return open(file, ImportOptions.DEFAULT, Progress.NONE);
  }

  /** Reads a file, with options that settle what it leaves open. */
  public static Opened open(Path file, ImportOptions options, Progress progress)
      throws FileException {
    try {
      return read(Source.of(file, options, progress));
    } catch (IOException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
  }

  /** Reads content that is in no file, such as a resource. */
  public static Opened read(byte[] content) throws IOException {
    return read(Source.of(content));
  }

  /** Reads a source in whichever format it is; a refusal does not name the file. */
  public static Opened read(Source source) throws IOException {
    InputFormat format = Formats.recognise(source);
    try {
      Contents contents = format.reader().read(source);
      source.noteGuessIn(contents.document());
      if (source.options().yUp() && !format.extensions().contains("csv")) {
        source.note("y was not turned over: --y-up is for tables, --flip-y for any ink");
      }
      if (contents.surfaces().isEmpty()
          && contents.document().strokes().findAny().isEmpty()
          && !format.extensions().contains("ink")) {
        source.note("it holds no ink");
      }
      return new Opened(contents, format, source.notes());
    } catch (IllegalArgumentException outOfRange) {
      throw new FormatException(String.valueOf(outOfRange.getMessage()));
    }
  }

  /** Saves or exports with the default options, and returns the notes for the user. */
  public static List<String> save(Document document, Path file) throws FileException {
    return save(Contents.of(document), file, ExportOptions.DEFAULT, Progress.NONE);
  }

  /**
   * Saves or exports, fitting first where the format needs knots.
   *
   * @return notes for the user, a line each
   */
  public static List<String> save(
      Contents contents, Path file, ExportOptions options, Progress progress) throws FileException {
    try {
      OutputFormat format = Formats.output(Formats.extensionOf(file));
      Export export = new Export(contents, options, progress);
      AtomicSave.write(file, out -> format.write(export, out));
      return export.notes();
    } catch (IOException | UncheckedIOException | IllegalArgumentException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
  }

  /** The bytes that {@link #save} would put in a file with this extension. */
  public static byte[] toBytes(Document document, String extension, ExportOptions options)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Export export = new Export(Contents.of(document), options, Progress.NONE);
    Formats.output(extension).write(export, out);
    return out.toByteArray();
  }
}
