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
  static final int MATCHES = 12;

  /** A match is nearer than this. It and the weights were tuned on held-out writers. */
  private static final int MAX_DISTANCE = 1600;

  private static final int[] MOVE_WEIGHTS = {1200, 900, 290};

  /** Differences between moves are relative to their length plus this. */
  private static final int LENGTH_OFFSET = 12;

  private static final int Y_WEIGHT = 8;
  private static final int KNOTS_WEIGHT = 100;
  private static final int CORNER_WEIGHT = 250;
  private static final int MAX_KNOTS = 6;
  private static final int MAX_FEATURE = 9999;
  private static final int FEATURES = 9;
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

  /** Gives the votes their matches for the next move, which is through the air if the pen is up. */
  void find(PenHistory pen, boolean isUp, Votes votes) {
    describe(pen, isUp);
    int count = Math.min(group.added, GROUP_SIZE);
    Arrays.fill(distances, 0, count, 0);
    for (int i = 0; i < FEATURES; i++) {
      addDistances(group.features[i], features[i], weights[i], count);
    }
    Arrays.fill(matchDistances, MAX_DISTANCE);
    for (int slot = 0; slot < count; slot++) {
      if (distances[slot] < matchDistances[MATCHES - 1]) {
        insert(group.nextMoves[slot], distances[slot]);
      }
    }
    votes.clear();
    for (int rank = 0; rank < MATCHES && matchDistances[rank] < MAX_DISTANCE; rank++) {
      votes.add(matches[rank], Logistic.probability(-matchDistances[rank]));
    }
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
    set(6, pen.y.now - pen.y.mean(), Y_WEIGHT);
    set(7, Math.min(pen.knots, MAX_KNOTS), KNOTS_WEIGHT);
    set(8, kind == Kind.CORNER ? 1 : 0, CORNER_WEIGHT);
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
