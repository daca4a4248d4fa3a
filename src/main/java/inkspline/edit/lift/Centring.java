package inkspline.edit.lift;

import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves traces to the middle of their ink, and finds its edges. A trace that is there already
 * stays, and is at most lengthened. Widths come from the ink under each trace, never from the
 * picture's size.
 */
final class Centring {
  private static final int ALIGNING_ROUNDS = 2;
  private static final int CENTRING_ROUNDS = 3;

  /** A first guess at a stroke's width is taken at about this many stations. */
  private static final int GUESS_STATIONS = 16;

  /** Once a line is on its ink, that is looked for this many half-widths beside it. */
  private static final double NEAR = 1.5;

  /** A trace stays if this fraction of it is centred. */
  private static final double CENTRED = 0.97;

  /**
   * This is enough if it has its ink's width, to within the next fraction: it was found from it.
   */
  private static final double CENTRED_IF_FITTED = 0.5;

  private static final double SAME_WIDTH = 0.35;

  /** Such a trace touches ink along this fraction of its length. */
  private static final double ON_INK = 0.9;

  private final InkMap ink;
  private final List<SampledCentreLine> traces;
  private final List<SampledCentreLine> lines;
  private final List<EdgeFinder> edges = new ArrayList<>();
  private final BitSet moved = new BitSet();

  /** {@code halfWidths} are those that the traces were drawn with. Progress runs from 0 to 1. */
  Centring(InkMap ink, List<SampledCentreLine> traces, double[] halfWidths, Progress progress) {
    this.ink = ink;
    this.traces = traces;
    lines = new ArrayList<>(traces);
    StationIndex stations = new StationIndex(ink, lines);
    for (int i = 0; i < lines.size(); i++) {
      progress.report(0.25 * i / lines.size());
      edges.add(measure(stations, i, guess(lines.get(i)), 0));
      EdgeFinder finder = edges.get(i);
      boolean fitted =
          isOnInk(traces.get(i))
              && Math.abs(halfWidths[i] - finder.halfWidth())
                  <= SAME_WIDTH * finder.halfWidth() + 0.5;
      moved.set(i, finder.centredFraction() < (fitted ? CENTRED_IF_FITTED : CENTRED));
      lines.set(i, moved.get(i) ? traces.get(i) : finder.completed());
    }
    for (int round = 0; round < ALIGNING_ROUNDS; round++) {
      TraceAligner aligner = new TraceAligner(ink, new StationIndex(ink, lines));
      for (int i : moved.stream().toArray()) {
        progress.report(0.25 + 0.25 * (round + (double) i / lines.size()) / ALIGNING_ROUNDS);
        lines.set(i, aligner.aligned(i, traces.get(i)));
      }
    }
    for (int round = 0; round <= CENTRING_ROUNDS; round++) {
      centre(round, progress);
    }
  }

  /** One for each trace. */
  List<EdgeFinder> edges() {
    return edges;
  }

  /** The last round only measures, and all strokes: those that stayed may have new neighbours. */
  private void centre(int round, Progress progress) {
    boolean last = round == CENTRING_ROUNDS;
    StationIndex stations = new StationIndex(ink, lines);
    for (int i = 0; i < lines.size(); i++) {
      progress.report(0.5 + 0.5 * (round + (double) i / lines.size()) / (CENTRING_ROUNDS + 1));
      if (round == 0 && moved.get(i)) {
        double guess = Math.max(guess(lines.get(i)), ink.levels.strokeWidth() / 2);
        edges.set(i, measure(stations, i, guess, Traces.MAX_OFFSET * ink.greys.longerSide()));
      } else if ((last || moved.get(i)) && edges.get(i).foundInk()) {
        edges.set(i, measure(stations, i, edges.get(i).halfWidth(), 0));
      }
      if (!last && moved.get(i)) {
        // A trace without ink leaves the picture, so that it claims none from the others.
        lines.set(i, edges.get(i).foundInk() ? edges.get(i).centred() : SampledCentreLine.NOWHERE);
      }
    }
  }

  private EdgeFinder measure(StationIndex stations, int stroke, double guess, double search) {
    Rays rays = new Rays(ink, stations, stroke, lines.get(stroke), guess);
    return new EdgeFinder(rays, traces.get(stroke), Math.max(search, NEAR * guess + 1));
  }

  private boolean isOnInk(SampledCentreLine line) {
    return IntStream.range(0, line.size())
            .filter(i -> ink.greyAt(line.xs[i], line.ys[i]) > 0)
            .count()
        >= ON_INK * line.size();
  }

  private double guess(SampledCentreLine line) {
    int stride = line.size() / GUESS_STATIONS + 1;
    double[] clearances =
        IntStream.iterate(stride / 2, i -> i < line.size(), i -> i + stride)
            .mapToDouble(i -> Rays.clearance(ink, line.point(i)))
            .toArray();
    return Math.max(1, Ranks.median(clearances));
  }
}
