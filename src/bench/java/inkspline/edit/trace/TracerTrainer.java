package inkspline.edit.trace;

import inkspline.bench.Meters;
import inkspline.testing.Photograph;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Trains the networks of {@link StrokeTracer} and {@link StrokeOrder}.
 *
 * <p>What the joiner is asked depends on what it has joined already. So it first follows the truth,
 * and in each later round its own choices, while every question is labelled with the truth and
 * kept.
 */
public final class TracerTrainer {
  /** The fraction of the pages that each round draws. */
  private static final double[] ROUNDS = {0.03, 0.12, 0.3, 0.55};

  private static final int EPOCHS = 3;
  private static final int LAST_EPOCHS = 8;

  /** The least fraction that is kept of the examples that a network has right. */
  private static final double EASY_KEPT = 0.08;

  private static final int PAIRS_OF_GROUP = 40;

  private final TrainingWriting writing = new TrainingWriting(1);
  private final Random random = new Random(2);
  private final NetworkTrainer joins = new NetworkTrainer(96, 48, 3);
  private final NetworkTrainer walks = new NetworkTrainer(32, 32, 3);
  private final NetworkTrainer order = new NetworkTrainer(64, 32, 2);

  private TracerTrainer() throws IOException {}

  /** The arguments are the folder to write to, "strokes" or "order", and the number of pages. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    boolean strokes = args[1].equals("strokes");
    TracerTrainer trainer = new TracerTrainer();
    for (int round = 0; round < ROUNDS.length; round++) {
      for (int page = 0; page < ROUNDS[round] * Integer.parseInt(args[2]); page++) {
        if (strokes) {
          trainer.addShapes(trainer.writing.photograph());
        } else {
          trainer.addPairs(trainer.writing.group());
        }
      }
      System.out.printf("drawn at %.0f s%n", Meters.cpuMs() / 1000);
      int epochs = round + 1 < ROUNDS.length ? EPOCHS : LAST_EPOCHS;
      if (strokes) {
        train(trainer.joins, epochs, folder.resolve("joins.weights"));
        train(trainer.walks, epochs, folder.resolve("walks.weights"));
      } else {
        train(trainer.order, epochs, folder.resolve("order.weights"));
      }
    }
  }

  private static void train(NetworkTrainer trainer, int epochs, Path file) throws IOException {
    String result = trainer.train(epochs);
    System.out.printf("%s at %.0f s: %s%n", file.getFileName(), Meters.cpuMs() / 1000, result);
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      trainer.network().write(out);
    }
  }

  private void addShapes(Photograph photograph) {
    InkMask mask = photograph.mask();
    List<InkShape> shapes = InkShape.allOf(mask);
    Surroundings surroundings = new Surroundings(mask, shapes);
    for (InkShape shape : shapes) {
      AxisGraph graph = new AxisGraph(shape);
      TrueWalks truth =
          new TrueWalks(graph, photograph.truth().stream().filter(s -> isIn(s, shape)).toList());
      WalkFeatures features = new WalkFeatures(surroundings, graph.penWidth);
      Set<Integer> asked = new HashSet<>();
      WalkJoiner joiner =
          new WalkJoiner(
              graph,
              (join, state) -> {
                float[] question = features.of(join, state);
                int answer = truth.classOf(join);
                if (asked.add(Arrays.hashCode(question))) {
                  joins.add(question, answer, EASY_KEPT);
                }
                return joins.isTrained()
                    ? 1 - joins.network().classify(question)[StrokeTracer.FALSE]
                    : answer == StrokeTracer.FALSE ? 0 : 0.5 + 0.5 / (1 + join.route().size());
              },
              0.4);
      List<Walk> all = joiner.walks().stream().map(end -> end.walk).toList();
      for (WalkEnd first : joiner.walks()) {
        for (WalkEnd end : List.of(first, first.opposite)) {
          walks.add(features.of(end, joiner), truth.classOf(end.walk, all), 3 * EASY_KEPT);
        }
      }
    }
  }

  static boolean isIn(CentreLine stroke, InkShape shape) {
    Disc middle = stroke.discs().get(stroke.discs().size() / 2);
    return shape.axis().stream()
        .flatMap(line -> line.discs().stream())
        .anyMatch(disc -> disc.distanceTo(middle) < disc.radius() + middle.radius() / 2);
  }

  /** Strokes that are near in the order are asked about most, since they are the hard pairs. */
  private void addPairs(List<CentreLine> strokes) {
    List<Integer> fromLeft =
        IntStream.range(0, strokes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> strokes.get(i).reach().minX()))
            .toList();
    OrderFeatures features = new OrderFeatures(fromLeft.stream().map(strokes::get).toList());
    int count = strokes.size();
    for (int i = 0; i < Math.min(PAIRS_OF_GROUP, count * (count - 1)); i++) {
      int one = random.nextInt(count);
      int other =
          random.nextBoolean() ? random.nextInt(count) : one + (random.nextBoolean() ? 1 : -1);
      if (other != one && other >= 0 && other < count) {
        order.add(
            features.of(fromLeft.indexOf(one), fromLeft.indexOf(other)),
            one < other ? 0 : 1,
            EASY_KEPT);
      }
    }
  }
}
