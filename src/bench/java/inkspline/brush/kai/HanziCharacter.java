package inkspline.brush.kai;

import com.google.gson.Gson;
import inkspline.format.svg.PathData;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** One character of the npm package hanzi-writer-data: its medians and true outlines, y down. */
record HanziCharacter(List<Samples> medians, List<Shape> outlines) {
  static final Box SHEET = new Box(0, 0, 1024, 1024);

  /** Where bin/bench installs the package; the property {@code hanzi} names another folder. */
  private static final Path FOLDER =
      Path.of(System.getProperty("hanzi", "target/npm/node_modules/hanzi-writer-data"));

  /** The data's y points up, from a baseline this far below the top. */
  private static final double TOP = 900;

  private static final Gson GSON = new Gson();

  /** Characters are divided by the last digit of their code points. */
  enum Split {
    /** Only for the reported figure. */
    TEST(digit -> digit == 0),
    /** For choosing the width, and the constants that are not learnt. */
    TUNING(digit -> digit == 1),
    TRAINING(digit -> digit > 1);

    private final IntPredicate hasDigit;

    Split(IntPredicate hasDigit) {
      this.hasDigit = hasDigit;
    }

    List<Path> files() throws IOException {
      try (Stream<Path> files = Files.list(FOLDER)) {
        return files.filter(file -> has(file.getFileName().toString())).sorted().toList();
      }
    }

    private boolean has(String name) {
      return name.matches(".\\.json") && hasDigit.test(name.codePointAt(0) % 10);
    }
  }

  private record Json(List<String> strokes, List<double[][]> medians) {}

  static HanziCharacter read(Path file) {
    try {
      Json json = GSON.fromJson(Files.readString(file), Json.class);
      AffineTransform flip = new AffineTransform(1, 0, 0, -1, 0, TOP);
      return new HanziCharacter(
          json.medians.stream().map(HanziCharacter::samples).toList(),
          json.strokes.stream().map(PathData::parse).map(flip::createTransformedShape).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bare medians, as recorded strokes with no times or pressures. */
  Page page(Style style) {
    return Page.of(medians.stream().map(median -> Stroke.recorded(median, style)).toList())
        .withSheet(SHEET);
  }

  private static Samples samples(double[][] median) {
    return Samples.of(
        Arrays.stream(median).mapToDouble(point -> point[0]).toArray(),
        Arrays.stream(median).mapToDouble(point -> TOP - point[1]).toArray(),
        null,
        null);
  }
}
