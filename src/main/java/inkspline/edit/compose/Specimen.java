package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One character or word as it was written.
 *
 * @param page its label, strokes and paper
 * @param pageIndex where it is in the hand's document
 * @param strokeIndexes where its strokes are on that page
 */
record Specimen(Page page, int pageIndex, List<Integer> strokeIndexes) {
  /** A page of several characters in as many squares gives one for each; any other, itself. */
  static List<Specimen> on(Page given, int pageIndex) {
    Page page = given.withLabel(Normalizer.normalize(given.label().strip(), Normalizer.Form.NFC));
    List<Integer> all = IntStream.range(0, page.strokes().size()).boxed().toList();
    if (page.label().isEmpty() || all.isEmpty()) {
      return List.of();
    }
    Box sheet = page.sheet();
    List<String> labels = page.label().codePoints().mapToObj(Character::toString).toList();
    int count = labels.size();
    if (sheet == null
        || count < 2
        || !labels.stream().allMatch(Scripts::isSquare)
        || Math.round(sheet.longerSide() / Math.min(sheet.width(), sheet.height())) != count) {
      return List.of(new Specimen(page, pageIndex, all));
    }
    boolean row = sheet.width() > sheet.height();
    double side = sheet.longerSide() / count;
    List<Specimen> specimens = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Integer> inside = new ArrayList<>();
      for (int index : all) {
        Point centre = page.strokes().get(index).bounds().centre();
        double along = row ? centre.x() - sheet.minX() : centre.y() - sheet.minY();
        if (Math.max(0, Math.min(count - 1, (int) (along / side))) == i) {
          inside.add(index);
        }
      }
      double left = sheet.minX() + (row ? i * side : 0);
      double top = sheet.minY() + (row ? 0 : i * side);
      Box square =
          new Box(left, top, row ? left + side : sheet.maxX(), row ? sheet.maxY() : top + side);
      Page part = Page.of(inside.stream().map(page.strokes()::get).toList());
      if (!inside.isEmpty()) {
        part = part.withSheet(square).withPaper(Paper.TIAN).withLabel(labels.get(i));
        specimens.add(new Specimen(part, pageIndex, inside));
      }
    }
    return specimens;
  }

  String label() {
    return page.label();
  }

  List<Stroke> strokes() {
    return page.strokes();
  }

  /** The box around the centre lines. */
  Box ink() {
    return page.inkBounds().orElseThrow();
  }

  /** Whether its paper says where it sits and how large it is. */
  boolean hasGuides() {
    if (page.sheet() == null) {
      return false;
    }
    return Scripts.isSquare(label())
        ? page.paper() != Paper.PLAIN && page.paper() != Paper.RULED
        : page.paper() == Paper.LATIN;
  }
}
