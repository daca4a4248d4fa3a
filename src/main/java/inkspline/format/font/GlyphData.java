package inkspline.format.font;

import inkspline.format.font.QuadraticContours.Node;
import java.util.IntSummaryStatistics;
import java.util.List;

/** A glyph's entry in the {@code glyf} table, and what other tables say of it. y points up. */
final class GlyphData {
  private static final int ON_CURVE = 0x01;

  /** The flags of x; those of y are the next bit up. */
  private static final int SHORT = 0x02;

  private static final int SAME_OR_POSITIVE = 0x10;
  private static final int LONGEST_SHORT = 255;

  final int minX;
  final int minY;
  final int maxX;
  final int maxY;
  final int pointCount;
  final int contourCount;

  /** Empty for a glyph without ink, or with more points than rasterisers take. */
  final byte[] bytes;

  /** Of rings in the em, as {@link QuadraticContours#of} takes them. */
  GlyphData(List<double[]> rings) {
    List<List<Node>> contours = QuadraticContours.of(rings);
    List<Node> nodes = contours.stream().flatMap(List::stream).toList();
    IntSummaryStatistics xs = nodes.stream().mapToInt(Node::x).summaryStatistics();
    IntSummaryStatistics ys = nodes.stream().mapToInt(Node::y).summaryStatistics();
    pointCount = nodes.size();
    contourCount = contours.size();
    minX = nodes.isEmpty() ? 0 : xs.getMin();
    minY = nodes.isEmpty() ? 0 : ys.getMin();
    maxX = nodes.isEmpty() ? 0 : xs.getMax();
    maxY = nodes.isEmpty() ? 0 : ys.getMax();
    bytes = nodes.isEmpty() || isTooIntricate() ? new byte[0] : encode(contours, nodes);
  }

  boolean isTooIntricate() {
    return pointCount >= Short.MAX_VALUE;
  }

  private byte[] encode(List<List<Node>> contours, List<Node> nodes) {
    Table glyph = new Table().int16(contourCount, minX, minY, maxX, maxY);
    int end = -1;
    for (List<Node> contour : contours) {
      end += contour.size();
      glyph.int16(end);
    }
    glyph.int16(0); // No hinting instructions.
    Table xs = new Table();
    Table ys = new Table();
    Node last = new Node(0, 0, true);
    for (Node node : nodes) {
      int xFlags = addStep(xs, node.x() - last.x());
      int yFlags = addStep(ys, node.y() - last.y());
      glyph.int8((node.onCurve() ? ON_CURVE : 0) | xFlags | (yFlags << 1));
      last = node;
    }
    return Sfnt.padded(glyph.bytes(xs.toBytes()).bytes(ys.toBytes()).toBytes());
  }

  /** Returns the step's flags. */
  private static int addStep(Table steps, int step) {
    if (step == 0) {
      return SAME_OR_POSITIVE;
    } else if (Math.abs(step) > LONGEST_SHORT) {
      steps.int16(step);
      return 0;
    }
    steps.int8(Math.abs(step));
    return SHORT | (step > 0 ? SAME_OR_POSITIVE : 0);
  }
}
