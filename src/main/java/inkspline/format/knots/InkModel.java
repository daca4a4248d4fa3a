package inkspline.format.knots;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The three networks of a version 2 file. They learn as the file goes by, so each file needs its
 * own. The trained weights are part of the format and must never change.
 */
record InkModel(Network starts, Network steps, Network keys) {
  static final String RESOURCE = "version-2.weights";

  static final int BYTES = Network.WIDTH * (StartCoder.ROWS + StepCoder.ROWS + ProfileCoder.ROWS);

  /** Loads the weights when they are first needed. */
  private static final class Trained {
    static final byte[] WEIGHTS = read();

    private static byte[] read() {
      try (InputStream in = InkModel.class.getResourceAsStream(RESOURCE)) {
        return Objects.requireNonNull(in, RESOURCE).readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static InkModel trained() {
    return of(Trained.WEIGHTS);
  }

  static InkModel of(byte[] weights) {
    return new InkModel(
        new Network(weights, 0, StartCoder.ROWS),
        new Network(weights, StartCoder.ROWS, StepCoder.ROWS),
        new Network(weights, StartCoder.ROWS + StepCoder.ROWS, ProfileCoder.ROWS));
  }
}
