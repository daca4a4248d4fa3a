package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.LatinGuides;
import inkspline.ink.Stroke;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Gives letters, words and signs their baseline and size. Latin guides state both. Without them
 * each specimen is fitted to its {@link Zone}, so that letters written one by one come out even.
 */
final class LetterPlacer {
  /** The height of an ascending or descending letter, in x-heights: the usual, and its range. */
  private static final double USUAL_RATIO = 1.62;

  private static final double LEAST_RATIO = 1.55;
  private static final double GREATEST_RATIO = 1.9;

  /** This fraction of a small letter's line may pass each of its guides: a flick or a tail. */
  private static final double OVERSHOOT = 0.025;

  /** A printed f has its hook and bar high; one with half its line lower than this descends. */
  private static final double LOOPED_F_MIDDLE = 0.56;

  /** A z that is this many x-heights tall, and taller than wide, has a tail. */
  private static final double TAILED_Z = 1.3;

  /** The room that an accent or a cedilla takes where it touches its letter. */
  private static final double ACCENT_ROOM = 200;

  /** Bounds the scale of flat ink: the greatest width for each character of a label. */
  private static final double WIDEST = 1200;

  /** The height of a typical character of a script that has no zones here. */
  private static final double OTHER_HEIGHT = 600;

  private final IdentityHashMap<Specimen, Placement> fitted = new IdentityHashMap<>();
  private final Map<String, Zone> looped = new HashMap<>();
  private final ToDoubleFunction<Specimen> scriptScale;
  private final double ascender;
  private final double descender;

  LetterPlacer(List<Specimen> specimens) {
    List<Specimen> free = specimens.stream().filter(specimen -> !specimen.hasGuides()).toList();
    List<Specimen> letters = free.stream().filter(one -> Scripts.length(one.label()) == 1).toList();
    Map<Optional<Zone>, Double> heights =
        Medians.by(letters, one -> Zone.of(one.label().codePointAt(0)), one -> one.ink().height());
    double small = heights.getOrDefault(Optional.of(Zone.SMALL), Double.NaN);
    ascender = Em.X_HEIGHT * ratio(heights, Zone.ASCENDING, small);
    descender = Em.X_HEIGHT * (ratio(heights, Zone.DESCENDING, small) - 1);
    findLoopedLetters(letters, small);
    free.forEach(one -> fitToZone(one).ifPresent(placement -> fitted.put(one, placement)));
    scriptScale = Medians.scriptScales(free, this::ownScale);
  }

  /** The glyph's left side and advance are yet to be set. */
  Glyph place(Specimen specimen) {
    Piece piece;
    if (specimen.hasGuides()) {
      Box sheet = specimen.page().frame();
      double scale = Em.SIZE / (LatinGuides.EM * sheet.height());
      Point origin = new Point(specimen.ink().minX(), LatinGuides.BASELINE.y(sheet));
      piece = new Placement(scale, origin, new Point(0, 0)).apply(specimen, scale);
    } else {
      double scale = scriptScale.applyAsDouble(specimen);
      Placement placement = fitted.get(specimen);
      piece = (placement != null ? placement : atScale(specimen, scale)).apply(specimen, scale);
    }
    return new Glyph(specimen.label(), List.of(piece), 0);
  }

  private static double ratio(Map<Optional<Zone>, Double> heights, Zone zone, double small) {
    double ratio = heights.getOrDefault(Optional.of(zone), Double.NaN) / small;
    return Double.isNaN(ratio)
        ? USUAL_RATIO
        : Math.max(LEAST_RATIO, Math.min(GREATEST_RATIO, ratio));
  }

  /** f and z descend in some hands and not in others. */
  private void findLoopedLetters(List<Specimen> letters, double smallHeight) {
    List<Specimen> both = letters.stream().filter(one -> "fz".contains(one.label())).toList();
    if (Medians.by(both, Specimen::label, LetterPlacer::middle).getOrDefault("f", 1.0)
        < LOOPED_F_MIDDLE) {
      looped.put("f", Zone.LONG);
    }
    double height = Medians.by(both, Specimen::label, z -> z.ink().height()).getOrDefault("z", 0.0);
    double width = Medians.by(both, Specimen::label, z -> z.ink().width()).getOrDefault("z", 0.0);
    if (height > TAILED_Z * smallHeight && height > width) {
      looped.put("z", Zone.DESCENDING);
    }
  }

  /** The height below which half of the line lies, as a fraction of the whole. */
  private static double middle(Specimen specimen) {
    double[] ys = LetterBody.sortedYs(specimen.strokes());
    return (specimen.ink().maxY() - ys[ys.length / 2]) / specimen.ink().height();
  }

  private Optional<Placement> fitToZone(Specimen specimen) {
    String label = specimen.label();
    String letters = Scripts.decomposed(label);
    List<Zone> zones =
        letters
            .codePoints()
            .mapToObj(c -> Zone.of(c).map(zone -> looped.getOrDefault(Character.toString(c), zone)))
            .flatMap(Optional::stream)
            .toList();
    if (zones.isEmpty()) {
      return Optional.empty();
    }
    double top = zones.stream().mapToDouble(zone -> zone.top(ascender)).max().orElseThrow();
    double depth = zones.stream().mapToDouble(zone -> zone.depth(descender)).max().orElseThrow();
    boolean above = letters.codePoints().anyMatch(Accents::isAbove);
    boolean below = letters.codePoints().anyMatch(Accents::isBelow);
    boolean dotted = letters.codePoints().anyMatch(Accents::isDotted);
    Box ink = specimen.ink();
    List<Stroke> body =
        above || below || dotted ? LetterBody.of(specimen.strokes()) : specimen.strokes();
    Box box = LetterBody.bounds(body);
    double minY = box.minY();
    double maxY = box.maxY();
    if (above && minY == ink.minY()) {
      top = zones.size() == 1 ? top + ACCENT_ROOM : Math.max(top, Em.X_HEIGHT + ACCENT_ROOM);
    }
    if (below && maxY == ink.maxY()) {
      depth = Math.max(depth, ACCENT_ROOM);
    }
    if (top == Em.X_HEIGHT && depth == 0) {
      double[] ys = LetterBody.sortedYs(body);
      int passing = (int) (OVERSHOOT * ys.length);
      minY = ys[passing];
      maxY = ys[ys.length - 1 - passing];
    }
    double scale =
        Math.min((top + depth) / (maxY - minY), WIDEST * Scripts.length(label) / ink.longerSide());
    return Medians.counts(scale)
        ? Optional.of(new Placement(scale, new Point(ink.minX(), maxY), new Point(0, depth)))
        : Optional.empty();
  }

  /** The scale that a specimen suggests for its script, or 0. */
  private double ownScale(Specimen specimen) {
    Placement placement = fitted.get(specimen);
    if (placement != null) {
      return placement.scale();
    }
    return Sign.of(specimen.label()).isPresent() ? 0 : OTHER_HEIGHT / specimen.ink().height();
  }

  /** A sign has its own place; anything else stands on the baseline. */
  private static Placement atScale(Specimen specimen, double scale) {
    Box ink = specimen.ink();
    double largest =
        Math.min(Em.SQUARE_TOP / ink.height(), WIDEST * specimen.label().length() / ink.width());
    Point foot = new Point(ink.minX(), ink.maxY());
    return Sign.of(specimen.label())
        .map(sign -> sign.place(ink, scale))
        .orElseGet(() -> new Placement(Math.min(scale, largest), foot, new Point(0, 0)));
  }
}
