package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import inkspline.ink.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The X server's pressure-sensitive pen. */
final class VirtualTablet {
  private VirtualTablet() {}

  /** Writes strokes given in screen pixels, at 200 Hz, and returns when the pen has lifted. */
  static void play(Samples... strokes) throws IOException, InterruptedException {
    Process player =
        new ProcessBuilder("src/test/tools/virtual-tablet", "play", "-", "--screen", "--hz", "200")
            .redirectErrorStream(true)
            .start();
    Object drawing = Map.of("strokes", Arrays.stream(strokes).map(VirtualTablet::json).toList());
    try (OutputStream in = player.getOutputStream()) {
      in.write((new Gson().toJson(drawing) + "\n").getBytes(UTF_8));
    }
    String output = new String(player.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, player.waitFor(), output);
  }

  private static Map<String, List<Double>> json(Samples stroke) {
    return Map.of(
        "x", channel(stroke, stroke::x),
        "y", channel(stroke, stroke::y),
        "t", channel(stroke, stroke::timeMs),
        "p", channel(stroke, stroke::pressure));
  }

  private static List<Double> channel(Samples stroke, IntToDoubleFunction value) {
    return IntStream.range(0, stroke.size()).mapToDouble(value).boxed().toList();
  }
}
