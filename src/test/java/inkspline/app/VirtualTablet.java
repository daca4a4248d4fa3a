package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import inkspline.app.pen.NativeInput;
import inkspline.ink.Channel;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The X server's pen, with pressure and tilt, its eraser end, and a mouse. */
final class VirtualTablet {
  private VirtualTablet() {}

  /** Writes strokes given in screen pixels, at 200 Hz, and returns when the pen has lifted. */
  static void play(Samples... strokes) throws IOException, InterruptedException {
    play("pen", 200, strokes);
  }

  /** The device is {@code pen}, {@code eraser} or {@code mouse}. */
  static void play(String device, int hz, Samples... strokes)
      throws IOException, InterruptedException {
    awaitNativeInput();
    Process player =
        new ProcessBuilder(
                "src/test/tools/virtual-tablet",
                "play",
                "-",
                "--screen",
                "--hz=" + hz,
                "--device=" + device)
            .redirectErrorStream(true)
            .start();
    Object drawing = Map.of("strokes", Arrays.stream(strokes).map(VirtualTablet::json).toList());
    try (OutputStream in = player.getOutputStream()) {
      in.write((new Gson().toJson(drawing) + "\n").getBytes(UTF_8));
    }
    String output = new String(player.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, player.waitFor(), output);
  }

  /** It loads in the background, and until then a pen has no pressure. */
  static void awaitNativeInput() {
    FxTest.await(
        "native input", () -> NativeInput.SHARED.state().getValue() != NativeInput.State.LOADING);
  }

  private static Map<String, List<Double>> json(Samples stroke) {
    return Map.of(
        "x", channel(stroke, stroke::x),
        "y", channel(stroke, stroke::y),
        "t", channel(stroke, stroke::timeMs),
        "p", channel(stroke, stroke::pressure),
        "tilt_x", channel(stroke, i -> lean(stroke.get(i), Math::cos)),
        "tilt_y", channel(stroke, i -> lean(stroke.get(i), Math::sin)));
  }

  /** The pen's angle from upright as it is seen along one axis. */
  private static double lean(Sample sample, DoubleUnaryOperator component) {
    double slope =
        Math.tan(Math.toRadians(sample.value(Channel.TILT)))
            * component.applyAsDouble(Math.toRadians(sample.value(Channel.AZIMUTH)));
    return sample.has(Channel.TILT) ? Math.toDegrees(Math.atan(slope)) : 0;
  }

  private static List<Double> channel(Samples stroke, IntToDoubleFunction value) {
    return IntStream.range(0, stroke.size()).mapToDouble(value).boxed().toList();
  }
}
