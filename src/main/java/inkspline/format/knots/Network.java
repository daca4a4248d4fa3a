package inkspline.format.knots;

import java.util.Arrays;

/**
 * A neural network of one hidden layer that predicts bits, and goes on learning from them by
 * stochastic gradient descent. All in 32-bit integers, so the same on every machine.
 *
 * <p>An input is one of a few classes, and has a row of weights for each. The hidden layer is the
 * rectified sum of the chosen rows, and each kind of bit has an output row. An <em>example</em>,
 * such as one knot, alternates inputs and bits, so a value that has been coded can be an input for
 * the next. Weights are in 65,536ths, hidden units and logits in 256ths, errors in 4096ths.
 */
final class Network {
  /** The number of hidden units. More would not fit in 64 KB, and save under 1%. */
  static final int WIDTH = 36;

  /** A stored weight is a byte, in units of 2 to this power. */
  static final int STORED_SHIFT = 10;

  private static final int MAX_ACTIVATION = 2047;
  private static final int MAX_INPUTS = 48;
  private static final int MAX_STAGES = 3;

  /** The learning rates, in 4096ths, tuned on held-out writers. Only the trainer changes them. */
  int inputRate = 112;

  int outputRate = 10;

  /**
   * The 256ths of the way back to its stored weights that an input row goes at each use. This keeps
   * the noise of learning from adding up, and lets the network follow a change of writer.
   */
  int decayRate = 1;

  /** The output rows, then the input rows. Each is unpacked when it is first used. */
  final int[][] rows;

  private final int[][] storedRows;
  private final byte[] stored;
  private final int firstStoredRow;
  private final int[] sums = new int[WIDTH];
  private final int[] hidden = new int[WIDTH];
  private boolean hiddenIsStale;

  /** The example's input rows, and for each the first stage that it affects. */
  private final int[] inputs = new int[MAX_INPUTS];

  private final int[] stageOfInput = new int[MAX_INPUTS];
  private int inputCount;

  /** A stage is a run of bits with no input between them. For each, the gradient at the sums. */
  private final int[][] gradients = new int[MAX_STAGES][WIDTH];

  private int stageCount;

  /** Starts from some consecutive rows of the stored weights, which it does not change. */
  Network(byte[] stored, int firstStoredRow, int rowCount) {
    this.stored = stored;
    this.firstStoredRow = firstStoredRow;
    rows = new int[rowCount][];
    storedRows = new int[rowCount][];
  }

  /** Adds an input row to the example. */
  void input(int row) {
    stageOfInput[inputCount] = stageCount;
    inputs[inputCount++] = row;
    int[] weights = row(row);
    for (int i = 0; i < WIDTH; i++) {
      sums[i] += weights[i];
    }
    hiddenIsStale = true;
  }

  /** The logit that the bit of an output row is 1. */
  int predict(int output) {
    if (hiddenIsStale) {
      for (int i = 0; i < WIDTH; i++) {
        hidden[i] = Math.max(0, Math.min(MAX_ACTIVATION, sums[i] >> 8));
      }
      Arrays.fill(gradients[stageCount++], 0);
      hiddenIsStale = false;
    }
    int[] weights = row(output);
    int sum = 0;
    for (int i = 0; i < WIDTH; i++) {
      sum += (weights[i] >> 4) * hidden[i];
    }
    return sum >> 12;
  }

  /** Learns from the bit just predicted. The error is the bit minus its probability. */
  void learn(int output, int error) {
    int[] weights = rows[output];
    int[] gradient = gradients[stageCount - 1];
    int step = error * outputRate;
    for (int i = 0; i < WIDTH; i++) {
      int ifActive = -hidden[i] >> 31;
      gradient[i] += ((weights[i] >> 4) * error) & ifActive;
      weights[i] += (step * hidden[i] + (1 << 15)) >> 16;
    }
  }

  /** Ends the example: each input row learns from all the bits that came after it. */
  void endExample() {
    int[] step = sums;
    Arrays.fill(step, 0);
    while (inputCount > 0) {
      if (stageOfInput[--inputCount] < stageCount) {
        int[] gradient = gradients[--stageCount];
        for (int i = 0; i < WIDTH; i++) {
          step[i] += ((gradient[i] >> 8) * inputRate + (1 << 11)) >> 12;
        }
      }
      update(rows[inputs[inputCount]], storedRows[inputs[inputCount]], step);
    }
    Arrays.fill(sums, 0);
  }

  /** A row's present weights. */
  int[] row(int index) {
    if (rows[index] == null) {
      rows[index] = new int[WIDTH];
      for (int i = 0; i < WIDTH; i++) {
        rows[index][i] = stored[(firstStoredRow + index) * WIDTH + i] << STORED_SHIFT;
      }
      storedRows[index] = rows[index].clone();
    }
    return rows[index];
  }

  private void update(int[] weights, int[] storedWeights, int[] step) {
    int rate = decayRate;
    for (int i = 0; i < WIDTH; i++) {
      weights[i] += step[i] + (((storedWeights[i] - weights[i]) * rate) >> 8);
    }
  }
}
