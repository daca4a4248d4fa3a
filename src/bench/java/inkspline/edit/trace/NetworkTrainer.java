package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Collects examples, and fits a {@link Network} to them by Adam on the cross entropy. */
final class NetworkTrainer {
  private static final int BATCH = 256;
  private static final float RATE = 0.003f;
  private static final float WEIGHT_DECAY = 0.05f;

  // Kingma and Ba's constants.
  private static final float BETA_1 = 0.9f;
  private static final float BETA_2 = 0.999f;
  private static final float EPSILON = 1e-6f;

  /** Examples are held in bytes, of this many steps to a unit. */
  private static final float STEPS = 32;

  private record Example(byte[] features, int label, float weight) {}

  private final Random random = new Random(1);
  private final List<Example> examples = new ArrayList<>();
  private final int[] sizes;
  private float[][][] weights = {};

  /** The sizes are those of the hidden layers, and the number of classes. */
  NetworkTrainer(int... sizes) {
    this.sizes = sizes;
  }

  /**
   * Adds an example. Those that the network has right already are thinned out, and the rest of them
   * weigh more to make up for it.
   */
  void add(float[] features, int label, double minKept) {
    double error = isTrained() ? 1 - network().classify(features)[label] : 1;
    double kept = Math.max(minKept, Math.min(1, 4 * error));
    if (random.nextDouble() < kept) {
      byte[] bytes = new byte[features.length];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) Math.max(-127, Math.min(127, Math.round(features[i] * STEPS)));
      }
      examples.add(new Example(bytes, label, (float) (1 / kept)));
    }
  }

  boolean isTrained() {
    return weights.length > 0;
  }

  Network network() {
    return new Network(weights);
  }

  /** Goes on from the present weights, at a rate that falls to nothing. Describes the result. */
  String train(int epochs) {
    if (!isTrained()) {
      weights = zeros();
      for (float[][] layer : weights) {
        for (int i = 0; i + 1 < layer.length; i++) {
          for (int j = 0; j < layer[i].length; j++) {
            layer[i][j] = (float) random.nextGaussian(0, Math.sqrt(1.0 / layer.length));
          }
        }
      }
    }
    float[][][] gradients = zeros();
    float[][][] means = zeros();
    float[][][] squares = zeros();
    int batches = examples.size() / BATCH;
    double loss = 0;
    for (int step = 0; step < epochs * batches; step++) {
      if (step % batches == 0) {
        Collections.shuffle(examples, random);
        loss = 0;
      }
      float[][][] transposed =
          Arrays.stream(weights).skip(1).map(NetworkTrainer::transposed).toArray(float[][][]::new);
      for (Example example :
          examples.subList(step % batches * BATCH, (step % batches + 1) * BATCH)) {
        loss += addGradient(example, transposed, gradients);
      }
      float rate = RATE * Math.min(step / 300f, 1 - (float) step / (epochs * batches));
      for (int layer = 0; layer < weights.length; layer++) {
        for (int i = 0; i < weights[layer].length; i++) {
          update(weights[layer][i], gradients[layer][i], means[layer][i], squares[layer][i], rate);
        }
      }
    }
    double total = examples.stream().mapToDouble(Example::weight).sum();
    return "%d examples of %d features, loss %.4f"
        .formatted(examples.size(), weights[0].length - 1, loss / total);
  }

  private double addGradient(Example example, float[][][] transposed, float[][][] gradients) {
    float[] features = new float[example.features().length];
    for (int i = 0; i < features.length; i++) {
      features[i] = example.features()[i] / STEPS;
    }
    float[][] values = network().activations(features);
    float[] error = new float[sizes[sizes.length - 1]];
    Network.addScaled(error, values[weights.length], example.weight());
    error[example.label()] -= example.weight();
    for (int layer = weights.length - 1; layer >= 0; layer--) {
      float[] in = values[layer];
      for (int i = 0; i <= in.length; i++) {
        Network.addScaled(gradients[layer][i], error, i < in.length ? in[i] : 1);
      }
      if (layer > 0) {
        float[] before = new float[in.length];
        for (int j = 0; j < error.length; j++) {
          Network.addScaled(before, transposed[layer - 1][j], error[j]);
        }
        for (int i = 0; i < in.length; i++) {
          before[i] = in[i] > 0 ? before[i] : 0;
        }
        error = before;
      }
    }
    return -example.weight() * Math.log(1e-9 + values[weights.length][example.label()]);
  }

  private static void update(
      float[] row, float[] gradients, float[] means, float[] squares, float rate) {
    for (int j = 0; j < row.length; j++) {
      // The small addends keep the averages of a dead unit from subnormal numbers, which are slow.
      means[j] = BETA_1 * means[j] + (1 - BETA_1) * gradients[j] + 1e-20f;
      squares[j] = BETA_2 * squares[j] + (1 - BETA_2) * gradients[j] * gradients[j] + 1e-20f;
      row[j] -=
          rate * (means[j] / ((float) Math.sqrt(squares[j]) + EPSILON) + WEIGHT_DECAY * row[j]);
      gradients[j] = 0;
    }
  }

  private float[][][] zeros() {
    float[][][] layers = new float[sizes.length][][];
    for (int i = 0; i < sizes.length; i++) {
      layers[i] =
          new float[1 + (i == 0 ? examples.get(0).features().length : sizes[i - 1])][sizes[i]];
    }
    return layers;
  }

  private static float[][] transposed(float[][] layer) {
    float[][] columns = new float[layer[0].length][layer.length];
    for (int i = 0; i < layer.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = layer[i][j];
      }
    }
    return columns;
  }
}
