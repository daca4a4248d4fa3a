package inkspline.format.knots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each released version keeps synthetic files here that use every part of the format, each beside
 * its content as an .ink document. Never regenerate them: users have files like these.
 */
class ReleasedKnotsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "1-parts",
        "1-flegal",
        "1-unfitted",
        "1-long",
        "2-parts",
        "2-flegal",
        "2-unfitted",
        "2-long",
        "2-presets"
      })
  void opensWholeAndKeepsItsInkWhenSavedAgain(String name) throws IOException {
    Document opened = InkFiles.read(resource("version-" + name + ".knots")).document();
    assertEquals(InkFiles.read(resource("version-" + name + "-content.ink")).document(), opened);
    assertEquals(skeletons(opened), skeletons(KnotsCodec.decode(KnotsCodec.encode(opened))));
  }

  private static List<Skeleton> skeletons(Document document) {
    return document.strokes().map(Stroke::skeleton).toList();
  }

  private byte[] resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
