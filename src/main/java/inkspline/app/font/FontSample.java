package inkspline.app.font;

import inkspline.brush.Painter;
import inkspline.brush.kai.Kai;
import inkspline.edit.compose.Composer;
import inkspline.edit.compose.Layout;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line of text in a hand, and how far the hand has come.
 *
 * @param picture null until a character of the text has been written
 * @param written the number of labels that have ink
 * @param labels the number of all labels
 * @param missing the labels without ink, then the text's characters that have no page
 */
record FontSample(@Nullable BufferedImage picture, int written, int labels, List<String> missing) {
  /** Twice the height that is shown, for dense screens. */
  static final int HEIGHT_PX = 112;

  private static final int WIDEST_PX = 4000;
  private static final Layout LINE = new Layout(false, 0.72 * HEIGHT_PX, 0, 0);

  static FontSample of(Document hand, String text) {
    Set<String> missing = labelsOf(hand.pages());
    int labels = missing.size();
    missing.removeAll(labelsOf(hand.pages().stream().filter(p -> !p.strokes().isEmpty()).toList()));
    int written = labels - missing.size();
    BufferedImage picture = null;
    try {
      Composer.Composition set = Composer.compose(hand, text, LINE);
      missing.addAll(set.missing());
      picture = paint(Kai.shape(set.document().pages().get(0)));
    } catch (IllegalArgumentException nothingToSet) {
      // The list of what is missing says why there is no picture.
    }
    return new FontSample(picture, written, labels, List.copyOf(missing));
  }

  private static Set<String> labelsOf(List<Page> pages) {
    return pages.stream()
        .map(page -> page.label().strip())
        .filter(label -> !label.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static BufferedImage paint(Page line) {
    Box frame = line.frame();
    int width = (int) Math.min(WIDEST_PX, Math.ceil(frame.width()));
    double top = frame.centre().y() - HEIGHT_PX / 2.0;
    BufferedImage image = new BufferedImage(width, HEIGHT_PX, BufferedImage.TYPE_INT_ARGB);
    new Painter(image, new Box(0, top, width, top + HEIGHT_PX)).strokes(line.strokes());
    return image;
  }
}
