package inkspline.app;

import inkspline.bench.Report;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The time from starting a process to its window's being drawn: the studio with all its panes and
 * its paper, against an empty JavaFX window of the same size. The two are started in turn.
 */
public final class StartBench {
  private static final int ROUNDS = 7;

  private StartBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("inkspline-start");
    double[] empty = new double[ROUNDS];
    double[] studio = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      empty[round] = millisToOpen("empty", home);
      studio[round] = millisToOpen("studio", home);
    }
    Report report = new Report();
    report.figure("an empty JavaFX window, median", median(empty), "ms");
    report.figure("the studio, median", median(studio), "ms");
    report.atMost(
        "the studio's start over an empty window's", median(studio) / median(empty), "x", 2);
    report.finish();
  }

  private static double millisToOpen(String which, Path home)
      throws IOException, InterruptedException {
    // As the launcher has it: JavaFX on the module path.
    Map<Boolean, String> paths =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .collect(
                Collectors.partitioningBy(
                    entry -> entry.contains("openjfx"), Collectors.joining(File.pathSeparator)));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--module-path", paths.get(true), "--add-modules", "javafx.controls"));
    command.addAll(List.of("-Dprism.forceGPU=true", "-cp", paths.get(false)));
    command.addAll(List.of(FirstFrame.class.getName(), which));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("INKSPLINE_HOME", home.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    try (BufferedReader out = process.inputReader()) {
      if (!FirstFrame.READY.equals(out.readLine())) {
        throw new IllegalStateException("the " + which + " window did not open");
      }
      return (System.nanoTime() - start) / 1e6;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
