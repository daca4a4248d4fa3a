package inkspline.format.knots;

import inkspline.format.knots.Move.Kind;
import java.util.Arrays;

/**
 * Finds the earlier moves of a file that were made in a situation most like the present one: its
 * nearest neighbours. A writer repeats letters and parts of characters, and these predict a repeat.
 *
 * <p>Situations are grouped by their last direction, and each group remembers only its latest, so
 * time and memory do not grow with the file.
 */
final class MatchFinder {
  static final int MATCHES = 3;

  /** Matches are graded from 0, the closest, to this, which is no match at all. */
  static final int NO_MATCH = 3;

  /** The distances below which a match has grade 0, 1 and 2. These and the weights are tuned. */
  private static final int[] GRADE_LIMITS = {380, 600, 1000};

  private static final int[] MOVE_WEIGHTS = {1024, 768, 512};

  /** Differences between moves are relative to their length plus this. */
  private static final int LENGTH_OFFSET = 8;

  private static final int X_WEIGHT = 6;
  private static final int Y_WEIGHT = 14;
  private static final int KNOTS_WEIGHT = 30;
  private static final int CORNER_WEIGHT = 100;
  private static final int MAX_KNOTS = 6;
  private static final int MAX_FEATURE = 9999;
  private static final int FEATURES = 10;
  private static final int GROUP_SIZE = 256;

  private final Group[] groups = new Group[3 * 8];
  private final int[] features = new int[FEATURES];
  private final int[] weights = new int[FEATURES];
  private final int[] distances = new int[GROUP_SIZE];

  /** The best matches so far, the closest first; the extra place takes those that drop out. */
  private final Move[] matches = new Move[MATCHES + 1];

  private final int[] matchDistances = new int[MATCHES + 1];
  private Group group = new Group();

  /** A ring buffer of situations, stored by feature so that the comparison can be vectorised. */
  private static final class Group {
    final int[][] features = new int[FEATURES][GROUP_SIZE];
    final Move[] nextMoves = new Move[GROUP_SIZE];
    int added;
  }

  /** Finds the matches for the pen's next move, which is through the air if the pen is up. */
  void find(PenHistory pen, boolean isUp) {
    describe(pen, isUp);
    int count = Math.min(group.added, GROUP_SIZE);
    Arrays.fill(distances, 0, count, 0);
    for (int i = 0; i < FEATURES; i++) {
      addDistances(group.features[i], features[i], weights[i], count);
    }
    Arrays.fill(matches, Move.NONE);
    Arrays.fill(matchDistances, GRADE_LIMITS[NO_MATCH - 1]);
    for (int slot = 0; slot < count; slot++) {
      if (distances[slot] < matchDistances[MATCHES - 1]) {
        insert(group.nextMoves[slot], distances[slot]);
      }
    }
  }

  /** The move that followed a match. */
  Move move(int rank) {
    return matches[rank];
  }

  int grade(int rank) {
    int grade = 0;
    while (grade < NO_MATCH && matchDistances[rank] >= GRADE_LIMITS[grade]) {
      grade++;
    }
    return grade;
  }

  /** Records the move that followed the situation of the last {@link #find}. */
  void add(Move next) {
    int slot = group.added++ % GROUP_SIZE;
    for (int i = 0; i < FEATURES; i++) {
      group.features[i][slot] = features[i];
    }
    group.nextMoves[slot] = next;
  }

  private void describe(PenHistory pen, boolean isUp) {
    for (int i = 0; i < MOVE_WEIGHTS.length; i++) {
      Move move = pen.moves[i];
      long length = Math.abs(move.dx()) + Math.abs(move.dy());
      int weight = (int) (MOVE_WEIGHTS[i] / (length + LENGTH_OFFSET));
      set(2 * i, move.dx(), weight);
      set(2 * i + 1, move.dy(), weight);
    }
    Kind kind = pen.moves[0].kind();
    set(6, pen.x.now - pen.x.mean(), X_WEIGHT);
    set(7, pen.y.now - pen.y.mean(), Y_WEIGHT);
    set(8, Math.min(pen.knots, MAX_KNOTS), KNOTS_WEIGHT);
    set(9, kind == Kind.CORNER ? 1 : 0, CORNER_WEIGHT);
    int stage = isUp ? 0 : kind == Kind.START ? 1 : 2;
    int index = 8 * stage + pen.moves[0].octant();
    if (groups[index] == null) {
      groups[index] = new Group();
    }
    group = groups[index];
  }

  private void set(int feature, long value, int weight) {
    features[feature] = (int) Math.max(-MAX_FEATURE, Math.min(MAX_FEATURE, value));
    weights[feature] = weight;
  }

  private void addDistances(int[] values, int value, int weight, int count) {
    for (int slot = 0; slot < count; slot++) {
      distances[slot] += weight * Math.abs(values[slot] - value);
    }
  }

  private void insert(Move move, int distance) {
    int rank = MATCHES;
    for (; rank > 0 && distance < matchDistances[rank - 1]; rank--) {
      matches[rank] = matches[rank - 1];
      matchDistances[rank] = matchDistances[rank - 1];
    }
    matches[rank] = move;
    matchDistances[rank] = distance;
  }
}
