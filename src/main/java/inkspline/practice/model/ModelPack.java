package inkspline.practice.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Models that stay packed, and are decoded one at a time.
 *
 * <p>Characters follow each other by code point. Each has its code point (4 bytes, big-endian), the
 * size of its strokes (2), whether it is common (1) and its strokes. A stroke has its first x and y
 * (2 each), a count (2), and so many steps in x and y (1 each), in a square of side 1,024.
 */
final class ModelPack implements Models {
  private static final double SIDE = 1024;
  private static final int HEADER_BYTES = 7;

  private final byte[] bytes;
  private final int[] codePoints;
  private final int[] offsets;

  ModelPack(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    offsets =
        IntStream.iterate(
                0,
                at -> at < bytes.length,
                at -> at + HEADER_BYTES + in.getChar(at + Integer.BYTES))
            .toArray();
    codePoints = Arrays.stream(offsets).map(in::getInt).toArray();
  }

  @Override
  public List<Model> variantsOf(String character) {
    int[] wanted = Models.key(character).codePoints().toArray();
    int index = wanted.length == 1 ? Arrays.binarySearch(codePoints, wanted[0]) : -1;
    return index < 0 ? List.of() : List.of(get(index));
  }

  @Override
  public int size() {
    return offsets.length;
  }

  @Override
  public Model get(int index) {
    ByteBuffer in = ByteBuffer.wrap(bytes).position(offsets[index]);
    String character = Character.toString(in.getInt());
    int end = offsets[index] + HEADER_BYTES + in.getChar();
    boolean common = in.get() != 0;
    List<StrokePath> strokes = new ArrayList<>();
    while (in.position() < end) {
      double x = in.getShort() / SIDE;
      double y = in.getShort() / SIDE;
      double[] xy = new double[2 + 2 * in.getChar()];
      xy[0] = x;
      xy[1] = y;
      for (int i = 2; i < xy.length; i++) {
        xy[i] = xy[i - 2] + in.get() / SIDE;
      }
      strokes.add(StrokePath.through(xy));
    }
    return new Model(character, strokes, common);
  }
}
