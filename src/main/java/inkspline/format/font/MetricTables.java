package inkspline.format.font;

import inkspline.edit.compose.Em;
import inkspline.format.io.FontOptions.Weight;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The tables that give the sizes of a font's glyphs and lines. Fields are in OpenType's order. */
final class MetricTables {
  private static final int MAGIC = 0x5f0f3cf5;

  /** 2024-01-01 in seconds from 1904: fixed, so that the same hand gives the same bytes. */
  private static final int DATE = (int) 3_786_912_000L;

  /** The baseline is at y = 0, the left side bearing at x = 0, and sizes are whole pixels. */
  private static final int HEAD_FLAGS = 0b1011;

  private static final int SMALLEST_PIXELS = 8;
  private static final int MEDIUM_WIDTH = 5;
  private static final int SELECTION_BOLD = 0x20;
  private static final int SELECTION_REGULAR = 0x40;
  private static final int PANOSE_HANDWRITTEN = 3;
  private static final int PANOSE_BYTES = 10;
  private static final int SCRIPT_SIZE = 650;
  private static final int SUBSCRIPT_DROP = 140;
  private static final int SUPERSCRIPT_RISE = 400;
  private static final int STRIKEOUT_TOP = 260;

  private final GlyphOrder order;
  private final List<GlyphData> glyphs;
  private final Weight weight;
  private final int ascent;
  private final int descent;

  MetricTables(GlyphOrder order, List<GlyphData> glyphs, Weight weight) {
    this.order = order;
    this.glyphs = glyphs;
    this.weight = weight;
    // Windows clips what passes these.
    ascent = Math.max(Em.ASCENT, most(glyph -> glyph.maxY));
    descent = Math.max(Em.DESCENT, most(glyph -> -glyph.minY));
  }

  void addTo(Map<String, byte[]> tables) {
    tables.put("head", head());
    tables.put("maxp", maxp());
    tables.put("OS/2", os2());
    IntUnaryOperator left = id -> glyphs.get(id).minX;
    tables.put("hhea", header(false, this::advance, left, glyph -> glyph.maxX - glyph.minX));
    tables.put("hmtx", metrics(this::advance, left));
    if (order.hasSquares()) {
      IntUnaryOperator top = id -> Em.SQUARE_TOP - glyphs.get(id).maxY;
      tables.put("vhea", header(true, id -> Em.SIZE, top, glyph -> glyph.maxY - glyph.minY));
      tables.put("vmtx", metrics(id -> Em.SIZE, top));
    }
  }

  private byte[] head() {
    return new Table()
        .int16(1, 0, 1, 0) // The table's version and the font's.
        .int32(0, MAGIC)
        .int16(HEAD_FLAGS, Em.SIZE)
        .int32(0, DATE, 0, DATE)
        .int16(-most(glyph -> -glyph.minX), -most(glyph -> -glyph.minY))
        .int16(most(glyph -> glyph.maxX), most(glyph -> glyph.maxY))
        .int16(weight == Weight.BOLD ? 1 : 0, SMALLEST_PIXELS)
        .int16(2, 1, 0) // Left to right, long offsets in loca, and glyf's only format.
        .toBytes();
  }

  private byte[] maxp() {
    return new Table()
        .int16(1, 0, glyphs.size())
        .int16(most(glyph -> glyph.pointCount), most(glyph -> glyph.contourCount))
        .int16(0, 0, 1) // No composites, and one zone.
        .int16(new int[8]) // No hinting.
        .toBytes();
  }

  /** {@code hhea} or {@code vhea}. */
  private byte[] header(
      boolean vertical,
      IntUnaryOperator advance,
      IntUnaryOperator bearing,
      ToIntFunction<GlyphData> size) {
    IntUnaryOperator extent = id -> bearing.applyAsInt(id) + size.applyAsInt(glyphs.get(id));
    return new Table()
        .int16(1, 0)
        .int16(vertical ? Em.SIZE / 2 : ascent, vertical ? -Em.SIZE / 2 : -descent, 0)
        .int16(ids().map(advance).max().orElseThrow(), inked().map(bearing).min().orElseThrow())
        .int16(
            inked().map(id -> advance.applyAsInt(id) - extent.applyAsInt(id)).min().orElseThrow())
        .int16(inked().map(extent).max().orElseThrow())
        .int16(vertical ? 0 : 1, vertical ? 1 : 0) // The caret's rise and run.
        .int16(new int[6])
        .int16(glyphs.size())
        .toBytes();
  }

  private byte[] metrics(IntUnaryOperator advance, IntUnaryOperator bearing) {
    Table table = new Table();
    ids().forEach(id -> table.int16(advance.applyAsInt(id), bearing.applyAsInt(id)));
    return table.toBytes();
  }

  private byte[] os2() {
    double meanAdvance = ids().map(this::advance).filter(width -> width > 0).average().orElse(0);
    byte[] panose = new byte[PANOSE_BYTES];
    panose[0] = PANOSE_HANDWRITTEN;
    return new Table()
        .int16(4, (int) Math.round(meanAdvance), weight.number(), MEDIUM_WIDTH)
        .int16(0) // It may be installed and embedded.
        .int16(SCRIPT_SIZE, SCRIPT_SIZE, 0, SUBSCRIPT_DROP)
        .int16(SCRIPT_SIZE, SCRIPT_SIZE, 0, SUPERSCRIPT_RISE)
        .int16(Names.LINE_THICKNESS, STRIKEOUT_TOP, 0)
        .bytes(panose)
        .int32(UnicodeRanges.rangeBits(order.byCodePoint))
        .ascii("NONE")
        .int16(weight == Weight.BOLD ? SELECTION_BOLD : SELECTION_REGULAR)
        .int16(order.byCodePoint.firstKey(), Math.min(0xffff, order.byCodePoint.lastKey()))
        .int16(Em.SQUARE_TOP, Em.SQUARE_TOP - Em.SIZE, ascent + descent - Em.SIZE)
        .int16(ascent, descent)
        .int32(UnicodeRanges.codePageBits(order.byCodePoint), 0)
        .int16(Em.X_HEIGHT, Em.CAP_HEIGHT, 0, ' ', Repertoire.LONGEST_LIGATURE)
        .toBytes();
  }

  private int advance(int id) {
    return order.entries.get(id).advance();
  }

  private IntStream ids() {
    return IntStream.range(0, glyphs.size());
  }

  private IntStream inked() {
    return ids().filter(id -> glyphs.get(id).contourCount > 0);
  }

  private int most(ToIntFunction<GlyphData> measure) {
    return inked().mapToObj(glyphs::get).mapToInt(measure).max().orElseThrow();
  }
}
