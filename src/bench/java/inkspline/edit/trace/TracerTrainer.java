package inkspline.edit.trace;

import inkspline.bench.Meters;
import inkspline.edit.trace.TrainingPictures.Picture;
import inkspline.ink.Progress;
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
  private static final double[] ROUNDS = {0.005, 0.045, 0.2, 0.75};

  private static final int EPOCHS = 3;
  private static final int LAST_EPOCHS = 6;

  /** The least fraction that is kept of the examples that a network has right. */
  private static final double EASY_KEPT = 0.05;

  private static final int PAIRS_OF_GROUP = 40;

  private final Random random = new Random(1);
  private final TrainingWriting writing = new TrainingWriting(random);
  private final TrainingPictures pictures = new TrainingPictures(writing, random);
  private final NetworkTrainer joins = new NetworkTrainer(128, 48, 3);
  private final NetworkTrainer walks = new NetworkTrainer(48, 32, 3);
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
          trainer.addShapes(trainer.pictures.next());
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

  private void addShapes(Picture picture) {
    InkMask mask = picture.mask();
    List<InkShape> shapes = InkShape.allOf(mask, Progress.NONE);
    Surroundings surroundings = new Surroundings(mask, shapes);
    for (InkShape shape : shapes) {
      AxisGraph graph = new AxisGraph(shape);
      TrueWalks truth =
          new TrueWalks(graph, picture.truth().stream().filter(s -> isIn(s, shape)).toList());
      WalkFeatures features = new WalkFeatures(surroundings, shape);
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
                // The truth takes short routes first, and gives no direction away.
                double half = answer == Verdict.FALSE ? 0 : 0.25 + 0.25 / (1 + join.route().size());
                return joins.isTrained()
                    ? Verdict.of(joins.network(), question)
                    : new Verdict(half, half);
              },
              StrokeTracer.Lifts.LIKELIEST.minJoinProbability);
      List<Walk> all = joiner.walks().stream().map(end -> end.walk).toList();
      for (WalkEnd first : joiner.walks()) {
        for (WalkEnd end : List.of(first, first.opposite)) {
          walks.add(features.of(end, joiner), truth.classOf(end.walk, all), 5 * EASY_KEPT);
        }
      }
    }
  }

  /** A stroke that the paper has broken is in several shapes. */
  private static boolean isIn(CentreLine stroke, InkShape shape) {
    List<Disc> points = stroke.resampled(5);
    return shape.axis().stream()
        .flatMap(line -> line.discs().stream())
        .anyMatch(
            disc -> points.stream().anyMatch(point -> disc.distanceTo(point) < disc.radius()));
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
