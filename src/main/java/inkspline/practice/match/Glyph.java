package inkspline.practice.match;

import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** A character's strokes, ready to be matched: centred on the origin, with a radius of 1. */
public final class Glyph {
  /**
   * Consecutive strokes that are matched as one.
   *
   * @param first the index of the first
   * @param last the index of the last
   * @param path as the glyph was given it
   * @param shape normalised
   */
  public record Part(int first, int last, StrokePath path, StrokeShape shape) {
    public int count() {
      return last - first + 1;
    }
  }

  private static final Moments UNIT = new Moments(0, 0, 1, 0);

  private final AffineTransform normalising;
  private final List<Part> parts;

  private Glyph(AffineTransform normalising, List<Part> parts) {
    this.normalising = normalising;
    this.parts = List.copyOf(parts);
  }

  /** The glyph of at least one stroke, each a part. */
  public static Glyph of(List<StrokePath> strokes) {
    List<StrokeShape> shapes = strokes.stream().map(StrokeShape::of).toList();
    AffineTransform normalising = Moments.of(shapes).onto(UNIT);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      parts.add(new Part(i, i, strokes.get(i), shapes.get(i).transformed(normalising)));
    }
    return new Glyph(normalising, parts);
  }

  public List<Part> parts() {
    return parts;
  }

  /** Takes the strokes as they were given to their normalised place. */
  public AffineTransform normalising() {
    return new AffineTransform(normalising);
  }

  int size() {
    return parts.size();
  }

  int strokeCount() {
    return parts.get(size() - 1).last() + 1;
  }

  List<StrokeShape> shapes() {
    return parts.stream().map(Part::shape).toList();
  }

  /** The same glyph with a part and the next as one. */
  Glyph joining(int part) {
    List<Part> fewer = new ArrayList<>(parts);
    Part head = parts.get(part);
    Part tail = fewer.remove(part + 1);
    StrokePath path = head.path().joinedTo(tail.path());
    StrokeShape shape = StrokeShape.of(path).transformed(normalising);
    fewer.set(part, new Part(head.first(), tail.last(), path, shape));
    return new Glyph(normalising, fewer);
  }
}
