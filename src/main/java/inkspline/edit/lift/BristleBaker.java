package inkspline.edit.lift;

import inkspline.brush.Painter;
import inkspline.brush.Widths;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Bristles;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;

/**
 * Bakes a hairy stroke's streaks by lifting them from its own picture. They depend on the distance
 * from the stroke's start, so without this a part that is cut from it would begin wet, with other
 * streaks.
 */
public final class BristleBaker {
  /** The stroke is painted at the scale that makes it this wide. */
  private static final double WIDTH_PX = 64;

  private BristleBaker() {}

  /** A hairy stroke with bristles that draw nearly the same ink; any other stroke as it is. */
  public static Stroke baked(Stroke stroke) {
    Style style = stroke.style();
    Skeleton skeleton = stroke.skeleton();
    if (style.tip() != Style.Tip.HAIRY || skeleton.bristles() != null) {
      return stroke;
    }
    Box inkBox = stroke.reach();
    double scale = Math.min(WIDTH_PX / style.width(), Lifter.WORKING_SIZE / inkBox.longerSide());
    int columns = (int) Math.ceil(inkBox.width() * scale);
    int rows = (int) Math.ceil(inkBox.height() * scale);
    BufferedImage picture = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    Box view =
        new Box(inkBox.minX(), inkBox.minY(), inkBox.minX() + columns / scale, inkBox.maxY());
    new Painter(picture, view).strokes(List.of(stroke.withStyle(style.withArgb(0xff000000))));
    int[] pixels = picture.getRGB(0, 0, columns, rows, null, 0, columns);
    StrokeTone tone = new StrokeTone(Plane.of(columns, rows, i -> pixels[i] >>> 24), 0, Plane.FULL);

    Similarity toPixels = new Similarity(scale, 0, -scale * inkBox.minX(), -scale * inkBox.minY());
    SplineCurve curve = skeleton.curve().transformed(toPixels);
    Widths widths = Widths.of(stroke);
    BristleScanner.Subject subject =
        new BristleScanner.Subject(
            curve,
            style.width() * scale,
            position -> scale * Math.max(widths.at(position), style.width() / 2),
            (inkBox.width() - stroke.bounds().width()) * scale / 2,
            (x, y, near) -> near ? tone.at(x, y) : 0);
    Profile factor = Objects.requireNonNullElse(skeleton.widthFactor(), Profile.constant(1));
    Bristles bristles = BristleScanner.scan(subject, factor);
    return stroke.edited(skeleton.withWidthFactor(factor).withBristles(bristles));
  }
}
