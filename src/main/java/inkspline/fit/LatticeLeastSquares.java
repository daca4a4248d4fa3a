package inkspline.fit;

/**
 * Minimises zᵀHz + 2gᵀz for a small positive definite H, over real numbers or over steps that end
 * on whole numbers. The unknowns are knots' x and y in turn.
 *
 * <p>Whole numbers are found by Schnorr and Euchner's search, cut short: the answer is at least as
 * good as rounding one unknown at a time while the others compensate, and is not always best. It
 * gives no answer twice, so a caller that cannot use one gets the next best by asking again.
 */
final class LatticeLeastSquares {
  /** Limits the nodes of the search tree that are visited. Prices make the best harder to find. */
  private static final int VISITS_PER_UNKNOWN = 10;

  private static final int PRICED_VISITS_PER_UNKNOWN = 20;

  /** H's lower triangle; after {@link #solve}, the L of H = LDLᵀ, and Lᵀ above it. */
  final double[][] matrix;

  final double[] gradient;

  private final double[] step;

  private final double[] diagonal;
  private final double[] scratch;
  private final double[] realOptimum;
  private final double[] offset;
  private final double[] candidate;
  private final TargetPolyline target;

  /** Hashes of the answers since {@link #forgetAnswers}. A collision only loses a candidate. */
  private final long[] answers;

  private int answerCount;
  private double oddPrice;
  private int size;
  private int visitsLeft;
  private double bestCost;

  LatticeLeastSquares(TargetPolyline target, int capacity, int maxAnswers) {
    this.target = target;
    matrix = new double[capacity][capacity];
    gradient = new double[capacity];
    step = new double[capacity];
    diagonal = new double[capacity];
    scratch = new double[capacity];
    realOptimum = new double[capacity];
    offset = new double[capacity];
    candidate = new double[capacity];
    answers = new long[maxAnswers];
  }

  void forgetAnswers() {
    answerCount = 0;
  }

  void clear(int unknowns) {
    size = unknowns;
    for (int row = 0; row < size; row++) {
      double[] cells = matrix[row];
      for (int column = 0; column < size; column++) {
        cells[column] = 0;
      }
      gradient[row] = 0;
    }
  }

  /**
   * Finds the real step, with {@code ridge} added to H's diagonal, and returns by how much it
   * lowers the sum.
   */
  double solve(double ridge) {
    double gain = 0;
    for (int row = 0; row < size; row++) {
      double[] cells = matrix[row];
      double pivot = cells[row] + ridge;
      double right = -gradient[row];
      for (int column = 0; column < row; column++) {
        double[] above = matrix[column];
        double sum = cells[column];
        for (int k = 0; k < column; k++) {
          sum -= scratch[k] * above[k];
        }
        scratch[column] = sum;
        cells[column] = sum / diagonal[column];
        above[row] = cells[column];
        pivot -= sum * cells[column];
        right -= cells[column] * step[column];
      }
      diagonal[row] = Math.max(pivot, ridge);
      step[row] = right;
      gain += right * right / diagonal[row];
    }
    for (int row = size - 1; row >= 0; row--) {
      double value = step[row] / diagonal[row];
      for (int below = row + 1; below < size; below++) {
        value -= matrix[below][row] * step[below];
      }
      step[row] = value;
    }
    return gain;
  }

  /** After {@link #solve}: adds the step to the values. */
  void step(double[] values) {
    for (int i = 0; i < size; i++) {
      values[i] += step[i];
    }
  }

  /**
   * After {@link #solve}: moves the values to the best whole numbers found instead. Each knot on an
   * odd grid point adds {@code price} to the sum.
   *
   * @return false, with the values unchanged, if none is within {@code maxCost} of the real optimum
   */
  boolean stepToWholeNumbers(double[] values, double price, double maxCost) {
    oddPrice = price;
    for (int i = 0; i < size; i++) {
      realOptimum[i] = values[i] + step[i];
    }
    visitsLeft = size * (price > 0 ? PRICED_VISITS_PER_UNKNOWN : VISITS_PER_UNKNOWN);
    bestCost = maxCost;
    search(size - 1, 0, values);
    answers[answerCount++] = hash(values);
    return bestCost < maxCost;
  }

  /** Tries whole numbers for one unknown, nearest first, given those chosen for the later ones. */
  private void search(int level, double cost, double[] best) {
    double centre = realOptimum[level];
    double[] column = matrix[level];
    for (int below = size - 1; below > level; below--) {
      centre -= column[below] * offset[below];
    }
    double whole = Math.rint(centre);
    double jump = Math.copySign(1, centre - whole);
    while (visitsLeft-- > 0) {
      double total = cost + diagonal[level] * (whole - centre) * (whole - centre);
      if (!(total < bestCost)) {
        return;
      }
      candidate[level] = whole;
      offset[level] = whole - realOptimum[level];
      if (oddPrice > 0 && level % 2 == 0 && target.isOdd(whole, candidate[level + 1])) {
        total += oddPrice;
      }
      if (total < bestCost && level > 0) {
        search(level - 1, total, best);
      } else if (total < bestCost && isNew(candidate)) {
        bestCost = total;
        System.arraycopy(candidate, 0, best, 0, size);
      }
      whole += jump;
      jump = -jump - Math.copySign(1, jump);
    }
  }

  private boolean isNew(double[] values) {
    long hash = hash(values);
    for (int i = 0; i < answerCount; i++) {
      if (answers[i] == hash) {
        return false;
      }
    }
    return true;
  }

  private long hash(double[] values) {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash = 61 * hash + (long) values[i];
    }
    return hash;
  }
}
