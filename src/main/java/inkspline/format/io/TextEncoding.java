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
    }
    Charset known = requested != null ? requested : detectWithCertainty(bytes);
    return known != null
        ? new TextEncoding(known, 0, false)
        : new TextEncoding(guessCodePage(bytes), 0, true);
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
    if (isValid(bytes, UTF_8)) {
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

  /**
   * Chinese comes in pairs of high bytes, Cyrillic in whole words from the top quarter, and western
   * accents one at a time between plain letters.
   */
  private static Charset guessCodePage(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    int cyrillicLowerCase = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        boolean paired = (i > 0 && bytes[i - 1] < 0) || (i + 1 < bytes.length && bytes[i + 1] < 0);
        inRuns += paired ? 1 : 0;
        cyrillicLowerCase += (bytes[i] & 0xff) >= 0xe0 ? 1 : 0;
      }
    }
    Charset chinese = Charset.forName("GB18030");
    boolean mayBeChinese = isValid(bytes, chinese);
    if (2 * inRuns > high) {
      boolean cyrillic = high > 3 && 3 * cyrillicLowerCase > 2 * high;
      if (mayBeChinese && !cyrillic) {
        return chinese;
      } else if (cyrillic) {
        return Charset.forName("windows-1251");
      }
    }
    return Charset.forName("windows-1252");
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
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
