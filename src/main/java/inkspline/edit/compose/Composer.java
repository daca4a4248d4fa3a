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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sets a text in a hand: Fujioka and Xie's concatenation. The result is one page of ordinary
 * strokes, timed one character after another.
 *
 * <p>The longest label that matches is taken, so a page may hold a word. Several pages of one label
 * take turns. Sizes, spacing and kerning are the {@link Hand}'s, as in its font. A character that
 * the hand lacks leaves a gap, and is listed.
 */
public final class Composer {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  /** Around the text, as a fraction of the character size. */
  private static final double MARGIN = 0.15;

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

  /** A glyph or a gap. Its length and its kerning against the last are in character sizes. */
  private record Item(String label, @Nullable Glyph glyph, double length, double kerning) {
    boolean isSpace() {
      return label.codePoints().allMatch(c -> Character.isSpaceChar(c) || c == '\t');
    }

    boolean continuesWord() {
      return !isSpace() && !Scripts.isSquare(label);
    }
  }

  private final Document source;
  private final Hand hand;
  private final Map<String, Integer> turns = new HashMap<>();

  /** From one line to the next, in character sizes. */
  private final double linePitch;

  private final Layout layout;
  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<String> missing = new LinkedHashSet<>();

  /** In character sizes: the length of the current line so far, and of the longest line. */
  private double along;

  private double longest;
  private int line;
  private double clockMs;
  private long points;

  private Composer(Document source, String text, Layout layout) {
    this.source = source;
    this.layout = layout;
    hand = new Hand(source, 1);
    boolean hasLetters =
        text.codePoints()
            .anyMatch(c -> Character.isLetter(c) && !Scripts.isSquare(Character.toString(c)));
    double height = hasLetters && !layout.vertical() ? Em.ASCENT + Em.DESCENT : Em.SIZE;
    linePitch = height / Em.SIZE + layout.spacing();
  }

  /**
   * Sets the text; a line break starts the next row or column.
   *
   * @throws IllegalArgumentException with a message for the user, if nothing can be set
   */
  public static Composition compose(Document hand, String text, Layout layout) {
    Composer composer = new Composer(hand, text, layout);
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
    double tolerance = settings.tolerance() * layout.size() * composer.hand.usualScale() / Em.SIZE;
    Document document =
        new Document(
            List.of(composer.page(lines)), settings.withTolerance(tolerance), hand.solidStyle());
    return new Composition(document, List.copyOf(composer.missing));
  }

  private void set(String text) {
    List<Item> items = itemsOf(text);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (along > 0 && !item.isSpace() && overflows(items, i)) {
        newLine();
      }
      double start = along + (along > 0 ? item.kerning() : 0);
      if (!item.isSpace()) {
        longest = Math.max(longest, start + item.length());
      }
      along = start + item.length() + layout.spacing() * Math.min(1, item.length());
      if (item.glyph() != null) {
        place(item.glyph(), start);
      }
    }
  }

  private List<Item> itemsOf(String text) {
    List<Item> items = new ArrayList<>();
    Matcher character = CHARACTER.matcher(text);
    Glyph last = null;
    for (int at = 0; at < text.length() && character.find(at); ) {
      String label = hand.longestLabelAt(text, at);
      boolean found = label.length() >= character.group().length();
      label = found ? label : character.group();
      at += label.length();
      Glyph glyph = found ? nextAlternate(label) : null;
      double length = Scripts.isSquare(label) || layout.vertical() ? Em.SIZE : Em.SPACE;
      if (glyph != null && (!layout.vertical() || isTurned(glyph))) {
        length = glyph.advance();
      }
      double kerning =
          last == null || glyph == null || layout.vertical()
              ? 0
              : hand.kerning().between(last, glyph);
      Item item = new Item(label, glyph, length / Em.SIZE, kerning / Em.SIZE);
      if (!found && !item.isSpace()) {
        missing.add(label);
      }
      items.add(item);
      last = glyph;
    }
    return items;
  }

  private Glyph nextAlternate(String label) {
    List<Glyph> alternates = Objects.requireNonNull(hand.glyphs().get(label));
    return alternates.get((turns.merge(label, 1, Integer::sum) - 1) % alternates.size());
  }

  /** Whether an item passes the end of the line, or begins a word that does. */
  private boolean overflows(List<Item> items, int index) {
    if (layout.lineLength() == 0) {
      return false;
    }
    boolean beginsWord = index > 0 && items.get(index - 1).isSpace();
    double end = along - layout.spacing() * Math.min(1, items.get(index).length());
    int next = index;
    do {
      Item item = items.get(next++);
      end += item.kerning() + item.length() + layout.spacing() * Math.min(1, item.length());
    } while (beginsWord && next < items.size() && items.get(next).continuesWord());
    double room = layout.lineLength() * (1 + layout.spacing()) - layout.spacing();
    return end > room + ROUNDING_ALLOWANCE;
  }

  /** In a column, a word lies on its side. */
  private static boolean isTurned(Glyph glyph) {
    return !Scripts.isSquare(glyph.label()) && glyph.advance() > Em.SIZE;
  }

  /** From the em to the page, for a glyph that begins so many sizes along the current line. */
  private Similarity toPage(Glyph glyph, double start) {
    double scale = layout.size() / Em.SIZE;
    double from = start * layout.size();
    double across = line * linePitch * layout.size();
    Similarity toAxis = Similarity.moving(0, -Em.SQUARE_MIDDLE_Y);
    if (!layout.vertical()) {
      return toAxis.then(new Similarity(scale, 0, from, across));
    } else if (isTurned(glyph)) {
      return toAxis.then(new Similarity(0, scale, -across, from));
    }
    // Characters that are too wide for a column shrink.
    double fitted = layout.size() / Math.max(Em.SIZE, glyph.advance());
    return Similarity.moving(-glyph.advance() / 2.0, -Em.SQUARE_MIDDLE_Y)
        .then(new Similarity(fitted, 0, -across, from + layout.size() / 2));
  }

  private void place(Glyph glyph, double start) {
    Glyph form = layout.vertical() ? hand.verticalForm(glyph).orElse(glyph) : glyph;
    List<Stroke> written = form.strokesIn(source);
    Similarity move = toPage(form, start);
    double firstMs = Double.POSITIVE_INFINITY;
    double lastMs = Double.NEGATIVE_INFINITY;
    for (Stroke stroke : written) {
      Profile time = stroke.skeleton().timeMs();
      firstMs = time == null ? firstMs : Math.min(firstMs, time.first());
      lastMs = time == null ? lastMs : Math.max(lastMs, time.last());
    }
    boolean timed = firstMs <= lastMs;
    for (Stroke stroke : written) {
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

  private void newLine() {
    line++;
    along = 0;
  }

  /** The strokes on a sheet that starts at the origin. */
  private Page page(List<String> lines) {
    double size = layout.size();
    double lastLine = line * linePitch * size;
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
