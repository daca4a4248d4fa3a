package inkspline.format.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes opaque frames of one size as a GIF that loops. A frame stores only the rectangle that
 * changed, with a palette of its own; one that changes nothing lengthens the frame before.
 */
final class GifEncoder {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int MAX_DELAY_CS = 0xffff;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private int[] shown = new int[0];
  private boolean started;
  private @Nullable BufferedImage pending;
  private Rectangle pendingPlace = new Rectangle();
  private int pendingMs;

  GifEncoder(OutputStream target) throws IOException {
    out = new MemoryCacheImageOutputStream(target);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  /** Adds a frame, which the caller may reuse. GIF counts time in hundredths of a second. */
  void add(BufferedImage frame, int delayMs) throws IOException {
    int width = frame.getWidth();
    int[] pixels = frame.getRGB(0, 0, width, frame.getHeight(), null, 0, width);
    Rectangle place =
        shown.length == 0 ? new Rectangle(width, frame.getHeight()) : changed(pixels, width);
    if (!place.isEmpty()) {
      flush();
      pending = new BufferedImage(place.width, place.height, BufferedImage.TYPE_INT_RGB);
      pending.setRGB(0, 0, place.width, place.height, pixels, place.y * width + place.x, width);
      pendingPlace = place;
      shown = pixels;
    }
    pendingMs += delayMs;
  }

  /** Ends the file, after at least one frame; the stream stays open. */
  void finish() throws IOException {
    flush();
    writer.endWriteSequence();
    writer.dispose();
    out.close();
  }

  private Rectangle changed(int[] pixels, int width) {
    Rectangle place = new Rectangle(0, 0, -1, -1);
    for (int row = 0; row < pixels.length; row += width) {
      int left = Arrays.mismatch(pixels, row, row + width, shown, row, row + width);
      if (left >= 0) {
        int right = width - 1;
        while (pixels[row + right] == shown[row + right]) {
          right--;
        }
        place.add(new Rectangle(left, row / width, right - left + 1, 1));
      }
    }
    return place;
  }

  private void flush() throws IOException {
    if (pending == null) {
      return;
    }
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode descriptor = child(root, "ImageDescriptor");
    descriptor.setAttribute("imageLeftPosition", Integer.toString(pendingPlace.x));
    descriptor.setAttribute("imageTopPosition", Integer.toString(pendingPlace.y));
    descriptor.setAttribute("imageWidth", Integer.toString(pendingPlace.width));
    descriptor.setAttribute("imageHeight", Integer.toString(pendingPlace.height));
    descriptor.setAttribute("interlaceFlag", "FALSE");
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Integer.toString(Math.min(MAX_DELAY_CS, pendingMs / 10)));
    if (!started) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      started = true;
    }
    BufferedImage indexed = Palette.indexed(pending);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), null);
    metadata.mergeTree(FORMAT, root);
    writer.writeToSequence(new IIOImage(indexed, null, metadata), null);
    out.flush();
    pendingMs = 0;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    parent.appendChild(node);
    return node;
  }
}
