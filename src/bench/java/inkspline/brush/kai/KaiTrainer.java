package inkspline.brush.kai;

import inkspline.brush.kai.FormFitter.Example;
import inkspline.brush.kai.HanziCharacter.Split;
import inkspline.brush.kai.Norm.Spread;
import inkspline.brush.kai.StrokeParser.Parse;
import inkspline.format.svg.PathData;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Skeleton;
import java.awt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Learns the table of {@link Forms} from Hanzi Writer's training characters. Run it from the
 * project's folder after changing the parser, the limbs or the nodes; it rewrites the resource.
 */
public final class KaiTrainer {
  private static final Path TABLE =
      Path.of("src/main/resources/inkspline/brush/kai", Forms.RESOURCE);

  private static final String HEADER =
      """
      # Written by KaiTrainer; see Forms for the layout.
      # Learnt from Hanzi Writer's data, which comes from Make Me a Hanzi and the fonts of
      # Arphic Technology Co., Ltd., under the Arphic Public License. See docs/kai.md.
      """;

  /** The style's width that stands for the font's weight, on its sheet. */
  private static final double WIDTH = 80;

  private static final int MAX_EXAMPLES = 2000;

  /** A stroke that matches its kind worse than this is not learnt from. */
  private static final double MAX_COST = 6;

  private static final double OUTLINE_FLATNESS = 1e-3;
  private static final int OUTLINE_POINTS = 96;

  private KaiTrainer() {}

  public static void main(String[] arguments) throws IOException {
    Map<StrokeKind, List<Example>> examples = new EnumMap<>(StrokeKind.class);
    List<Path> files = new ArrayList<>(Split.TRAINING.files());
    Collections.shuffle(files, new Random(1));
    files.forEach(file -> collect(HanziCharacter.read(file), examples));
    StringBuilder table = new StringBuilder(HEADER);
    for (StrokeKind kind : StrokeKind.values()) {
      List<Example> own = Objects.requireNonNull(examples.get(kind), "no stroke is a " + kind);
      List<Norm> norms =
          IntStream.range(0, kind.limbs.size()).mapToObj(i -> norm(kind, own, i)).toList();
      FormFitter fitter = new FormFitter(kind, norms, own);
      Form form = fitter.fit();
      System.out.printf(
          "%-22s %5d strokes, mean distance to the outline %.1f%n",
          kind, own.size(), fitter.meanDistance());
      table.append(kind).append('\n');
      for (Norm norm : norms) {
        table.append(
            line(
                List.of(norm.logLength(), norm.direction(), norm.bow(), norm.skew()).stream()
                    .flatMapToDouble(s -> DoubleStream.of(s.mean(), s.deviation()))));
      }
      Arrays.stream(form.coefficients()).forEach(row -> table.append(line(Arrays.stream(row))));
    }
    Files.writeString(TABLE, table);
  }

  private static void collect(HanziCharacter character, Map<StrokeKind, List<Example>> examples) {
    List<CentreLine> lines =
        character.medians().stream().map(m -> new CentreLine(Skeleton.through(m).curve())).toList();
    for (int i = 0; i < lines.size(); i++) {
      CentreLine line = lines.get(i);
      Surroundings around = Surroundings.of(line, lines, WIDTH);
      Optional<Parse> found = StrokeParser.parse(line, around);
      if (found.isPresent() && found.get().cost() < MAX_COST) {
        Parse parse = found.get();
        List<Example> own = examples.computeIfAbsent(parse.kind(), kind -> new ArrayList<>());
        if (own.size() < MAX_EXAMPLES) {
          Point[] outline = outline(character.outlines().get(i));
          own.add(new Example(LimbFitter.fit(line, parse, around), around, outline));
        }
      }
    }
  }

  /** Evenly spaced points around a shape. */
  private static Point[] outline(Shape shape) {
    List<double[]> rings = new ArrayList<>();
    PathData.flatten(shape, OUTLINE_FLATNESS, rings::add);
    double[] ring = rings.get(0);
    double[] xs = IntStream.range(0, ring.length / 2).mapToDouble(i -> ring[2 * i]).toArray();
    double[] ys = IntStream.range(0, xs.length).mapToDouble(i -> ring[2 * i + 1]).toArray();
    boolean[] corners = new boolean[xs.length];
    Arrays.fill(corners, true);
    return new CentreLine(new SplineCurve(xs, ys, corners)).points(0, 1, OUTLINE_POINTS);
  }

  private static Norm norm(StrokeKind kind, List<Example> examples, int limb) {
    LimbKind limbKind = kind.limbs.get(limb);
    return new Norm(
        spread(
            examples,
            e -> StrictMath.log(e.limbs().get(limb).chord().length() / e.around().width())),
        spread(examples, e -> limbKind.deviation(e.limbs().get(limb).chord().degrees())),
        spread(examples, e -> e.limbs().get(limb).bow()),
        spread(examples, e -> e.limbs().get(limb).skew()));
  }

  private static Spread spread(List<Example> examples, ToDoubleFunction<Example> quantity) {
    double[] values = examples.stream().mapToDouble(quantity).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / values.length;
    return new Spread(mean, Math.max(1 / Forms.SCALE, Math.sqrt(variance)));
  }

  private static String line(DoubleStream values) {
    return values
        .mapToObj(value -> Long.toString(Math.round(value * Forms.SCALE)))
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
