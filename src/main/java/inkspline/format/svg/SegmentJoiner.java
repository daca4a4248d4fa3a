package inkspline.format.svg;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.svg.Mark.Pen;
import inkspline.geometry.Distances;
import inkspline.ink.Profile;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns lines into strokes, and joins those that were written a segment at a time.
 *
 * <p>SVG has no line of varying width, so signature_pad, Xournal++ and reMarkable's converters
 * write a path for each curve or short polyline, which starts exactly where the last one ended.
 */
final class SegmentJoiner {
  /** Ends meet if they are within this fraction of the width: only rounding may part them. */
  private static final double MAX_GAP = 0.01;

  /** A pencil's shade follows its pressure, by up to this much of 255 from piece to piece. */
  private static final int MAX_SHADE_STEP = 64;

  /** Two pieces of one width that turn by more than 45° are two strokes that touch. */
  private static final double MIN_JOINT_COSINE = Math.sqrt(0.5);

  private record Piece(Subpath path, Pen pen, double[] points) {}

  private final Consumer<Stroke> strokes;
  private final List<Piece> chain = new ArrayList<>();

  SegmentJoiner(Consumer<Stroke> strokes) {
    this.strokes = strokes;
  }

  void add(Subpath path, Pen pen) {
    Piece piece = new Piece(path, pen, path.samples(pen.width()));
    if (!chain.isEmpty() && !continues(chain.get(chain.size() - 1), piece)) {
      flush();
    }
    chain.add(piece);
  }

  /** Ends the stroke that is being joined, if any. */
  void flush() {
    List<Piece> pieces = List.copyOf(chain);
    chain.clear();
    if (pieces.size() == 2 && onlyTouch(pieces.get(0), pieces.get(1))) {
      pieces.forEach(piece -> strokes.accept(joined(List.of(piece))));
    } else if (!pieces.isEmpty()) {
      strokes.accept(joined(pieces));
    }
  }

  private static boolean continues(Piece last, Piece next) {
    Pen one = last.pen();
    Pen other = next.pen();
    return isSegment(last.path())
        && isSegment(next.path())
        && last.path().end().distanceTo(next.path().start())
            <= MAX_GAP * Math.min(one.width(), other.width())
        && (one.width() == 0) == (other.width() == 0)
        && IntStream.of(0, 8, 16)
            .allMatch(
                shift -> Math.abs(channel(one, shift) - channel(other, shift)) <= MAX_SHADE_STEP);
  }

  private static boolean isSegment(Subpath path) {
    return path.segments() == 1 || (path.isPolyline() && !path.start().equals(path.end()));
  }

  private static boolean onlyTouch(Piece first, Piece second) {
    double[] in = first.points();
    double[] out = second.points();
    int end = in.length - 2;
    return first.pen().equals(second.pen())
        && Distances.cosine(
                in[end] - in[end - 2], in[end + 1] - in[end - 1], out[2] - out[0], out[3] - out[1])
            < MIN_JOINT_COSINE;
  }

  /** Each piece has its own width at its middle, and the width runs straight between those. */
  private static Stroke joined(List<Piece> pieces) {
    List<Disc> points = new ArrayList<>();
    List<Double> arcLengths = new ArrayList<>();
    double[] middles = new double[pieces.size()];
    double length = 0;
    for (int i = 0; i < middles.length; i++) {
      double[] xy = pieces.get(i).points();
      double start = length;
      for (int at = i == 0 ? 0 : 2; at < xy.length; at += 2) {
        length += at == 0 ? 0 : Distances.length(xy[at] - xy[at - 2], xy[at + 1] - xy[at - 1]);
        points.add(new Disc(xy[at], xy[at + 1], 0));
        arcLengths.add(length);
      }
      LimitCounter.requireStrokeSize(points.size());
      middles[i] = (start + length) / 2;
    }
    int argb = meanColour(pieces);
    boolean hasWidth = pieces.get(0).pen().width() > 0;
    Profile radius =
        new Profile(
            middles,
            pieces.stream().mapToDouble(p -> hasWidth ? p.pen().width() / 2 : 1).toArray());
    for (int i = 0; i < points.size(); i++) {
      points.set(i, new Disc(points.get(i).x(), points.get(i).y(), radius.at(arcLengths.get(i))));
    }
    Stroke stroke = new CentreLine(points).toStroke(argb);
    return hasWidth ? stroke : stroke.withStyle(SuitedStyle.placeholder(argb));
  }

  private static int meanColour(List<Piece> pieces) {
    int argb = 0;
    for (int shift : List.of(0, 8, 16, 24)) {
      double mean = pieces.stream().mapToInt(p -> channel(p.pen(), shift)).average().orElseThrow();
      argb |= (int) Math.round(mean) << shift;
    }
    return argb;
  }

  private static int channel(Pen pen, int shift) {
    return (pen.argb() >>> shift) & 0xff;
  }
}
