package inkspline.format.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job for a reader: a file's unpacked bytes, as they are or as text, and notes on them. */
public final class Source {
  private static final int HEAD_BYTES = 1 << 16;

  private final byte[] bytes;
  private final @Nullable FormatException damage;
  private final @Nullable Path path;
  private final ImportOptions options;
  private final Progress progress;
  private final List<String> notes;
  private @Nullable TextEncoding encoding;
  private @Nullable String head;
  private boolean @Nullable [] bytesSeen;

  private Source(
      Unpacker.Unpacked content,
      @Nullable Path path,
      ImportOptions options,
      Progress progress,
      List<String> notes) {
    this.notes = notes;
    bytes = content.bytes();
    damage = content.damage();
    if (damage != null) {
      notes.add("read up to " + damage.getMessage());
    }
    this.path = path;
    this.options = options;
    this.progress = progress;
  }

  /** Loads a file, unpacking gzip and enforcing {@link Limits#FILE_BYTES}. */
  public static Source of(Path path, ImportOptions options, Progress progress) throws IOException {
    return new Source(Unpacker.load(path), path, options, progress, new ArrayList<>());
  }

  public static Source of(Path path) throws IOException {
    return of(path, ImportOptions.DEFAULT, Progress.NONE);
  }

  /** Content that is in no file, such as a resource. The array is not copied. */
  public static Source of(byte[] bytes, ImportOptions options) throws IOException {
    return new Source(Unpacker.unpack(bytes), null, options, Progress.NONE, new ArrayList<>());
  }

  public static Source of(byte[] bytes) throws IOException {
    return of(bytes, ImportOptions.DEFAULT);
  }

  /** Refuses content whose compression was damaged, for a format that must be whole. */
  public void requireWhole() throws FormatException {
    if (damage != null) {
      throw damage;
    }
  }

  /** Hears how far the reading has come, and may cancel it. */
  public Progress progress() {
    return progress;
  }

  public boolean isZip() {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /** A file within this zip archive. Its notes are this source's. */
  public Source entry(String name) throws IOException {
    return new Source(Unpacker.unzip(bytes, name), path, options, progress, notes);
  }

  /** The content itself, not a copy: do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** The file, for a format that refers to others beside it. */
  public @Nullable Path path() {
    return path;
  }

  public ImportOptions options() {
    return options;
  }

  /** The content as text in whichever encoding it has, without a byte-order mark. */
  public Reader text() {
    int start = encoding().markLength();
    return new InputStreamReader(reporting(start), encoding().charset());
  }

  /** The first 64 kB of {@link #text()}, for recognising a format. */
  public String head() {
    if (head == null) {
      int start = encoding().markLength();
      Charset charset = encoding().charset();
      head = new String(bytes, start, Math.min(HEAD_BYTES, bytes.length - start), charset);
    }
    return head;
  }

  /** Whether the bytes hold an ASCII character. One pass answers for all of them. */
  public boolean hasAscii(char wanted) {
    if (bytesSeen == null) {
      boolean[] seen = new boolean[256];
      for (byte each : bytes) {
        seen[each & 255] = true;
      }
      bytesSeen = seen;
    }
    return bytesSeen[wanted];
  }

  /** How often the bytes hold some ASCII text. */
  public int countAscii(String text) {
    int count = 0;
    byte[] wanted = text.getBytes(US_ASCII);
    for (int at = 0; at + wanted.length <= bytes.length; at++) {
      if (bytes[at] == wanted[0]
          && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
        count++;
      }
    }
    return count;
  }

  /** Whether the text begins so, after any blanks. */
  public boolean startsWith(String prefix) {
    return head().stripLeading().startsWith(prefix);
  }

  /** Where the encoding had to be guessed, says so if that shaped a label. */
  public void noteGuessIn(Document document) {
    if (encoding != null && encoding.guessed()) {
      for (Page page : document.pages()) {
        if (page.label().chars().anyMatch(letter -> letter > 127)) {
          note(
              "the text is not UTF-8; read as "
                  + encoding.charset().name()
                  + ", a label is "
                  + Phrases.quoted(page.label())
                  + "; --encoding names another");
          return;
        }
      }
    }
  }

  /** Tells the user something, such as what was left out: one line, in lower case. */
  public void note(String note) {
    notes.add(note);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  private TextEncoding encoding() {
    if (encoding == null) {
      encoding = TextEncoding.of(bytes, options.encoding());
    }
    return encoding;
  }

  private InputStream reporting(int start) {
    return new ByteArrayInputStream(bytes, start, bytes.length - start) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        progress.report((double) pos / Math.max(1, count));
        return super.read(into, offset, length);
      }
    };
  }
}
