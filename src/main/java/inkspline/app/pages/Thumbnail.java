package inkspline.app.pages;

import inkspline.app.model.Ruling;
import inkspline.brush.Painter;
import inkspline.brush.kai.Kai;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * A small square picture of a page's ink and ruled lines. It repaints only where the page has
 * changed.
 */
final class Thumbnail {
  /** A fine pen at its true width would be too faint to see. */
  private static final double MIN_WIDTH_PX = 1.2;

  private static final double MIN_LINE_GAP_PX = 2.5;
  private static final int LINE_ARGB = 0x60b08878;

  private final int side;
  private @Nullable BufferedImage image;
  private @Nullable Box view;
  private List<Stroke> painted = List.of();

  Thumbnail(int sidePixels) {
    side = sidePixels;
  }

  /** What {@link #paint} gave, for the FX thread. */
  static Image imageOf(int[] pixels) {
    int side = (int) Math.sqrt(pixels.length);
    WritableImage image = new WritableImage(side, side);
    image
        .getPixelWriter()
        .setPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
    return image;
  }

  /** The page's pixels as ARGB, row by row, on a transparent background. */
  int[] paint(Page stored) {
    Page page = Kai.shape(stored);

    if (image == null) {
      image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    }
    Box square = squareAround(stored.extent());
    Box changed = square.equals(view) ? changedBox(page.strokes()).orElse(null) : square;
    if (changed != null) {
      repaint(image, square, changed, page.strokes());
    }
    view = square;
    painted = page.strokes();
    int[] pixels = image.getRGB(0, 0, side, side, null, 0, side);
    if (page.paper() == Paper.RULED) {
      rule(pixels, page, square);
    }
    return pixels;
  }

  /** Draws the page's lines where there is no ink. */
  private void rule(int[] pixels, Page page, Box square) {
    double scale = side / square.width();
    Box frame = page.frame();
    int left = clamp((frame.minX() - square.minX()) * scale, 0, side);
    int right = clamp((frame.maxX() - square.minX()) * scale, 0, side);
    double top = (frame.minY() - square.minY()) * scale;
    double bottom = top + frame.height() * scale;
    for (double y :
        Ruling.positions(top, bottom, Ruling.spacingOf(page) * scale, side, MIN_LINE_GAP_PX)) {
      int row = side * (int) y;
      for (int at = row + left; at < row + right; at++) {
        pixels[at] = pixels[at] >>> 24 < LINE_ARGB >>> 24 ? LINE_ARGB : pixels[at];
      }
    }
  }

  private void repaint(BufferedImage image, Box view, Box changed, List<Stroke> strokes) {
    double pixel = view.width() / side;
    int left = clamp((changed.minX() - view.minX()) / pixel - 1, 0, side - 1);
    int top = clamp((changed.minY() - view.minY()) / pixel - 1, 0, side - 1);
    int right = clamp((changed.maxX() - view.minX()) / pixel + 2, left + 1, side);
    int bottom = clamp((changed.maxY() - view.minY()) / pixel + 2, top + 1, side);
    Box part =
        new Box(
            view.minX() + left * pixel,
            view.minY() + top * pixel,
            view.minX() + right * pixel,
            view.minY() + bottom * pixel);
    Painter painter = new Painter(image.getSubimage(left, top, right - left, bottom - top), part);
    painter.background(0);
    painter.strokes(strokes.stream().map(stroke -> atLeast(MIN_WIDTH_PX * pixel, stroke)).toList());
  }

  private static Stroke atLeast(double width, Stroke stroke) {
    Style style = stroke.style();
    return style.width() < width
        ? stroke.withStyle(Style.uniform(Style.Tip.PEN, style.argb(), width))
        : stroke;
  }

  private Optional<Box> changedBox(List<Stroke> strokes) {
    return Stream.concat(missingFrom(painted, strokes), missingFrom(strokes, painted))
        .map(Stroke::reach)
        .reduce(Box::union);
  }

  private static Stream<Stroke> missingFrom(List<Stroke> others, List<Stroke> strokes) {
    Set<Stroke> known = Collections.newSetFromMap(new IdentityHashMap<>(others.size()));
    known.addAll(others);
    return strokes.stream().filter(stroke -> !known.contains(stroke));
  }

  private static int clamp(double value, int min, int max) {
    return (int) Math.max(min, Math.min(max, value));
  }

  private static Box squareAround(Box box) {
    Point centre = box.centre();
    double half = box.longerSide() / 2;
    return new Box(centre.x() - half, centre.y() - half, centre.x() + half, centre.y() + half);
  }
}
