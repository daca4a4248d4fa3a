package inkspline.scan;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.InkMask;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.util.List;

/**
 * One character's ink, cut out of a picture's.
 *
 * @param toPage from the mask's pixels
 */
record Crop(InkMask mask, Similarity toPage) {
  /** Ink that its lines passed over, such as a hook, reaches this many pen widths beyond them. */
  static final double MARGIN = 3;

  private static final byte OWN = 1;
  private static final byte OTHER = 2;

  /**
   * Floods the ink from all lines at once, and keeps what the character's own reach first. The
   * lines and the pen's width are in page units.
   */
  static Crop of(
      InkMask whole,
      Similarity wholeToPage,
      List<CentreLine> own,
      List<CentreLine> neighbours,
      double penWidth) {
    Similarity toWhole = wholeToPage.inverse();
    Box box =
        own.stream()
            .map(line -> line.transformed(toWhole).reach())
            .reduce(Box::union)
            .orElseThrow()
            .grownBy(MARGIN * penWidth * toWhole.scale());
    int left = (int) Math.floor(box.minX());
    int top = (int) Math.floor(box.minY());
    Flood flood =
        new Flood(
            (int) box.width() + 2,
            (int) box.height() + 2,
            (x, y) -> whole.contains(left + x, top + y));
    Similarity toCrop = toWhole.then(Similarity.moving(-left, -top));
    own.forEach(line -> flood.seed(line.transformed(toCrop), OWN));
    neighbours.forEach(line -> flood.seed(line.transformed(toCrop), OTHER));
    return new Crop(flood.spread(), toCrop.inverse());
  }

  private static final class Flood {
    private final int width;
    private final int height;
    private final InkMask.Pixels ink;
    private final byte[] owners;
    private final int[] queue;
    private int queued;

    Flood(int width, int height, InkMask.Pixels ink) {
      this.width = width;
      this.height = height;
      this.ink = ink;
      owners = new byte[width * height];
      queue = new int[owners.length];
    }

    void seed(CentreLine line, byte owner) {
      line.resampled(2 + (int) line.length())
          .forEach(disc -> claim((int) Math.floor(disc.x()), (int) Math.floor(disc.y()), owner));
    }

    InkMask spread() {
      for (int next = 0; next < queued; next++) {
        int x = queue[next] % width;
        int y = queue[next] / width;
        byte owner = owners[queue[next]];
        claim(x - 1, y, owner);
        claim(x + 1, y, owner);
        claim(x, y - 1, owner);
        claim(x, y + 1, owner);
      }
      return InkMask.of(width, height, (x, y) -> owners[y * width + x] == OWN);
    }

    private void claim(int x, int y, byte owner) {
      if (x >= 0
          && y >= 0
          && x < width
          && y < height
          && owners[y * width + x] == 0
          && ink.isInk(x, y)) {
        owners[y * width + x] = owner;
        queue[queued++] = y * width + x;
      }
    }
  }
}
