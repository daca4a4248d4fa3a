package inkspline.format.tracing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.FileException;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Tracing;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracingPicturesTest {
  @TempDir Path folder;

  @Test
  void theSheetTakesThePicturesProportions() throws IOException {
    Tracing.Picture picture = read(marked("png"));
    Page page = TracingPictures.placeUnder(Page.blank(), picture);
    assertEquals(new Box(0, 150, 600, 450), page.sheet());
    assertEquals(picture, page.tracing());
    assertEquals(50, TracingPictures.decode(picture, 60).getWidth());
  }

  /** Where the Exif standard puts the stored top left corner. */
  @ParameterizedTest
  @CsvSource({
    "1, 200, 5, 5", "2, 200, 195, 5", "3, 200, 195, 95", "4, 200, 5, 95",
    "5, 100, 5, 5", "6, 100, 95, 5", "7, 100, 95, 195", "8, 100, 5, 195"
  })
  void aPhotographIsTurnedUpright(int code, int width, int x, int y) throws IOException {
    byte[] plain = marked("jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe1002245786966000049492a0008000000010012010300010000000"
                    + code
                    + "00000000000000");
    ByteBuffer tagged = ByteBuffer.allocate(plain.length + exif.length);
    tagged.put(plain, 0, 20).put(exif).put(plain, 20, plain.length - 20);
    BufferedImage upright = TracingPictures.decode(read(tagged.array()), 1000);
    assertEquals(width, upright.getWidth());
    assertTrue((upright.getRGB(x, y) & 0xff) < 30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void refusesAPictureThatIsCutOff(String format) throws IOException {
    byte[] whole = marked(format);
    String reason = refusal(Arrays.copyOf(whole, whole.length * 3 / 4));
    assertTrue(reason.contains("cut off") || reason.contains("damaged"), reason);
  }

  @Test
  void refusesOtherFilesAndNamesTheLimit() throws IOException {
    assertEquals("it is not a PNG or JPEG picture", refusal(new byte[0]));
    byte[] huge = marked("png");
    ByteBuffer.wrap(huge).putInt(16, 10_001).putInt(20, 10_000);
    assertTrue(refusal(huge).contains("100 megapixels"));
  }

  private String refusal(byte[] bytes) {
    return assertThrows(FileException.class, () -> read(bytes)).reason();
  }

  private Tracing.Picture read(byte[] bytes) throws IOException {
    return TracingPictures.read(Files.write(folder.resolve("scan"), bytes));
  }

  /** Grainy paper, 200 by 100, with a black square at its top left. */
  private static byte[] marked(String format) throws IOException {
    BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    Random grain = new Random(1);
    for (int i = 0; i < 200 * 100; i++) {
      boolean mark = i % 200 < 16 && i / 200 < 16;
      image.setRGB(i % 200, i / 200, mark ? 0 : (200 + grain.nextInt(50)) * 0x010101);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }
}
