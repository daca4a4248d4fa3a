package inkspline.format.knots;

import static inkspline.format.knots.Contexts.joined;

import inkspline.ink.Bristles;
import inkspline.ink.Bristles.Greys;
import inkspline.ink.Profile;
import inkspline.ink.Stroke;
import org.jspecify.annotations.Nullable;

/** Codes lifted ink exactly. Each grey is predicted by those before it, along and across. */
final class BristleCoder {
  private static final int SETTING = 200;
  private static final Bristles PLACEHOLDER =
      new Bristles(new Greys(1, new byte[6]), 1, 0, 1, Profile.constant(0), Profile.constant(1));

  private final SymbolCoder symbols;
  private final ItemCount itemCount;

  BristleCoder(SymbolCoder symbols, ItemCount itemCount) {
    this.symbols = symbols;
    this.itemCount = itemCount;
  }

  static long itemsIn(Stroke stroke) {
    Bristles bristles = stroke.skeleton().bristles();
    return bristles == null
        ? 0
        : bristles.anchors().size() + bristles.liftedFactor().size() + bristles.greys().weight();
  }

  /** When decoding, the argument is null. */
  Bristles code(@Nullable Bristles known) {
    Bristles given = known == null ? PLACEHOLDER : known;
    double lineGap = symbols.decimal(given.lineGap(), SETTING);
    int firstLine =
        symbols.bounded(
            Field.SETTING, given.firstLine() + Greys.MAX_LINES, 2 * Greys.MAX_LINES, SETTING + 1);
    double spanLength = symbols.decimal(given.spanLength(), SETTING);
    Profile anchors = code(given.anchors(), SETTING + 2);
    Profile factor = code(given.liftedFactor(), SETTING + 4);
    return new Bristles(
        code(given.greys()), lineGap, firstLine - Greys.MAX_LINES, spanLength, anchors, factor);
  }

  private Profile code(Profile given, int context) {
    int size =
        1 + symbols.bounded(Field.SETTING, given.size() - 1, ItemCount.MAX_PER_STROKE, SETTING + 6);
    itemCount.add(size);
    double[] positions = new double[size];
    double[] values = new double[size];
    for (int key = 0; key < size; key++) {
      int known = Math.min(key, given.size() - 1);
      positions[key] = symbols.decimal(given.position(known), context);
      values[key] = symbols.decimal(given.value(known), context + 1);
    }
    return new Profile(positions, values);
  }

  private Greys code(Greys given) {
    int lines =
        1 + symbols.bounded(Field.SETTING, given.lines() - 1, Greys.MAX_LINES - 1, SETTING + 7);
    int spans =
        symbols.bounded(Field.SETTING, given.spans(), Greys.MAX_POINTS / lines - 3, SETTING + 8);
    itemCount.add(lines * (spans + 3) / Greys.POINTS_A_SAMPLE);
    byte[] points = new byte[lines * (spans + 3)];
    for (int i = 0; i < points.length; i++) {
      int before = at(points, i - lines);
      int beside = at(points, i - 1);
      int beforeBeside = at(points, i - lines - 1);
      int beforeNext = at(points, i - lines + 1);
      int earlier = at(points, i - 2 * lines);
      int wanted = symbols.isDecoding() ? 0 : given.at(i / lines, i % lines);
      long grey =
          before
              + symbols.signed(
                  Field.GREY,
                  wanted - before,
                  joined(before, beside - beforeBeside),
                  joined(before, beside, beforeNext),
                  joined(before, earlier),
                  joined(
                      before - earlier,
                      beside - beforeBeside,
                      Integer.signum(beforeNext - before)));
      if (grey < 0 || grey > Greys.FULL) {
        throw new IllegalArgumentException("a grey is out of range");
      }
      points[i] = (byte) grey;
    }
    return new Greys(lines, points);
  }

  private static int at(byte[] points, int index) {
    return index < 0 ? 0 : points[index];
  }
}
