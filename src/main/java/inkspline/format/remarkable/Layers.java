package inkspline.format.remarkable;

import java.util.HashMap;
import java.util.Map;

/**
 * The order of a version 6 page's layers. The file keeps the history of their list: each item was
 * put after an earlier one, and moving a layer empties its item and adds another.
 */
final class Layers {
  private static final long ROOT = 1;

  /** The id that stands for the list's start. */
  private static final long START = 0;

  private final Map<Long, Long> nextItems = new HashMap<>();
  private final Map<Long, Long> layersByItem = new HashMap<>();

  /** Reads the block that puts a group in its parent. Only the root's groups are layers. */
  void read(Fields block) {
    if (block.id(1) != ROOT) {
      return;
    }
    long item = block.id(2);
    long left = block.id(3);
    block.id(4);
    block.integer(5);
    Long displaced = nextItems.put(left, item);
    if (displaced != null) {
      nextItems.put(item, displaced);
    }
    if (block.hasBlock(6)) {
      Fields group = block.block(6);
      group.nextByte();
      layersByItem.put(item, group.id(2));
    }
  }

  /** Each layer's height in the pile, by its id. */
  Map<Long, Integer> ranks() {
    Map<Long, Integer> ranks = new HashMap<>();
    Long item = nextItems.get(START);
    // The count ends a damaged list that runs in a circle.
    for (int rank = 0; item != null && rank < nextItems.size(); rank++) {
      Long layer = layersByItem.get(item);
      if (layer != null) {
        ranks.put(layer, rank);
      }
      item = nextItems.get(item);
    }
    return ranks;
  }
}
