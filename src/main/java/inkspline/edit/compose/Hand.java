package inkspline.edit.compose;

import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A document's labelled pages as glyphs: placed in the em, spaced and kerned, with the accented
 * letters that can be built from them. {@link Composer} and the font writers both set text by it.
 */
public final class Hand {
  private final Document document;
  private final SortedMap<String, List<Glyph>> glyphs = new TreeMap<>();
  private final Kerning kerning;
  private final int longestLabel;
  private final double usualScale;

  /**
   * Measures a hand whose pen is {@code weight} times as wide as it was written.
   *
   * @throws IllegalArgumentException with a message for the user, if no page with ink has a label
   */
  public Hand(Document document, double weight) {
    this.document = document;
    List<Specimen> squares = new ArrayList<>();
    List<Specimen> letters = new ArrayList<>();
    for (int i = 0; i < document.pages().size(); i++) {
      for (Specimen specimen : Specimen.on(document.pages().get(i), i)) {
        (Scripts.isSquare(specimen.label()) ? squares : letters).add(specimen);
      }
    }
    if (squares.isEmpty() && letters.isEmpty()) {
      throw new IllegalArgumentException(
          "no page with ink has a label, so it is not a hand; label each page with its character");
    }
    SquarePlacer squarePlacer = new SquarePlacer(squares);
    squares.forEach(specimen -> add(squarePlacer.place(specimen).weighted(weight)));
    LetterPlacer letterPlacer = new LetterPlacer(letters);
    letters.forEach(one -> add(Spacing.spaced(letterPlacer.place(one).weighted(weight), document)));
    usualScale =
        Ranks.median(
            all().stream().mapToDouble(glyph -> glyph.pieces().get(0).toEm().scale()).toArray());
    glyphs.putAll(Accents.build(document, glyphs));
    kerning =
        new Kerning(all().stream().sorted(Comparator.comparing(Glyph::isBuilt)).toList(), document);
    longestLabel = glyphs.keySet().stream().mapToInt(String::length).max().orElseThrow();
  }

  /** Each label's alternates, in the order of their pages. */
  public SortedMap<String, List<Glyph>> glyphs() {
    return Collections.unmodifiableSortedMap(glyphs);
  }

  public Kerning kerning() {
    return kerning;
  }

  /** The glyph that replaces one in a column, if any does. */
  public Optional<Glyph> verticalForm(Glyph glyph) {
    return VerticalForms.of(glyph, document);
  }

  /** Font units to a unit of a typical page. */
  double usualScale() {
    return usualScale;
  }

  /** The longest label that matches the text at an index, or the empty string. */
  String longestLabelAt(String text, int index) {
    int end = Math.min(text.length(), index + longestLabel);
    while (end > index && !glyphs.containsKey(text.substring(index, end))) {
      end--;
    }
    return text.substring(index, end);
  }

  private void add(Glyph glyph) {
    glyphs.computeIfAbsent(glyph.label(), label -> new ArrayList<>()).add(glyph);
  }

  private List<Glyph> all() {
    return glyphs.values().stream().flatMap(List::stream).toList();
  }
}
