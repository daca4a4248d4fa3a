package inkspline.format.knots;

import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;
import static inkspline.format.knots.NetworkCoder.INDEX_OUTPUTS;
import static inkspline.format.knots.NetworkCoder.UNSIGNED_OUTPUTS;

import inkspline.format.knots.Move.Kind;

/**
 * Codes the move to a stroke's next knot: the knot's kind, the radius of the square ring around the
 * pen on which it lies, and its place on that ring. Size and direction are nearly independent in
 * handwriting, so one model serves every scale.
 */
final class StepCoder {
  private static final int KIND = 0;
  private static final int ODD = KIND + 3;
  private static final int SIDE = ODD + 1;
  private static final int ON_AXIS = SIDE + 3;
  private static final int CLOCKWISE = ON_AXIS + 4;
  private static final int LATERAL = CLOCKWISE + 4;
  private static final int RADIUS = LATERAL + 8 * INDEX_OUTPUTS;

  private static final int OUTPUTS = RADIUS + UNSIGNED_OUTPUTS;

  /** The network's outputs and input classes. */
  static final int ROWS = OUTPUTS + 673;

  private static final Kind[] KINDS = {Kind.SMOOTH, Kind.CORNER, Kind.END};

  /** The spreads of the matches' votes, in 16ths, were tuned on held-out writers. */
  private static final int KIND_SPREAD = 4;

  private static final int LEAST_RADIUS_SPREAD = 6;
  private static final int LEAST_RING_SPREAD = 8;

  private final NetworkCoder coder;
  private final PenHistory pen;
  private final MatchFinder matches;
  private final Votes votes;

  StepCoder(NetworkCoder coder, PenHistory pen, MatchFinder matches) {
    this.matches = matches;
    this.coder = coder;
    this.pen = pen;
    votes = coder.votes;
  }

  /** Moves the pen to the next knot, and returns that knot's kind. */
  Kind code(long givenX, long givenY, Kind givenKind) {
    coder.takeInputsFrom(OUTPUTS);
    addMoves();
    addPlaces();
    setContexts();
    matches.find(pen, false, votes);
    votes.expect(match -> match.kind().code - 1, match -> KIND_SPREAD);
    Kind kind = KINDS[(int) coder.index(KIND, givenKind.code - 1, KINDS.length)];
    votes.observe(kind.code - 1);

    Move last = pen.moves[0];
    coder.input(3 * last.kind().code + kind.code - 1, 9);
    votes.expect(Move::radius, match -> LEAST_RADIUS_SPREAD + 3 * match.radius() / 2);
    long radius = coder.unsigned(RADIUS, Math.max(Math.abs(givenX), Math.abs(givenY)), 4);
    votes.observe(radius);

    coder.input(halfOctave(radius), 18);
    pen.add(radius == 0 ? Move.of(0, 0, kind) : codeOnRing(givenX, givenY, radius, kind));
    coder.endExample();
    matches.add(pen.moves[0]);
    return kind;
  }

  /** The specification lists the inputs, each with its number of classes. */
  private void addMoves() {
    Move[] moves = pen.moves;
    int kind = moves[0].kind().code;
    coder.input(33 * kind + moves[0].direction(), 99);
    coder.input(18 * kind + Math.min(moves[0].size(), 17), 54);
    coder.input(17 * (moves[1].kind() == Kind.SMOOTH ? 0 : 1) + moves[1].coarseDirection(), 34);
    coder.input(moves[1].size(), 18);
    coder.input(
        kind == Kind.SMOOTH.code
            ? moves[0].turnFrom(moves[1])
            : 32 + moves[0].turnFrom(moves[1]) / 4,
        40);
    coder.input(moves[2].coarseDirection(), 17);
    coder.input(moves[2].size(), 18);
    coder.signedInput(halfOctave(moves[0].dx()), 12);
    coder.signedInput(halfOctave(moves[0].dy()), 12);
    coder.signedInput(halfOctave(moves[0].dx() + moves[1].dx()), 12);
    coder.signedInput(halfOctave(moves[0].dy() + moves[1].dy()), 12);
    coder.input(4 * moves[1].kind().code + moves[2].kind().code, 16);
    coder.input(halfOctave(pen.knots), 11);
    coder.input(octave(pen.strokes), 6);
    coder.input(pen.meanSize / 128 - 6, 18);
    coder.input(pen.meanCorners / 32, 8);
    coder.input(pen.meanOdd / 32, 5);
  }

  private void addPlaces() {
    coder.signedInput(halfOctave(pen.x.strokeStart - pen.x.now), 15);
    coder.signedInput(halfOctave(pen.y.strokeStart - pen.y.now), 15);
    coder.signedInput(halfOctave(pen.y.mean() - pen.y.now), 14);
    coder.signedInput(octave(pen.x.mean() - pen.x.now), 8);
    coder.input(halfOctave(pen.x.pageMax - pen.x.now), 17);
    coder.input(halfOctave(pen.y.pageMax - pen.y.now), 17);
    coder.input(halfOctave(pen.y.now - pen.y.pageMin), 17);
    coder.input(octave(pen.x.now - pen.x.pageMin), 9);
    coder.signedInput(octave(pen.x.previousStart - pen.x.now), 8);
    coder.signedInput(octave(pen.y.previousStart - pen.y.now), 8);
  }

  private void setContexts() {
    Move last = pen.moves[0];
    int kind = last.kind().code;
    coder.contexts(
        kind,
        joined(kind, last.coarseDirection(), last.size() / 2),
        joined(kind, pen.recent(2)),
        joined(kind, pen.recent(3)),
        joined(pen.strokes, pen.knots, pen.recent(1)));
  }

  /** The knot's parity comes first, and leaves half of the ring's points to choose from. */
  private Move codeOnRing(long givenX, long givenY, long radius, Kind kind) {
    int parity = coder.flag(ODD, pen.parityAfter(givenX, givenY) == 1) ? 1 : 0;
    int givenSide = Move.side(givenX, givenY);
    long spread = LEAST_RING_SPREAD + radius;
    votes.expect(match -> match.placeOnRing(radius, 0, 1), match -> spread);
    votes.scale(0, 2 * radius);
    int side = (int) coder.index(SIDE, givenSide, 4);
    votes.expect(match -> match.placeOnRing(radius, side, 4), match -> spread);
    long given = Move.lateral(givenX, givenY, givenSide);
    // The least lateral offset above 0 that has this parity.
    int least = parity == pen.parityAfter(radius, 0) ? 2 : 1;
    long clockwiseCount = (radius + 2 - least) / 2;
    long anticlockwiseCount = (radius + 1 - least) / 2;
    long lateral = 0;
    if (least == 1 || (clockwiseCount > 0 && !coder.flag(ON_AXIS + side, given == 0))) {
      votes.scale(-radius / 2, radius);
      boolean clockwise =
          anticlockwiseCount == 0 || coder.index(CLOCKWISE + side, given > 0 ? 1 : 0, 2) == 1;
      long sign = clockwise ? 1 : -1;
      votes.scale(sign * least, sign * 2);
      long index =
          coder.index(
              LATERAL + (2 * side + (clockwise ? 1 : 0)) * INDEX_OUTPUTS,
              (Math.abs(given) - least) / 2,
              clockwise ? clockwiseCount : anticlockwiseCount);
      lateral = sign * (least + 2 * index);
    }
    return switch (side) {
      case 0 -> Move.of(radius, lateral, kind);
      case 1 -> Move.of(-lateral, radius, kind);
      case 2 -> Move.of(-radius, -lateral, kind);
      default -> Move.of(lateral, -radius, kind);
    };
  }
}
