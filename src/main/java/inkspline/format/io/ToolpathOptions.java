package inkspline.format.io;

import org.jspecify.annotations.Nullable;

/**
 * The choices about G-code. Its size is {@link PictureOptions#sizeMm}, and it is mirrored as a
 * print is.
 *
 * @param machine null for the built-in plotter
 */
public record ToolpathOptions(@Nullable Machine machine, Order order) {
  public static final ToolpathOptions DEFAULT = new ToolpathOptions(null, Order.WRITING);

  /** The longer side of ink that has no real size. It fits the smallest desktop routers. */
  public static final double DEFAULT_SIZE_MM = 100;

  /** The order of the strokes. */
  public enum Order {
    WRITING,
    /** For little travel between strokes, each of which keeps its direction. */
    SHORTEST,
    /** For less still: a stroke may be drawn from its end. */
    SHORTEST_ANY_DIRECTION
  }

  public ToolpathOptions withMachine(@Nullable Machine chosen) {
    return new ToolpathOptions(chosen, order);
  }

  public ToolpathOptions withOrder(Order chosen) {
    return new ToolpathOptions(machine, chosen);
  }
}
