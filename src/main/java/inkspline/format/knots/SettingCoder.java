package inkspline.format.knots;

import inkspline.geometry.Grid;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * Codes the single values of which styles, pages and the fit's settings are made. Each has a
 * number, its context, which the specification lists.
 */
final class SettingCoder {

  /** A flag starts at one chance in this many, where a false costs a tenth of a bit. */
  private static final int FLAG_ODDS = 16;

  private static final int MAX_FLAGS = 40;
  private static final int LONG_DECIMAL_FLAG = 0;
  private static final int EXPONENT_CONTEXT = -3;
  private static final int MIN_TWO_DIGITS = 10;

  private final RangeCoder coder;
  private final SymbolCoder symbols;
  private final long[] uses = new long[MAX_FLAGS];
  private final long[] trues = new long[MAX_FLAGS];

  SettingCoder(RangeCoder coder, SymbolCoder symbols) {
    this.coder = coder;
    this.symbols = symbols;
  }

  /** A flag that is expected to be false, until its own counts say otherwise. */
  boolean rare(boolean value, int context) {
    long probability =
        RangeCoder.ONE * (FLAG_ODDS * trues[context] + 1) / (FLAG_ODDS * (uses[context] + 1));
    int bit = coder.code(value ? 1 : 0, (int) Math.max(1, probability));
    uses[context]++;
    trues[context] += bit;
    return bit == 1;
  }

  /** A flag of which nothing is expected. */
  boolean flag(boolean value, int context) {
    return symbols.flag(Field.FLAG, value, context);
  }

  /** A small number from 0 to {@code max}, in unary: the smaller, the cheaper. */
  int index(int value, int max, int context) {
    int coded = 0;
    while (coded < max && flag(value > coded, Contexts.joined(context, coded))) {
      coded++;
    }
    return coded;
  }

  <T> T choice(List<T> options, T given, int context) {
    return options.get(index(options.indexOf(given), options.size() - 1, context));
  }

  /** As {@link #choice}, but with codes that stay the same if the list grows. */
  <T> T listed(List<T> options, T given, int context) {
    return options.get(
        symbols.bounded(Field.SETTING, options.indexOf(given), options.size() - 1, context));
  }

  /** A finite double, exactly. A positive one of two digits takes about a byte. */
  double number(double value, int context) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
    if (rare(value <= 0 || rounded.doubleValue() != value, LONG_DECIMAL_FLAG)) {
      return symbols.decimal(value, context);
    }
    long exponent = rounded.precision() - rounded.scale() - 1L;
    int digits = rounded.scaleByPowerOfTen((int) (1 - exponent)).intValue();
    exponent = symbols.signed(Field.SETTING, exponent, EXPONENT_CONTEXT);
    digits = coder.uniform(digits, MIN_TWO_DIGITS, Grid.MAX_DIGITS);
    return Double.parseDouble(digits + "e" + (exponent - 1));
  }

  /** A number that is expected to be the given one. */
  double number(double value, double expected, int context) {
    return rare(value != expected, context) ? number(value, context) : expected;
  }

  int colour(int argb) {
    return symbols.colour(argb);
  }

  Grid grid(Grid given) {
    return symbols.grid(given);
  }

  String text(String value) {
    return symbols.text(value);
  }
}
