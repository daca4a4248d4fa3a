package inkspline.format.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.figure.Staging;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.ink.Document;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

class WriterPicturesTest {
  private static final Document LINE = Ink.document(Ink.stroke("0 0 0 1, 0 100 600 1"));
  private static final PictureOptions SMALL = PictureOptions.DEFAULT.withSizePx(120).withSpeed(5);
  private static final ExportOptions WRITER =
      ExportOptions.DEFAULT.withView(ExportOptions.View.WRITER).withPicture(SMALL);

  @Test
  void aGifHasAFrameForEachStepOfThePerformance() throws Exception {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    byte[] gif = InkFiles.toBytes(LINE, "gif", WRITER);
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
    assertEquals((700 + 600 + 700) / 5 / 40 + 1, reader.getNumImages(true));
    assertEquals(120, reader.getWidth(0));
    assertTrue(woodIn(reader.read(0)).count() > 500);
  }

  @Test
  void theHandIsOnTheSideThatWasAskedFor() throws Exception {
    Staging hand = Staging.DEFAULT.withShown(Staging.Shown.HAND);
    assertTrue(woodIn(still(LINE, hand)).average().orElseThrow() > 70);
    assertTrue(woodIn(still(LINE, hand.withLeftHanded(true))).average().orElseThrow() < 50);
  }

  @Test
  void drawsTheWriterAtAnEmptyPageAndRefusesAHugeGif() throws Exception {
    assertTrue(woodIn(still(Document.blank(), Staging.DEFAULT)).count() > 500);
    ExportOptions huge = WRITER.withPicture(SMALL.withSizePx(3000));
    assertThrows(FormatException.class, () -> InkFiles.toBytes(LINE, "gif", huge));
  }

  private static BufferedImage still(Document document, Staging staging) throws Exception {
    byte[] png = InkFiles.toBytes(document, "png", WRITER.withStaging(staging));
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  /** The column of each pixel that is much more red than blue. */
  private static IntStream woodIn(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return IntStream.range(0, pixels.length)
        .filter(i -> ((pixels[i] >> 16) & 0xff) > (pixels[i] & 0xff) + 50)
        .map(i -> i % width);
  }
}
