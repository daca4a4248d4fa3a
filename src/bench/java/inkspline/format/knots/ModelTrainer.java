package inkspline.format.knots;

import inkspline.ink.Document;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Trains the weights of {@link InkModel}. The networks learn from whatever they code, so training
 * is encoding the training pages again and again with one model, at a falling learning rate.
 *
 * <p>Arguments: the file to write, then folders of model characters. Other weights make another
 * format, so they need a new version.
 */
public final class ModelTrainer {
  /** More epochs, or other rates, do no better on the held-out writers. */
  private static final int EPOCHS = 3;

  private static final int INPUT_RATE = 50;
  private static final int OUTPUT_RATE = 16;

  /** The standard deviation of the random first weights, as they are stored. */
  private static final double FIRST_SPREAD = 2;

  private ModelTrainer() {}

  public static void main(String[] arguments) throws IOException {
    List<Path> folders = Arrays.stream(arguments).skip(1).map(Path::of).toList();
    Files.write(Path.of(arguments[0]), train(new TrainingInk().documents(folders)));
  }

  static byte[] train(List<Document> documents) {
    Random random = new Random(1973);
    byte[] weights = new byte[InkModel.BYTES];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (byte) Math.round(random.nextGaussian(0, FIRST_SPREAD));
    }
    InkModel model = InkModel.of(weights);
    List<Network> networks = List.of(model.starts(), model.steps(), model.keys());
    networks.forEach(network -> network.decayRate = 0);
    List<Document> shuffled = new ArrayList<>(documents);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(shuffled, random);
      for (int i = 0; i < shuffled.size(); i++) {
        double left = 1 - (epoch + (double) i / shuffled.size()) / EPOCHS;
        for (Network network : networks) {
          network.inputRate = (int) Math.ceil(INPUT_RATE * left);
          network.outputRate = (int) Math.ceil(OUTPUT_RATE * left);
        }
        DocumentCoder.encode(shuffled.get(i), new RangeCoder.Encoder(), model);
      }
    }
    return stored(networks);
  }

  private static byte[] stored(List<Network> networks) {
    ByteBuffer bytes = ByteBuffer.allocate(InkModel.BYTES);
    for (Network network : networks) {
      for (int row = 0; row < network.rows.length; row++) {
        for (int weight : network.row(row)) {
          long rounded = Math.round((double) weight / (1 << Network.STORED_SHIFT));
          bytes.put((byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, rounded)));
        }
      }
    }
    return bytes.array();
  }
}
