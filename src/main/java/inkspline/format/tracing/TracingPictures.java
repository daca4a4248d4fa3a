package inkspline.format.tracing;

import inkspline.format.FileException;
import inkspline.format.io.FormatException;
import inkspline.geometry.Box;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Tracing;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PNG and JPEG pictures, the right way up. */
public final class TracingPictures {
  /** A decode that only checks the file keeps this many pixels a side. */
  private static final int CHECKING_SIDE = 64;

  private TracingPictures() {}

  private interface ReaderFunction<T> {
    T apply(ImageReader reader) throws IOException;
  }

  /** Reads a file, and checks that all of it can be decoded. */
  public static Tracing.Picture read(Path file) throws FileException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new FormatException("the picture is over the limit of 256 MB");
      }
      Tracing.Picture picture = new Tracing.Picture(bytes);
      decode(picture, CHECKING_SIDE);
      return picture;
    } catch (IOException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
  }

  /** The pixels as ARGB. Rows and columns are skipped until neither side is over the maximum. */
  public static BufferedImage decode(Tracing.Picture picture, int maxSide) throws FormatException {
    byte[] bytes = picture.encoded();
    BufferedImage stored = withReader(bytes, reader -> pixels(reader, maxSide));
    Orientation orientation = Orientation.of(bytes);
    int width = stored.getWidth();
    int height = stored.getHeight();
    BufferedImage upright =
        orientation.swapsSides()
            ? new BufferedImage(height, width, BufferedImage.TYPE_INT_ARGB)
            : new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = upright.createGraphics();
    graphics.drawImage(stored, orientation.toUpright(width, height), null);
    graphics.dispose();
    return upright;
  }

  /** The edges of a picture from {@link #read}, in its own pixels and the right way up. */
  public static Box sheetOf(Tracing.Picture picture) {
    byte[] bytes = picture.encoded();
    try {
      Box stored =
          withReader(bytes, reader -> new Box(0, 0, reader.getWidth(0), reader.getHeight(0)));
      return Orientation.of(bytes).swapsSides()
          ? new Box(0, 0, stored.height(), stored.width())
          : stored;
    } catch (FormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * The page with a picture from {@link #read} as its tracing. A picture covers its page, so the
   * sheet takes the picture's proportions, about the same centre and with the same longer side.
   */
  public static Page placeUnder(Page page, Tracing.Picture picture) {
    Box pixels = sheetOf(picture);
    double aspect = pixels.width() / pixels.height();
    Box old = page.frame();
    double halfWidth = old.longerSide() * Math.min(1, aspect) / 2;
    double halfHeight = old.longerSide() * Math.min(1, 1 / aspect) / 2;
    double x = old.centre().x();
    double y = old.centre().y();
    return page.withSheet(new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight))
        .withTracing(picture);
  }

  private static BufferedImage pixels(ImageReader reader, int maxSide) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if ((long) width * height > Limits.PICTURE_PIXELS) {
      throw new FormatException(
          "the picture, " + width + " by " + height + ", is over the limit of 100 megapixels");
    }
    int step = (Math.max(width, height) - 1) / maxSide + 1;
    ImageReadParam subsampled = reader.getDefaultReadParam();
    // The middle of each block, so that the picture does not shift.
    subsampled.setSourceSubsampling(
        step, step, (Math.min(step, width) - 1) / 2, (Math.min(step, height) - 1) / 2);
    // The JPEG decoder only warns of a file that is cut off, and makes the rest grey.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, text) -> warnings.add(text.toLowerCase(Locale.ROOT)));
    BufferedImage image = reader.read(0, subsampled);
    if (warnings.stream().anyMatch(text -> text.contains("premature end"))) {
      throw new FormatException("the picture is cut off");
    }
    return image;
  }

  private static <T> T withReader(byte[] bytes, ReaderFunction<T> function) throws FormatException {
    boolean png = bytes.length > 3 && bytes[1] == 'P' && bytes[2] == 'N' && bytes[3] == 'G';
    boolean jpeg = bytes.length > 1 && bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xd8;
    if (!png && !jpeg) {
      throw new FormatException("it is not a PNG or JPEG picture");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      return function.apply(reader);
    } catch (FormatException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new FormatException("the picture is damaged, or of a kind that cannot be read");
    } finally {
      reader.dispose();
    }
  }
}
