package inkspline.app;

import static inkspline.bench.Meters.millisSince;

import inkspline.bench.Folders;
import inkspline.bench.Report;
import inkspline.geometry.numeric.Ranks;
import inkspline.testing.Jvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/**
 * The time from starting a process to its window's being drawn: the studio with all its panes and
 * its paper, against an empty JavaFX window of the same size, started in turn.
 *
 * <p>The launcher keeps an archive of the classes from the first run. Here each of the two gets its
 * own and the launcher's options, and they are also compared without.
 */
public final class StartBench {
  private static final int ROUNDS = 7;

  private final Path folder = Files.createTempDirectory("inkspline-start");
  private final List<String> modules = new ArrayList<>();
  private final List<String> jars = new ArrayList<>();

  private StartBench() throws IOException {
    for (String entry : Jvm.CLASS_PATH.split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        jars.add(packed(path).toString());
      } else if (Files.exists(path)) {
        (entry.contains("openjfx") ? modules : jars).add(entry);
      }
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Report report = new Report();
    new StartBench().compare(report);
    report.finish();
  }

  private void compare(Report report) throws IOException, InterruptedException {
    String empty = folder.resolve("empty.jsa").toString();
    String studio = folder.resolve("studio.jsa").toString();
    millisToOpen("empty", "-XX:ArchiveClassesAtExit=" + empty);
    millisToOpen("studio", "-XX:ArchiveClassesAtExit=" + studio);
    double[][] times = new double[4][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      times[0][round] = millisToOpen("empty", "-XX:SharedArchiveFile=" + empty);
      times[1][round] = millisToOpen("studio", "-XX:SharedArchiveFile=" + studio);
      times[2][round] = millisToOpen("empty", "-Xshare:auto");
      times[3][round] = millisToOpen("studio", "-Xshare:auto");
    }
    double[] medians = Arrays.stream(times).mapToDouble(Ranks::median).toArray();
    report.figure("an empty JavaFX window", medians[0], "ms");
    report.figure("the studio", medians[1], "ms");
    report.atMost("the studio's start over an empty window's", medians[1] / medians[0], "x", 2);
    report.figure("the same on a first run, neither with an archive", medians[3] / medians[2], "x");
    report.figure("with its archive, over an empty window without", medians[1] / medians[2], "x");
    Folders.delete(folder);
  }

  private double millisToOpen(String which, String archiveOption)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Jvm.JAVA,
            "-Xlog:disable",
            "@bin/window.options",
            archiveOption,
            "--module-path",
            String.join(File.pathSeparator, modules),
            "--add-modules",
            "javafx.controls",
            "-Dprism.forceGPU=true",
            "-cp",
            String.join(File.pathSeparator, jars),
            FirstFrame.class.getName(),
            which);
    builder.redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("INKSPLINE_HOME", folder.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    try (BufferedReader out = process.inputReader()) {
      if (!FirstFrame.READY.equals(out.readLine())) {
        throw new IllegalStateException("the " + which + " window did not open");
      }
      return millisSince(start);
    } finally {
      process.waitFor();
    }
  }

  /** Only classes from a jar are archived. */
  private Path packed(Path classes) throws IOException {
    Path jar = Files.createTempFile(folder, "classes", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
