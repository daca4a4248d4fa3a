package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.ContourFitter;
import inkspline.edit.trace.Contours;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.InkMask;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Turns paths through an {@link InkGraph} into the lines that the pen followed. */
final class StrokeLines {
  /** The distance between discs, in pen radii. */
  private static final double SPACING = 0.7;

  private static final double HAIRLINE_RADIUS_PX = 0.5;

  private StrokeLines() {}

  /** A line for each path, in the mask's pixels. One that crosses a gap does so as a hairline. */
  static List<CentreLine> of(
      List<List<Integer>> paths, InkGraph graph, Similarity toPixels, InkMask ink) {
    List<List<CentreLine>> pieces = paths.stream().map(path -> pieces(path, graph)).toList();
    List<List<Point>> contours = Contours.of(ink);
    Iterator<CentreLine> fitted =
        ContourFitter.fit(
                pieces.stream()
                    .flatMap(List::stream)
                    .map(line -> line.transformed(toPixels))
                    .toList(),
                contours)
            .iterator();
    List<CentreLine> lines = new ArrayList<>();
    for (List<CentreLine> stroke : pieces) {
      List<Disc> discs = new ArrayList<>(fitted.next().discs());
      for (int i = 1; i < stroke.size(); i++) {
        CentreLine next = fitted.next();
        Disc last = discs.get(discs.size() - 1);
        discs.add(edgeOf(last, next.first()));
        discs.add(edgeOf(next.first(), last));
        discs.addAll(next.discs());
      }
      lines.add(new CentreLine(discs));
    }
    return HiddenEnds.extended(lines, contours);
  }

  /** A small disc where the way from one disc to another leaves the first. */
  private static Disc edgeOf(Disc from, Disc to) {
    Disc edge = from.towards(to, Math.min(0.5, from.radius() / from.distanceTo(to)));
    return new Disc(edge.x(), edge.y(), HAIRLINE_RADIUS_PX);
  }

  /** The parts of a path between its gaps. */
  private static List<CentreLine> pieces(List<Integer> path, InkGraph graph) {
    List<CentreLine> pieces = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= path.size(); i++) {
      if (i == path.size() || !graph.areJoined(path.get(i - 1), path.get(i))) {
        CentreLine line = graph.line(path.subList(first, i));
        pieces.add(
            new CentreLine(
                line.resampled(2 + (int) (line.length() / (SPACING * graph.penRadius())))));
        first = i;
      }
    }
    return pieces;
  }
}
