package inkspline.brush.kai;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.brush.kai.Norm.Spread;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The form of each kind of stroke, as the benchmarks' {@code KaiTrainer} learnt it from Hanzi
 * Writer's outlines.
 *
 * <p>The table has, for each kind in order, its name, a line for each limb with its {@link Norm},
 * and a line for each node with its coefficients, all in thousandths.
 */
final class Forms {
  static final String RESOURCE = "forms.txt";
  static final double SCALE = 1000;

  private static final Map<StrokeKind, Form> FORMS = read();

  private Forms() {}

  static Form of(StrokeKind kind) {
    return Objects.requireNonNull(FORMS.get(kind));
  }

  private static Map<StrokeKind, Form> read() {
    try (InputStream in = Objects.requireNonNull(Forms.class.getResourceAsStream(RESOURCE))) {
      Iterator<String> lines =
          new String(in.readAllBytes(), UTF_8).lines().filter(s -> !s.startsWith("#")).iterator();
      Map<StrokeKind, Form> forms = new EnumMap<>(StrokeKind.class);
      while (lines.hasNext()) {
        StrokeKind kind = StrokeKind.valueOf(lines.next());
        forms.put(kind, form(kind, lines));
      }
      return forms;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Form form(StrokeKind kind, Iterator<String> lines) {
    List<Norm> norms = new ArrayList<>();
    while (norms.size() < kind.limbs.size()) {
      double[] n = numbers(lines.next());
      norms.add(
          new Norm(
              new Spread(n[0], n[1]),
              new Spread(n[2], n[3]),
              new Spread(n[4], n[5]),
              new Spread(n[6], n[7])));
    }
    List<Node> nodes = Node.layout(kind);
    double[][] coefficients = new double[nodes.size()][];
    Arrays.setAll(coefficients, node -> numbers(lines.next()));
    return new Form(kind, nodes, norms, coefficients);
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(n -> Integer.parseInt(n) / SCALE).toArray();
  }
}
