package inkspline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.FileException;
import inkspline.ink.Progress;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the command line speaks: results on one stream, notes and errors on the other. */
public final class Terminal {
  private static final long FIRST_STATUS_NANOS = 400_000_000;
  private static final long STATUS_INTERVAL_NANOS = 100_000_000;

  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private long nextStatusNanos = System.nanoTime() + FIRST_STATUS_NANOS;
  private int statusLength;

  /** Progress is shown only where the terminal is {@code interactive}. */
  Terminal(InputStream in, OutputStream bytes, Writer out, Writer err, boolean interactive) {
    this.in = in;
    this.bytes = bytes;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.interactive = interactive;
  }

  /** A terminal of text streams, to which a file is written as UTF-8. */
  public Terminal(Writer out, Writer err, boolean interactive) {
    this(System.in, decodingInto(out), out, err, interactive);
  }

  /** The process's own streams; whatever is piped or redirected is UTF-8. */
  public static Terminal system() {
    Console console = terminalConsole();
    Charset charset = console != null ? console.charset() : UTF_8;
    // Not System.out, which hides a failed write.
    OutputStream bytes = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in,
        bytes,
        new OutputStreamWriter(bytes, charset),
        new OutputStreamWriter(System.err, charset),
        console != null);
  }

  private static OutputStream decodingInto(Writer text) {
    return new ByteArrayOutputStream() {
      @Override
      public void flush() throws IOException {
        text.write(toString(UTF_8));
        reset();
      }
    };
  }

  /** Java 22 to 24 give a console also where the streams are redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console terminalConsole() {
    Console console = System.console();
    try {
      boolean real =
          console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
      return real ? console : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }

  InputStream in() {
    return in;
  }

  /** Standard output for a file, unbuffered. */
  OutputStream bytes() {
    return bytes;
  }

  PrintWriter out() {
    return out;
  }

  boolean isInteractive() {
    return interactive;
  }

  /** One line on standard error. */
  synchronized void tell(String message) {
    clearStatus();
    err.println("inkspline: " + FileException.oneLine(message));
    err.flush();
  }

  synchronized void notes(Path file, List<String> notes) {
    for (String note : notes) {
      tell(file + ": note: " + note);
    }
  }

  /** Shows long work as a percentage. */
  Progress progress(String doing) {
    return fraction -> {
      if (wantsStatus()) {
        status(doing + ": " + (int) (100 * fraction) + "%");
      }
    };
  }

  /** Whether {@link #status} is due: never off a terminal, and not for work that ends at once. */
  synchronized boolean wantsStatus() {
    return interactive && System.nanoTime() - nextStatusNanos >= 0;
  }

  /** A line that the next one overwrites. */
  synchronized void status(String text) {
    nextStatusNanos = System.nanoTime() + STATUS_INTERVAL_NANOS;
    err.print("\r" + text + " ".repeat(Math.max(0, statusLength - text.length())));
    err.flush();
    statusLength = text.length();
  }

  synchronized void clearStatus() {
    if (statusLength > 0) {
      err.print("\r" + " ".repeat(statusLength) + "\r");
      err.flush();
      statusLength = 0;
    }
  }
}
