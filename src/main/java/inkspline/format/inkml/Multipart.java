package inkspline.format.inkml;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;

/** InkML as one part of a MIME message, which is how OneNote's web interface returns a page. */
final class Multipart {
  private static final String MEDIA_TYPE = "application/inkml+xml";

  private Multipart() {}

  static boolean holdsInkml(Source source) {
    return Stream.of("--", "Content-", "content-", "MIME-", "HTTP/").anyMatch(source::startsWith)
        && (source.head().contains(MEDIA_TYPE) || source.countAscii(MEDIA_TYPE) > 0);
  }

  /**
   * The first InkML part, in UTF-8. Each line above it is kept as an empty one, within a root of
   * ours, so that messages give the lines of the whole file.
   */
  static byte[] inkmlPart(Source source) throws IOException {
    StringBuilder part = new StringBuilder("<part>");
    boolean inHeaders = false;
    boolean inBody = false;
    BufferedReader lines = new BufferedReader(source.text());
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (inBody && line.startsWith("--")) {
        break;
      }
      part.append(inBody ? line.replaceFirst("^\\W?<\\?xml[^>]*>", "") : "").append('\n');
      inBody |= inHeaders && line.isBlank();
      inHeaders |=
          line.toLowerCase(Locale.ROOT).startsWith("content-type:") && line.contains(MEDIA_TYPE);
    }
    return part.append("</part>").toString().getBytes(UTF_8);
  }
}
