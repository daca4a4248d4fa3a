package inkspline.format.worksheet;

import inkspline.format.text.LetterPaper;
import inkspline.geometry.Box;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a worksheet, in millimetres from a page's top left. Each character has a block,
 * which no page break cuts: its strokes one by one, a row to trace, and an empty row.
 */
public record Worksheet(Size size, List<List<Block>> pages) {
  static final int COLUMNS = 10;
  static final double SQUARE_MM = 18;
  static final int ROWS = 2;

  /** The sequence's squares are smaller, so that most characters' fit on a line. */
  static final int STEPS_A_LINE = 18;

  static final double STEP_MM = COLUMNS * SQUARE_MM / STEPS_A_LINE;

  /** More steps would crowd out the squares, so a model with more shows several strokes a step. */
  private static final int MAX_STEPS = 4 * STEPS_A_LINE;

  private static final double MARGIN_MM = 14;
  private static final double GAP_MM = 4;

  /** A paper size. */
  public enum Size {
    A4(210, 297),
    LETTER(215.9, 279.4);

    final double widthMm;
    final double heightMm;

    Size(double widthMm, double heightMm) {
      this.widthMm = widthMm;
      this.heightMm = heightMm;
    }

    /** The size that is usual in the system's country. */
    public static Size local() {
      return LetterPaper.isUsualIn(Locale.getDefault(Locale.Category.FORMAT)) ? LETTER : A4;
    }
  }

  /** One character's part of a page. */
  public record Block(String character, @Nullable Model model, double left, double top) {
    int steps() {
      return model == null ? 0 : Math.min(MAX_STEPS, model.strokes().size());
    }

    Box step(int index) {
      int line = index / STEPS_A_LINE;
      return square(left + (index % STEPS_A_LINE) * STEP_MM, top + line * STEP_MM, STEP_MM);
    }

    Box cell(int row, int column) {
      double below = step(Math.max(0, steps() - 1)).maxY();
      return square(left + column * SQUARE_MM, below + row * SQUARE_MM, SQUARE_MM);
    }

    double bottom() {
      return cell(ROWS - 1, 0).maxY();
    }

    private static Box square(double x, double y, double side) {
      return new Box(x, y, x + side, y + side);
    }
  }

  /** Lays out each character of a text once. */
  public static Worksheet of(String text, Models models, Size size) {
    double left = (size.widthMm - COLUMNS * SQUARE_MM) / 2;
    List<List<Block>> pages = new ArrayList<>();
    double top = size.heightMm;
    for (String character : new LinkedHashSet<>(Models.charactersOf(text))) {
      Block block = new Block(character, models.find(character).orElse(null), left, top);
      if (block.bottom() > size.heightMm - MARGIN_MM) {
        pages.add(new ArrayList<>());
        block = new Block(character, block.model(), left, MARGIN_MM);
      }
      pages.get(pages.size() - 1).add(block);
      top = block.bottom() + GAP_MM;
    }
    return new Worksheet(size, pages);
  }

  /** The characters that have no model. */
  public List<String> missing() {
    return pages.stream()
        .flatMap(List::stream)
        .filter(block -> block.model() == null)
        .map(Block::character)
        .toList();
  }
}
