package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Stroke;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds the accented letters that a hand lacks from its letters and accents. */
final class Accents {
  private static final int CEDILLA = 0x327;
  private static final int OGONEK = 0x328;

  /** For each combining mark, the labels that can stand for it, the best first. */
  private static final Map<Integer, String> STAND_INS =
      Map.ofEntries(
          Map.entry(0x300, "`"),
          Map.entry(0x301, "´"),
          Map.entry(0x302, "ˆ^"),
          Map.entry(0x303, "˜~"),
          Map.entry(0x304, "¯"),
          Map.entry(0x306, "˘"),
          Map.entry(0x307, "˙."),
          Map.entry(0x308, "¨"),
          Map.entry(0x30a, "˚°"),
          Map.entry(0x30b, "˝"),
          Map.entry(0x30c, "ˇ"),
          Map.entry(0x323, "."),
          Map.entry(0x326, ","),
          Map.entry(CEDILLA, "¸"),
          Map.entry(OGONEK, "˛"));

  /** Letters whose caron is an apostrophe, or whose cedilla is a comma. They must be written. */
  private static final String IRREGULAR = "ďľĽťģĢķĶļĻņŅŗŖ";

  /** Latin-1 to Cyrillic, and Latin Extended Additional: the first and last of each. */
  private static final int[][] BLOCKS = {{0xc0, 0x4ff}, {0x1e00, 0x1eff}};

  private static final int FIRST_MARK = 0x300;
  private static final int LAST_MARK_ABOVE = 0x314;
  private static final int FIRST_MARK_BELOW = 0x323;
  private static final int LAST_MARK_BELOW = 0x331;

  /** More would add hundreds of glyphs that are seldom seen twice in a line. */
  private static final int MOST_ALTERNATES = 3;

  /** An accent is shrunk to this size, since ^ and ~ are written larger. */
  private static final double WIDEST = 300;

  private static final double TALLEST = 170;

  /** The white between a letter and its accent. */
  private static final double GAP = 60;

  /** An accent is centred on the ink within this distance of the letter's top or bottom. */
  private static final double SEAT_DEPTH = 150;

  private final Document document;
  private final Map<String, List<Glyph>> written;

  private Accents(Document document, Map<String, List<Glyph>> written) {
    this.document = document;
    this.written = written;
  }

  /** The new letters. Each has the side bearings of its base, which must be spaced already. */
  static Map<String, List<Glyph>> build(Document document, Map<String, List<Glyph>> written) {
    Accents accents = new Accents(document, written);
    Map<String, List<Glyph>> built = new TreeMap<>();
    for (int[] block : BLOCKS) {
      IntStream.rangeClosed(block[0], block[1])
          .filter(code -> Character.isLetter(code) && IRREGULAR.indexOf(code) < 0)
          .mapToObj(Character::toString)
          .filter(label -> Normalizer.isNormalized(label, Normalizer.Form.NFC))
          .filter(label -> !written.containsKey(label))
          .forEach(label -> built.put(label, accents.forms(label)));
    }
    built.values().removeIf(List::isEmpty);
    return built;
  }

  static boolean isAbove(int mark) {
    return mark >= FIRST_MARK && mark <= LAST_MARK_ABOVE;
  }

  static boolean isBelow(int mark) {
    return mark >= FIRST_MARK_BELOW && mark <= LAST_MARK_BELOW;
  }

  /** The third is Cyrillic. */
  static boolean isDotted(int letter) {
    return "ijі".indexOf(letter) >= 0;
  }

  private List<Glyph> forms(String label) {
    int[] parts = Scripts.decomposed(label).codePoints().toArray();
    List<Glyph> bases = written.getOrDefault(Character.toString(parts[0]), List.of());
    List<Glyph> forms = new ArrayList<>();
    for (int turn = 0; turn < Math.min(bases.size(), MOST_ALTERNATES); turn++) {
      Glyph glyph = bases.get(turn);
      if (isDotted(parts[0]) && IntStream.of(parts).anyMatch(Accents::isAbove)) {
        glyph = withoutDot(glyph);
      }
      for (int i = 1; i < parts.length; i++) {
        Optional<List<Glyph>> accents = accentsFor(parts[i]);
        if (accents.isEmpty()) {
          return List.of();
        }
        glyph = attach(label, glyph, accents.get().get(turn % accents.get().size()), parts[i]);
      }
      forms.add(glyph);
    }
    return forms;
  }

  private Optional<List<Glyph>> accentsFor(int mark) {
    return (Character.toString(mark) + STAND_INS.getOrDefault(mark, ""))
        .codePoints()
        .mapToObj(Character::toString)
        .filter(label -> written.containsKey(label) && (isAbove(mark) || isBelow(mark)))
        .findFirst()
        .map(written::get);
  }

  private Glyph withoutDot(Glyph letter) {
    Piece whole = letter.pieces().get(0);
    List<Stroke> strokes = letter.strokesIn(document);
    List<Stroke> body = LetterBody.of(strokes);
    List<Integer> kept =
        IntStream.range(0, strokes.size())
            .filter(i -> body.contains(strokes.get(i)))
            .mapToObj(whole.strokeIndexes()::get)
            .toList();
    Piece piece = new Piece(whole.pageIndex(), kept, whole.toEm(), whole.penScale());
    return new Glyph(letter.label(), List.of(piece), letter.advance());
  }

  private Glyph attach(String label, Glyph base, Glyph accent, int mark) {
    List<Stroke> strokes = base.strokesIn(document);
    Box letter = LetterBody.bounds(strokes);
    Box ink = accent.boundsIn(document);
    SideProfile profile = SideProfile.of(strokes);
    double gap = GAP + strokes.get(0).style().width();
    Point from;
    Point to;
    if (isAbove(mark)) {
      // Over a round letter or a stem, not over the middle of its lead-in and tail.
      Box seat = profile.between(letter.minY(), letter.minY() + SEAT_DEPTH);
      from = new Point(ink.centre().x(), ink.maxY());
      to = new Point(seat.centre().x(), letter.minY() - gap);
    } else {
      Box seat = profile.between(letter.maxY() - SEAT_DEPTH / 2, letter.maxY());
      boolean joined = mark == CEDILLA || mark == OGONEK;
      double x = mark == OGONEK ? seat.maxX() - gap : seat.centre().x();
      from = new Point(ink.centre().x(), ink.minY());
      to = new Point(x, letter.maxY() + (joined ? 0 : gap));
    }
    double scale = Math.min(1, Math.min(WIDEST / ink.width(), TALLEST / ink.height()));
    Similarity move =
        Similarity.about(from, scale, 0)
            .then(Similarity.moving(to.x() - from.x(), to.y() - from.y()));
    List<Piece> pieces = new ArrayList<>(base.pieces());
    pieces.addAll(accent.moved(move, 0).pieces());
    return new Glyph(label, pieces, base.advance());
  }
}
