package inkspline.format.font;

import inkspline.edit.compose.Em;
import inkspline.format.io.FontOptions;
import inkspline.format.io.FontOptions.Weight;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The names of a font ({@code name}) and of its glyphs ({@code post}). */
final class Names {
  private static final int FAMILY = 1;
  private static final int STYLE = 2;
  private static final int UNIQUE_ID = 3;
  private static final int FULL_NAME = 4;
  private static final int VERSION = 5;
  private static final int POSTSCRIPT_NAME = 6;
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final int TYPOGRAPHIC_STYLE = 17;
  private static final int US_ENGLISH = 0x409;
  private static final int HEADER_BYTES = 6;
  private static final int RECORD_BYTES = 12;

  /** Glyph names below this index are the standard Macintosh ones, .notdef first. */
  private static final int FIRST_OWN_NAME = 258;

  static final int MOST_GLYPHS = 0xffff - FIRST_OWN_NAME;
  static final int LINE_THICKNESS = Em.SIZE / 20;
  private static final int UNDERLINE_TOP = -Em.SIZE / 8;

  private Names() {}

  /**
   * Older programs know only Regular and Bold within a family, so each other weight is a family of
   * its own to them, and one of the typographic family to the rest.
   */
  static byte[] name(FontOptions font) {
    String style = font.weight().styleName();
    boolean linked = font.weight() == Weight.REGULAR || font.weight() == Weight.BOLD;
    SortedMap<Integer, String> names =
        new TreeMap<>(
            Map.of(
                FAMILY,
                linked ? font.name() : fullName(font),
                STYLE,
                linked ? style : Weight.REGULAR.styleName(),
                UNIQUE_ID,
                "Inkspline: " + postScriptName(font),
                FULL_NAME,
                fullName(font),
                VERSION,
                "Version 1.000",
                POSTSCRIPT_NAME,
                postScriptName(font),
                TYPOGRAPHIC_FAMILY,
                font.name(),
                TYPOGRAPHIC_STYLE,
                style));
    Table table = new Table().int16(0, names.size(), HEADER_BYTES + RECORD_BYTES * names.size());
    StringBuilder all = new StringBuilder();
    names.forEach(
        (id, name) -> {
          // Windows, Unicode.
          table.int16(3, 1, US_ENGLISH, id, 2 * name.length(), 2 * all.length());
          all.append(name);
        });
    return table.bytes(all.toString().getBytes(StandardCharsets.UTF_16BE)).toBytes();
  }

  static String fullName(FontOptions font) {
    return font.name() + (font.weight() == Weight.REGULAR ? "" : " " + font.weight().styleName());
  }

  /** ASCII only. A hash stands for what that drops, so that two families never share one. */
  static String postScriptName(FontOptions font) {
    String plain = font.name().replaceAll("[^A-Za-z0-9]", "");
    if (!font.name().matches("[A-Za-z][A-Za-z0-9 ]*")) {
      plain = "Hand" + plain + Integer.toHexString(font.name().hashCode());
    }
    return plain + "-" + font.weight().styleName();
  }

  static byte[] post(GlyphOrder order) {
    int count = order.entries.size();
    Table table = new Table().int16(2, 0).int32(0).int16(UNDERLINE_TOP, LINE_THICKNESS);
    table.int32(new int[5]).int16(count, 0); // Proportional, with no memory hints.
    for (int id = 1; id < count; id++) {
      table.int16(FIRST_OWN_NAME + id - 1);
    }
    for (GlyphOrder.Entry entry : order.entries.subList(1, count)) {
      table.int8(entry.name().length()).ascii(entry.name());
    }
    return table.toBytes();
  }
}
