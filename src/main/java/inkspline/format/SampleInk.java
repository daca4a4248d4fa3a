package inkspline.format;

import inkspline.format.io.Contents;
import inkspline.ink.Document;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/**
 * A document of synthetic writing that ships with the program.
 *
 * @param name of its file in sample-ink/, without the extension
 * @param label what is written in it
 */
public record SampleInk(String name, String label) {
  public static List<SampleInk> all() {
    return List.of(
        new SampleInk("yong", "永"),
        new SampleInk("he", "和"),
        new SampleInk("qu", "曲"),
        new SampleInk("zhongguo", "中國"),
        new SampleInk("cursive", "ink"));
  }

  /** The document as recorded, not yet fitted. */
  public Document open() throws IOException {
    return read(name + ".ink").document();
  }

  /** Any file that ships in sample-ink/, by its name with the extension. */
  public static Contents read(String fileName) throws IOException {
    String resource = "/inkspline/sample-ink/" + fileName;
    try (InputStream in = SampleInk.class.getResourceAsStream(resource)) {
      return InkFiles.read(Objects.requireNonNull(in, resource).readAllBytes()).contents();
    }
  }
}
