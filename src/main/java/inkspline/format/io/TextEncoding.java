package inkspline.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text file's encoding, found from its byte-order mark, its pattern of zero bytes, the user's
 * choice, being valid UTF-8 or its XML declaration, in that order. Failing those it is a guess.
 *
 * @param markLength the length of the byte-order mark, in bytes
 */
record TextEncoding(Charset charset, int markLength, boolean guessed) {
  private static final int SAMPLE_BYTES = 400;
  private static final int MAX_STRAY_BYTES = 100;

  /**
   * Text in a code page forms UTF-8 sequences by chance, but far fewer than this for each error.
   */
  private static final int TRAILING_BYTES_PER_STRAY = 10;

  static TextEncoding of(byte[] bytes, @Nullable Charset requested) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return new TextEncoding(UTF_8, 3, false);
    } else if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return new TextEncoding(Charset.forName("UTF-32LE"), 4, false);
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return new TextEncoding(Charset.forName("UTF-32BE"), 4, false);
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return new TextEncoding(UTF_16LE, 2, false);
    } else if (startsWith(bytes, 0xfe, 0xff)) {
      return new TextEncoding(UTF_16BE, 2, false);
    } else if (startsWith(bytes, 'P', 'K', 3, 4)) {
      // A zip is no text, and the labels in it owe nothing to a guess.
      return new TextEncoding(ISO_8859_1, 0, false);
    }
    Charset known = requested != null ? requested : detectWithCertainty(bytes);
    return known != null
        ? new TextEncoding(known, 0, false)
        : new TextEncoding(CodePageDetector.guess(bytes), 0, true);
  }

  private static @Nullable Charset detectWithCertainty(byte[] bytes) {
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    // Before the declaration: an editor that re-saves as UTF-8 leaves that as it was.
    if (isUtf8(bytes)) {
      return UTF_8;
    }
    Matcher declared =
        Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)")
            .matcher(new String(bytes, 0, sample, ISO_8859_1));
    if (declared.find() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      return charset.name().startsWith("UTF") ? null : charset;
    }
    return null;
  }

  /** Allows a few stray bytes, or a last character that is cut off, among many that are sound. */
  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    long trailingBytes = 0;
    long errors = 0;
    while (errors <= MAX_STRAY_BYTES) {
      int start = in.position();
      CoderResult result = decoder.decode(in, out.clear(), false);
      trailingBytes += in.position() - start - out.position();
      if (result.isUnderflow()) {
        return errors * TRAILING_BYTES_PER_STRAY <= trailingBytes
            && (!in.hasRemaining() || trailingBytes > 0);
      } else if (result.isError()) {
        errors++;
        in.position(in.position() + result.length());
      }
    }
    return false;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
