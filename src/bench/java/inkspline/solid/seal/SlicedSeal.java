package inkspline.solid.seal;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.geometry.Point;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What PrusaSlicer makes of a seal with its defaults, a 0.4 mm nozzle and layers of 0.2 mm, when it
 * is free to add supports.
 */
final class SlicedSeal {
  private static final double BED_MIDDLE = 100;

  /** A line of plastic, in millimetres from the seal's middle. */
  private record Line(Line2D path, String type) {}

  private final TreeMap<Double, List<Line>> layers = new TreeMap<>();

  SlicedSeal(Path model, String... options) throws IOException, InterruptedException {
    Path gcode = model.resolveSibling("sliced.gcode");
    List<String> command =
        new ArrayList<>(
            List.of(
                ("prusa-slicer --export-gcode --support-material --layer-height 0.2"
                        + " --first-layer-height 0.2 --skirts 0 --center 100,100")
                    .split(" ")));
    command.addAll(List.of(options));
    command.addAll(List.of("--output", gcode.toString(), model.toString()));
    Process slicer = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] said = slicer.getInputStream().readAllBytes();
    if (slicer.waitFor() != 0) {
      throw new IOException(new String(said, UTF_8));
    }
    read(gcode);
  }

  boolean hasSupports() {
    return layers.values().stream()
        .flatMap(List::stream)
        .anyMatch(line -> line.type.startsWith("Support"));
  }

  /** The layers that have an outer wall within some distance of the middle. */
  long layersWithWallsWithin(double distanceMm) {
    return layers.values().stream()
        .filter(
            lines ->
                lines.stream()
                    .anyMatch(
                        line ->
                            line.type.equals("External perimeter")
                                && line.path.getP2().distance(0, 0) < distanceMm))
        .count();
  }

  /** From a place to the middle of the nearest line of the last layer. */
  double distanceToTopLayer(Point place) {
    return layers.lastEntry().getValue().stream()
        .mapToDouble(line -> line.path.ptSegDist(place.x(), place.y()))
        .min()
        .orElseThrow();
  }

  private void read(Path gcode) throws IOException {
    Map<Character, Double> now = new HashMap<>(Map.of('X', 0.0, 'Y', 0.0, 'Z', 0.0, 'E', 0.0));
    String type = "";
    for (String line : Files.readAllLines(gcode)) {
      if (line.startsWith(";TYPE:")) {
        type = line.substring(";TYPE:".length());
      } else if (line.startsWith("G1 ") || line.startsWith("G92 ")) {
        Map<Character, Double> before = Map.copyOf(now);
        for (String word : line.replaceAll(" *;.*", "").split(" ")) {
          now.put(word.charAt(0), Double.parseDouble(word.substring(1)));
        }
        if (now.get('E') > before.get('E') && line.contains("X")) {
          Line2D path =
              new Line2D.Double(
                  before.get('X') - BED_MIDDLE,
                  before.get('Y') - BED_MIDDLE,
                  now.get('X') - BED_MIDDLE,
                  now.get('Y') - BED_MIDDLE);
          layers.computeIfAbsent(now.get('Z'), z -> new ArrayList<>()).add(new Line(path, type));
        }
      }
    }
  }
}
