package inkspline.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that could not be opened or saved. The message is one line: file, place and cause. */
public final class FileException extends IOException {
  private final transient Path file;
  private final String reason;

  public FileException(Path file, String reason) {
    super(oneLine(file + ": " + reason));
    this.file = file;
    this.reason = oneLine(reason);
  }

  /** Puts a failure, whether of the content or of the file system, in a user's words. */
  public FileException(Path file, Throwable failure) {
    this(file, reasonFor(failure));
    initCause(failure);
  }

  public Path file() {
    return file;
  }

  /** The message without the file's name. */
  public String reason() {
    return reason;
  }

  /** Text from a file or its name, made safe to print: no line breaks, no terminal escapes. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  private static String reasonFor(Throwable failure) {
    if (failure instanceof FileException named) {
      return named.reason;
    } else if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return reasonFor(failure.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file of this name is in the way";
    } else if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "it needs more than the " + megabytes + " MB of memory that Java was given (-Xmx)";
    }
    if (!(failure instanceof IOException || failure instanceof IllegalArgumentException)) {
      return "internal error: " + failure;
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
