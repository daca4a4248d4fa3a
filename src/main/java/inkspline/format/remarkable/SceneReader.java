package inkspline.format.remarkable;

import inkspline.format.reading.InkCollector;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Limits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page of version 6: blocks that make a tree of layers, groups and lines. Its origin is the
 * middle of the top edge.
 */
final class SceneReader {
  private static final int TREE = 1;
  private static final int GROUP = 2;
  private static final int HIGHLIGHTED_TEXT = 3;
  private static final int GROUP_ITEM = 4;
  private static final int LINE = 5;
  private static final int TEXT = 7;
  private static final int SCENE_INFO = 13;

  /** A layer, or ink that moves with the character that it is anchored to. */
  private record Group(boolean visible, @Nullable Long anchor, double x) {}

  private record Item(long parent, Line line, String place) {}

  private final InkCollector ink;
  private final Map<Long, Long> parents = new HashMap<>();
  private final Map<Long, Group> groups = new HashMap<>();
  private final List<Item> items = new ArrayList<>();
  private final TypedText text = new TypedText();
  private final Layers layers = new Layers();
  private Box screen;

  private SceneReader(InkCollector ink, Box screen) {
    this.ink = ink;
    this.screen = screen;
  }

  /**
   * Puts the ink on the open page, and returns the edges of the screen, which is {@code usual}
   * unless the file says otherwise.
   */
  static Box read(Fields file, Box usual, InkCollector ink, UnaryOperator<String> places) {
    SceneReader reader = new SceneReader(ink, usual);
    while (file.hasMore()) {
      String place = places.apply("byte " + file.offset());
      try {
        int length = file.nextInt();
        ByteBuffer head = file.take(4);
        Fields block = new Fields(file.take(length));
        reader.block(head.get(3), head.get(2), block, place);
      } catch (IllegalArgumentException e) {
        ink.omissions().skip("ending", place, e);
        break;
      }
    }
    reader.drawLayers();
    if (!reader.text.isBlank()) {
      ink.omissions().add("text");
    }
    return new Box(
        -reader.screen.width() / 2, 0, reader.screen.width() / 2, reader.screen.height());
  }

  private void block(int type, int version, Fields block, String place) {
    try {
      switch (type) {
        case TREE -> parent(block);
        case GROUP -> group(block);
        case GROUP_ITEM -> layers.read(block);
        case LINE -> line(block, version, place);
        case TEXT -> text.read(block);
        case SCENE_INFO -> screen(block);
        case HIGHLIGHTED_TEXT -> ink.omissions().add("text highlight");
        default -> {}
      }
    } catch (IllegalArgumentException e) {
      ink.omissions().skip(type == LINE ? "stroke" : "block", place, e);
    }
  }

  private void parent(Fields block) {
    long id = block.id(1);
    block.id(2);
    block.flag(3);
    parents.put(id, block.block(4).id(1));
  }

  private void group(Fields block) {
    long id = block.id(1);
    block.block(2);
    boolean visible = block.register(3).flag(2);
    Long anchor = block.hasBlock(7) ? block.register(7).id(2) : null;
    if (anchor != null) {
      block.block(8);
      block.block(9);
    }
    groups.put(
        id,
        new Group(
            visible,
            anchor,
            anchor == null ? 0 : Float.intBitsToFloat(block.register(10).integer(2))));
  }

  private void line(Fields block, int version, String place) {
    long parent = block.id(1);
    // Its own id, and those of its neighbours.
    for (int field = 2; field <= 4; field++) {
      block.id(field);
    }
    block.integer(5);
    if (!block.hasBlock(6)) {
      return; // It was deleted.
    }
    Fields line = block.block(6);
    line.nextByte();
    int tool = line.integer(1);
    int colour = line.integer(2);
    line.eightBytes(3);
    line.integer(4);
    ByteBuffer points = line.block(5).rest();
    for (int field = 6; line.hasId(field); field++) {
      line.id(field);
    }
    items.add(
        new Item(
            parent,
            new Line(tool, colour, line.hasInt(8) ? line.integer(8) : 0, points, version >= 2),
            place));
  }

  private void screen(Fields block) {
    for (int field = 1; field <= 3 && block.hasBlock(field); field++) {
      block.block(field);
    }
    if (block.hasBlock(5)) {
      Fields size = block.block(5);
      int width = Math.max(1, size.nextInt());
      int height = Math.max(1, size.nextInt());
      // The size is that of the upright screen, however the notebook is turned.
      boolean turned = screen.width() > screen.height() && width < height;
      screen = turned ? new Box(0, 0, height, width) : new Box(0, 0, width, height);
    }
  }

  /** Lowest first. Within a layer, the lines keep the file's order. */
  private void drawLayers() {
    Map<Long, Integer> ranks = layers.ranks();
    Map<Integer, List<Item>> byRank = new TreeMap<>();
    for (Item item : items) {
      int rank = Integer.MAX_VALUE;
      for (long id : ancestorsOf(item)) {
        rank = ranks.getOrDefault(id, rank);
      }
      byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(item);
    }
    for (List<Item> layer : byRank.values()) {
      layer.forEach(item -> ink.attempt(item::place, () -> draw(item)));
      ink.endLayer();
    }
  }

  private List<Long> ancestorsOf(Item item) {
    List<Long> ids = new ArrayList<>();
    for (Long id = item.parent();
        id != null && ids.size() < Limits.NESTING_DEPTH;
        id = parents.get(id)) {
      ids.add(id);
    }
    return ids;
  }

  private void draw(Item item) {
    double x = 0;
    double y = 0;
    for (long id : ancestorsOf(item)) {
      Group group = groups.getOrDefault(id, new Group(true, null, 0));
      Long anchor = group.anchor();
      if (!group.visible()) {
        ink.omissions().add("hidden stroke");
        return;
      } else if (anchor != null) {
        x += group.x();
        y += text.heightOf(anchor);
      }
    }
    item.line().applyTo(ink, Similarity.moving(x, y));
  }
}
