package inkspline.edit.trace;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * A small classifier: a multilayer perceptron with rectified hidden units and a softmax.
 *
 * <p>Its file holds 16-bit integers: the number of layers, and for each its rows, its columns and
 * its weights, in fixed point.
 */
final class Network {
  private static final float FIXED_POINT_ONE = 2048;

  /** By layer, input and output. The last row of a layer holds its biases. */
  final float[][][] weights;

  Network(float[][][] weights) {
    this.weights = weights;
  }

  /** Reads one of this package's resources. */
  static Network load(String name) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                Objects.requireNonNull(Network.class.getResourceAsStream(name), name)))) {
      float[][][] weights = new float[in.readShort()][][];
      for (int layer = 0; layer < weights.length; layer++) {
        weights[layer] = new float[in.readShort()][in.readShort()];
        for (float[] row : weights[layer]) {
          for (int i = 0; i < row.length; i++) {
            row[i] = in.readShort() / FIXED_POINT_ONE;
          }
        }
      }
      return new Network(weights);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(DataOutput out) throws IOException {
    out.writeShort(weights.length);
    for (float[][] layer : weights) {
      out.writeShort(layer.length);
      out.writeShort(layer[0].length);
      for (float[] row : layer) {
        for (float weight : row) {
          out.writeShort(Math.round(weight * FIXED_POINT_ONE));
        }
      }
    }
  }

  /** The probability of each class. */
  float[] classify(float[] features) {
    return activations(features)[weights.length];
  }

  /** The features, and then what each layer gives. */
  float[][] activations(float[] features) {
    if (features.length != weights[0].length - 1) {
      throw new IllegalStateException("the weights were trained on other features");
    }
    float[][] values = new float[weights.length + 1][];
    values[0] = features;
    for (int layer = 0; layer < weights.length; layer++) {
      float[] in = values[layer];
      float[] out = weights[layer][in.length].clone();
      for (int i = 0; i < in.length; i++) {
        addScaled(out, weights[layer][i], in[i]);
      }
      for (int i = 0; layer < weights.length - 1 && i < out.length; i++) {
        out[i] = Math.max(0, out[i]);
      }
      values[layer + 1] = out;
    }
    softmax(values[weights.length]);
    return values;
  }

  static void addScaled(float[] sums, float[] values, float factor) {
    if (factor != 0) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += factor * values[i];
      }
    }
  }

  private static void softmax(float[] values) {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      max = Math.max(max, value);
    }
    float sum = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) Math.exp(values[i] - max);
      sum += values[i];
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
  }
}
