package inkspline.edit.compose;

import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets a text in a hand: Fujioka and Xie's concatenation. The result is one page of ordinary
 * strokes, timed one character after another.
 *
 * <p>The longest label that matches is taken, so a page may hold a word. Several pages of one label
 * take turns. A character that the hand lacks leaves a gap, and is listed.
 */
public final class Composer {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  /** Around the text, as a fraction of the character size. */
  private static final double MARGIN = 0.15;

  /** The width of a space between words, as a fraction of the character size. */
  private static final double SPACE = 0.35;

  /** Between characters, in the replay. */
  private static final double PAUSE_MS = 400;

  /** Lets a character that exactly fills its line stay on it. */
  private static final double ROUNDING_ALLOWANCE = 1e-9;

  /**
   * What was set.
   *
   * @param missing the characters that the hand has no page for, each once, in order
   */
  public record Composition(Document document, List<String> missing) {}

  private final Hand hand;
  private final Layout layout;
  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<String> missing = new LinkedHashSet<>();

  /** In character sizes: the length of the current line so far, and of the longest line. */
  private double along;

  private double longest;
  private int line;
  private double clockMs;
  private long points;

  private Composer(Hand hand, Layout layout) {
    this.hand = hand;
    this.layout = layout;
  }

  /**
   * Sets the text; a line break starts the next row or column.
   *
   * @throws IllegalArgumentException with a message for the user, if nothing can be set
   */
  public static Composition compose(Document hand, String text, Layout layout) {
    Composer composer = new Composer(new Hand(hand), layout);
    if (text.isBlank()) {
      throw new IllegalArgumentException("the text is empty");
    }
    List<String> lines =
        Normalizer.normalize(text, Normalizer.Form.NFC).stripTrailing().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        composer.newLine();
      }
      composer.set(lines.get(i));
    }
    if (composer.strokes.isEmpty()) {
      throw new IllegalArgumentException(
          "the hand has none of these characters: " + String.join(" ", composer.missing));
    }
    FitSettings settings = DocumentFitter.settingsFor(hand);
    double tolerance = settings.tolerance() * layout.size() / composer.hand.usualSize();
    Document document =
        new Document(
            List.of(composer.page(lines)), settings.withTolerance(tolerance), hand.solidStyle());
    return new Composition(document, List.copyOf(composer.missing));
  }

  private void set(String text) {
    Matcher character = CHARACTER.matcher(text);
    for (int at = 0; at < text.length() && character.find(at); ) {
      String label = hand.longestLabelAt(text, at);
      if (label.length() >= character.group().length()) {
        place(hand.next(label), Hand.isSquare(label));
        at += label.length();
        continue;
      }
      boolean space =
          character.group().codePoints().allMatch(c -> Character.isSpaceChar(c) || c == '\t');
      if (!space) {
        missing.add(character.group());
      }
      boolean square = Hand.isSquare(character.group()) || layout.vertical();
      advance(square ? 1 : SPACE);
      at = character.end();
    }
  }

  private void place(Hand.Glyph glyph, boolean square) {
    Box box = glyph.box();
    // In a column, a word lies on its side, and characters that are too wide for it shrink.
    boolean rotated = layout.vertical() && !square && box.width() > glyph.size();
    boolean upright = layout.vertical() && !rotated;
    double side = Math.max(glyph.size(), upright ? box.width() : box.height());
    double scale = layout.size() / side;
    double length = (upright ? box.height() : box.width()) / side;
    double middle = (advance(length) + length / 2) * layout.size();
    double across = line * (1 + layout.spacing()) * layout.size();
    Similarity move =
        Similarity.moving(-box.centre().x(), -box.centre().y())
            .then(
                new Similarity(
                    rotated ? 0 : scale,
                    rotated ? scale : 0,
                    layout.vertical() ? -across : middle,
                    layout.vertical() ? middle : across));
    double firstMs = Double.POSITIVE_INFINITY;
    double lastMs = Double.NEGATIVE_INFINITY;
    for (Stroke stroke : glyph.strokes()) {
      Profile time = stroke.skeleton().timeMs();
      firstMs = time == null ? firstMs : Math.min(firstMs, time.first());
      lastMs = time == null ? lastMs : Math.max(lastMs, time.last());
    }
    boolean timed = firstMs <= lastMs;
    for (Stroke stroke : glyph.strokes()) {
      Samples samples = stroke.samples();
      points += samples != null ? samples.size() : stroke.skeleton().curve().knotCount();
      if (points > Limits.DOCUMENT_SAMPLES) {
        throw new IllegalArgumentException(
            "the text passes the limit of " + Limits.text(Limits.DOCUMENT_SAMPLES) + " samples");
      }
      strokes.add(stroke.transformed(move).delayed(timed ? clockMs - firstMs : 0));
    }
    clockMs += timed ? lastMs - firstMs + PAUSE_MS : 0;
  }

  /** Takes room on this line or, if it is full, on the next. Returns where the room starts. */
  private double advance(double length) {
    double room = layout.lineLength() * (1 + layout.spacing()) - layout.spacing();
    if (layout.lineLength() > 0 && along > 0 && along + length > room + ROUNDING_ALLOWANCE) {
      newLine();
    }
    double start = along;
    longest = Math.max(longest, start + length);
    along += length + layout.spacing() * Math.min(1, length);
    return start;
  }

  private void newLine() {
    line++;
    along = 0;
  }

  /** The strokes on a sheet that starts at the origin. */
  private Page page(List<String> lines) {
    double size = layout.size();
    double lastLine = line * (1 + layout.spacing()) * size;
    Box set =
        layout.vertical()
            ? new Box(-lastLine - size / 2, 0, size / 2, longest * size)
            : new Box(0, -size / 2, longest * size, lastLine + size / 2);
    Box sheet = set.union(Page.of(strokes).inkBounds().orElseThrow()).grownBy(MARGIN * size);
    Similarity toOrigin = Similarity.moving(-sheet.minX(), -sheet.minY());
    return Page.of(strokes)
        .mapStrokes(stroke -> stroke.transformed(toOrigin))
        .withSheet(new Box(0, 0, sheet.width(), sheet.height()))
        .withLabel(String.join(" ", lines).strip());
  }
}
