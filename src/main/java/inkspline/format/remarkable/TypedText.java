package inkspline.format.remarkable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the heights of a page's typed paragraphs, to which its ink is anchored.
 *
 * <p>A paragraph is taken to be one line, since where it wraps depends on the tablet's fonts. The
 * heights are those that the rmc converter measured.
 */
final class TypedText {
  /** From the text's position to the first paragraph's anchor. */
  private static final double TOP = -88;

  /** By a paragraph's style: basic, plain, heading and bold. Those of lists follow. */
  private static final List<Double> HEIGHTS = List.of(70.0, 70.0, 150.0, 70.0);

  private static final double LIST_HEIGHT = 35;

  /** Ink above all typed text is anchored to this id, and ink below it all to the next. */
  private static final long ABOVE_ALL = 0xffff_ffff_fffeL;

  private static final double ABOVE_ALL_Y = 100;

  /** The height of each run of characters that lies in one paragraph, by its first id. */
  private final NavigableMap<Long, Double> heights = new TreeMap<>();

  private boolean hasCharacters;

  TypedText() {
    heights.put(ABOVE_ALL, ABOVE_ALL_Y);
  }

  /** Reads the block of a page's text. */
  void read(Fields block) {
    block.id(1);
    Fields content = block.block(2);
    Fields items = content.block(1).block(1);
    Fields formats = content.block(2).block(1);
    Map<Long, Integer> styles = new HashMap<>();
    for (long left = formats.nextVarint(); left > 0; left--) {
      long paragraph = formats.nextId();
      formats.id(1);
      styles.put(paragraph, Byte.toUnsignedInt(formats.block(2).take(2).get(1)));
    }
    double y = block.block(3).take(2L * Double.BYTES).getDouble(Double.BYTES) + TOP;
    // A paragraph is known by the line break before it, and the first by 0.
    long paragraph = 0;
    for (long left = items.nextVarint(); left > 0; left--) {
      Fields item = items.block(0);
      long id = item.id(2);
      item.id(3);
      item.id(4);
      item.integer(5);
      heights.put(id, y);
      for (int character : item.hasBlock(6) ? characters(item.block(6)) : new int[0]) {
        if (character == '\n') {
          int style = styles.getOrDefault(paragraph, 1);
          y += style < HEIGHTS.size() ? HEIGHTS.get(style) : LIST_HEIGHT;
          paragraph = id;
          heights.put(id, y);
        }
        hasCharacters |= !Character.isWhitespace(character);
        id++;
      }
    }
    heights.put(ABOVE_ALL + 1, y);
  }

  boolean isBlank() {
    return !hasCharacters;
  }

  /** The height of the paragraph that holds a character; 0 for one that is not known. */
  double heightOf(long character) {
    Map.Entry<Long, Double> run = heights.floorEntry(character);
    return run == null ? 0 : run.getValue();
  }

  private static int[] characters(Fields string) {
    long length = string.nextVarint();
    string.nextByte();
    return UTF_8.decode(string.take(length)).codePoints().toArray();
  }
}
