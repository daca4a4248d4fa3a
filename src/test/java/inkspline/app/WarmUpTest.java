package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** The warm-up races the toolkit's start, so it must do without it. */
  @Test
  void endsInAProcessWhoseToolkitNeverStarts() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Alone.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  static final class Alone {
    public static void main(String[] args) {
      ToolkitSetup.prepare();
      WarmUp.start().join();
    }
  }
}
