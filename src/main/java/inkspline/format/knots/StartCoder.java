package inkspline.format.knots;

import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;
import static inkspline.format.knots.NetworkCoder.SIGNED_OUTPUTS;

import inkspline.format.knots.PenHistory.Axis;

/** Codes whether a page has another stroke, and the pen's move through the air to its start. */
final class StartCoder {
  private static final int ANOTHER = 0;
  private static final int DOT = 1;
  private static final int ODD = 2;
  private static final int DX = 3;
  private static final int HALF_DY = DX + SIGNED_OUTPUTS;

  private static final int OUTPUTS = HALF_DY + SIGNED_OUTPUTS;

  /** The network's outputs and input classes. */
  static final int ROWS = OUTPUTS + 510;

  private final NetworkCoder coder;
  private final PenHistory pen;
  private final MatchFinder matches;

  StartCoder(NetworkCoder coder, PenHistory pen, MatchFinder matches) {
    this.matches = matches;
    this.coder = coder;
    this.pen = pen;
  }

  /** If true, {@link #codeStart} must follow. */
  boolean codeAnother(boolean given) {
    Move last = pen.moves[0];
    coder.takeInputsFrom(OUTPUTS);
    coder.input(halfOctave(pen.strokes), 11);
    coder.input(halfOctave(pen.knots), 11);
    coder.input(pen.meanSize / 128 - 6, 18);
    coder.input(pen.meanCorners / 32, 8);
    coder.input(pen.meanOdd / 32, 5);
    coder.input(last.coarseDirection(), 17);
    coder.input(last.size(), 18);
    coder.input(pen.moves[1].coarseDirection(), 17);
    coder.input(pen.moves[2].coarseDirection(), 17);
    coder.input(pen.lift.coarseDirection(), 17);
    coder.input(pen.lift.size() / 2, 10);
    addPlaces(pen.x);
    addPlaces(pen.y);
    setContexts(0);
    boolean another = coder.flag(ANOTHER, given);
    if (!another) {
      coder.endExample();
    }
    return another;
  }

  /** Moves the pen to the stroke's first knot, and returns whether that is its only one. */
  boolean codeStart(long givenX, long givenY, boolean givenDot) {
    matches.find(pen, true, coder.votes);
    coder.votes.expect(Move::dx, StartCoder::spread);
    long dx = coder.signed(DX, givenX, 4);
    coder.votes.observe(dx);
    coder.signedInput(halfOctave(dx), 16);
    coder.signedInput(octave(pen.x.now + dx - pen.x.strokeStart), 8);
    coder.signedInput(octave(pen.x.now + dx - pen.x.pageMax), 8);
    setContexts(Contexts.twoOctaves(dx));
    int parity = coder.flag(ODD, pen.parityAfter(givenX, givenY) == 1) ? 1 : 0;
    int lastBit = parity ^ pen.parityAfter(dx, 0);
    coder.votes.expect(Move::dy, StartCoder::spread);
    coder.votes.scale(lastBit, 2);
    long dy = 2 * coder.signed(HALF_DY, givenY >> 1, 3) + lastBit;
    boolean dot = coder.flag(DOT, givenDot);
    coder.endExample();
    pen.add(Move.of(dx, dy, Move.Kind.START));
    matches.add(pen.moves[0]);
    return dot;
  }

  /** In 16ths of a cell: a longer move is repeated less exactly. */
  private static long spread(Move match) {
    return 16 + 2 * match.radius();
  }

  private void addPlaces(Axis axis) {
    coder.signedInput(halfOctave(axis.strokeStart - axis.now), 16);
    coder.signedInput(octave(axis.previousStart - axis.now), 8);
    coder.signedInput(halfOctave(axis.mean() - axis.now), 14);
    coder.input(halfOctave(axis.now - axis.pageMin), 18);
    coder.input(halfOctave(axis.pageMax - axis.now), 18);
    coder.input(halfOctave(axis.now - axis.strokeMin), 16);
    coder.input(halfOctave(axis.strokeMax - axis.now), 16);
  }

  private void setContexts(int known) {
    int first = pen.strokes == 0 ? 1 : 0;
    coder.contexts(
        joined(first, known),
        joined(first, known, pen.recent(2)),
        joined(first, known, pen.recent(3)),
        joined(known, pen.strokes, pen.recent(1)),
        joined(
            first,
            known,
            octave(pen.x.strokeStart - pen.x.now),
            octave(pen.y.strokeStart - pen.y.now)));
  }
}
