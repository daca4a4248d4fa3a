package inkspline.format.knots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.InkFiles;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each released version keeps a synthetic file here that uses every part of the format, beside its
 * content as an .ink document. Never regenerate them: users have files like these.
 */
class ReleasedKnotsTest {
  @ParameterizedTest
  @ValueSource(ints = {1})
  void opensWhole(int version) throws IOException {
    assertEquals(
        InkFiles.read(resource("version-" + version + "-content.ink")).document(),
        InkFiles.read(resource("version-" + version + ".knots")).document());
  }

  private byte[] resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
