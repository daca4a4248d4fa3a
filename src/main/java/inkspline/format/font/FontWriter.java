package inkspline.format.font;

import inkspline.edit.compose.Em;
import inkspline.edit.compose.Glyph;
import inkspline.format.io.Export;
import inkspline.format.io.FontOptions;
import inkspline.format.io.FormatException;
import inkspline.format.picture.InkContours;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Writes a hand as an OpenType font with TrueType outlines. */
public final class FontWriter {
  /** The box of a missing character. */
  static final Box BOX = new Box(100, -Em.CAP_HEIGHT, GlyphOrder.MISSING_ADVANCE - 100, 0);

  private static final Box HOLE = BOX.grownBy(-40);

  /** One range, of every size, that is smoothed and not grid-fitted. */
  private static final int[] GASP = {1, 1, 0xffff, 0x000a};

  private FontWriter() {}

  public static void writeTrueType(Export export, OutputStream out) throws IOException {
    out.write(build(export).trueType());
  }

  public static void writeWoff(Export export, OutputStream out) throws IOException {
    out.write(build(export).woff());
  }

  private static Sfnt build(Export export) throws FormatException {
    Repertoire repertoire = new Repertoire(export, false);
    GlyphOrder order = new GlyphOrder(repertoire);
    if (order.entries.size() > Names.MOST_GLYPHS) {
      throw new FormatException(
          "the hand needs " + order.entries.size() + " glyphs; a font holds " + Names.MOST_GLYPHS);
    }
    if (!order.boxed.isEmpty()) {
      export.note(
          "written only within longer labels, and so shown as boxes when alone: "
              + String.join(" ", order.boxed));
    }
    List<GlyphData> glyphs = outlines(order, export);
    FontOptions font = export.options().font();
    SortedMap<String, byte[]> tables = new TreeMap<>();
    Table glyf = new Table();
    Table loca = new Table().int32(0);
    int end = 0;
    for (int id = 0; id < glyphs.size(); id++) {
      if (glyphs.get(id).isTooIntricate()) {
        int page = Objects.requireNonNull(order.entries.get(id).glyph()).pageIndex() + 1;
        throw new FormatException("page " + page + " has more detail than a glyph can hold");
      }
      glyf.bytes(glyphs.get(id).bytes);
      end += glyphs.get(id).bytes.length;
      loca.int32(end);
    }
    tables.put("glyf", glyf.toBytes());
    tables.put("loca", loca.toBytes());
    tables.put("gasp", new Table().int16(GASP).toBytes());
    tables.put("cmap", CharacterMap.of(order.byCodePoint));
    tables.put("name", Names.name(font));
    tables.put("post", Names.post(order));
    tables.put("GSUB", Substitutions.of(order));
    KerningTables kerning = new KerningTables(order, repertoire.hand().kerning());
    tables.put("GPOS", kerning.gpos());
    tables.put("kern", kerning.kern());
    new MetricTables(order, glyphs, font.weight()).addTo(tables);
    tables.values().removeIf(table -> table.length == 0);
    return new Sfnt(tables);
  }

  private static List<GlyphData> outlines(GlyphOrder order, Export export) {
    Document drawn = export.fitForDisplay();
    AtomicInteger done = new AtomicInteger();
    return order.entries.parallelStream()
        .map(
            entry -> {
              export.progress().report((double) done.getAndIncrement() / order.entries.size());
              Glyph glyph = entry.glyph();
              if (glyph == null) {
                return new GlyphData(entry.isBox() ? box() : List.of());
              }
              return new GlyphData(
                  InkContours.of(glyph.strokesIn(drawn), QuadraticContours.POLYGON_ACCURACY));
            })
        .toList();
  }

  private static List<double[]> box() {
    return List.of(
        rectangle(BOX.minX(), BOX.maxX(), BOX), rectangle(HOLE.maxX(), HOLE.minX(), HOLE));
  }

  /** A ring round a box, whose direction follows from the order of its sides. */
  private static double[] rectangle(double fromX, double toX, Box box) {
    return new double[] {
      fromX, box.minY(), toX, box.minY(), toX, box.maxY(), fromX, box.maxY(), fromX, box.minY()
    };
  }
}
