package inkspline.brush;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Closed polygons to be filled together by the non-zero winding rule. They may cross themselves and
 * each other; no place is covered twice by one fill. Immutable, and possibly empty.
 */
public final class Outline {
  private final double[] xs;
  private final double[] ys;
  private final int[] ends;

  private Outline(double[] xs, double[] ys, int[] ends) {
    this.xs = xs;
    this.ys = ys;
    this.ends = ends;
  }

  /** Receives an outline as path commands. */
  public interface Sink {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void close();
  }

  public void trace(Sink sink) {
    int start = 0;
    for (int end : ends) {
      sink.moveTo(xs[start], ys[start]);
      for (int i = start + 1; i < end; i++) {
        sink.lineTo(xs[i], ys[i]);
      }
      sink.close();
      start = end;
    }
  }

  boolean isEmpty() {
    return xs.length == 0;
  }

  /** The polygons as a Java2D path. */
  public Path2D toPath() {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, xs.length);
    int start = 0;
    for (int end : ends) {
      path.moveTo(xs[start], ys[start]);
      for (int i = start + 1; i < end; i++) {
        path.lineTo(xs[i], ys[i]);
      }
      path.closePath();
      start = end;
    }
    return path;
  }

  /** Each polygon as x and y in turn, with a last vertex that repeats its first. */
  public List<double[]> rings() {
    List<double[]> rings = new ArrayList<>();
    int first = 0;
    for (int end : ends) {
      boolean closed = xs[end - 1] == xs[first] && ys[end - 1] == ys[first];
      int corners = end - first - (closed ? 1 : 0);
      if (corners >= 3) {
        double[] ring = new double[2 * corners + 2];
        for (int i = 0; i <= corners; i++) {
          ring[2 * i] = xs[first + i % corners];
          ring[2 * i + 1] = ys[first + i % corners];
        }
        rings.add(ring);
      }
      first = end;
    }
    return rings;
  }

  public int vertexCount() {
    return xs.length;
  }

  /** Collects vertices; a polygon of fewer than three is dropped. */
  static final class Builder {
    private double[] xs = new double[64];
    private double[] ys = new double[64];
    private int[] ends = new int[1];
    private int size;
    private int start;
    private int polygons;

    void add(double x, double y) {
      if (size > start && xs[size - 1] == x && ys[size - 1] == y) {
        return;
      }
      if (size == xs.length) {
        xs = Arrays.copyOf(xs, 2 * size);
        ys = Arrays.copyOf(ys, 2 * size);
      }
      xs[size] = x;
      ys[size++] = y;
    }

    void close() {
      if (size - start < 3) {
        size = start;
        return;
      }
      if (polygons == ends.length) {
        ends = Arrays.copyOf(ends, 2 * polygons);
      }
      ends[polygons++] = size;
      start = size;
    }

    void addAll(Outline other) {
      int first = 0;
      for (int end : other.ends) {
        for (; first < end; first++) {
          add(other.xs[first], other.ys[first]);
        }
        close();
      }
    }

    Outline build() {
      return new Outline(
          Arrays.copyOf(xs, start), Arrays.copyOf(ys, start), Arrays.copyOf(ends, polygons));
    }
  }
}
