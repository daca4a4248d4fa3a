package inkspline.cli;

import static inkspline.bench.Meters.millisSince;
import static inkspline.geometry.numeric.Ranks.median;

import inkspline.bench.Folders;
import inkspline.bench.Report;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.testing.Jvm;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line through its launcher: its start, and a batch of real ink in a small heap. */
public final class CommandsBench {
  private static final int ROUNDS = 15;
  private static final int BATCH = 1000;
  private static final String LAUNCHER = "bin/inkspline";
  private static final String SAMPLE = "sample-ink/yong.ink";

  /** The index of 福 among the corpus's kanji. */
  private static final int CROWDED_KANJI = 38;

  /** The program of a bare JVM. */
  public static final class Nothing {
    private Nothing() {}

    public static void main(String[] args) {}
  }

  private CommandsBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Report report = new Report();
    Path folder = Files.createTempDirectory("commands");
    try {
      start(report, folder);
      batch(report, folder);
    } finally {
      Folders.delete(folder);
    }
    report.finish();
  }

  private static void start(Report report, Path folder) throws IOException, InterruptedException {
    String table = folder.resolve("character.csv").toString();
    String knots = folder.resolve("character.knots").toString();
    String real = folder.resolve("real.csv").toString();
    String print = folder.resolve("character.stl").toString();
    InkFiles.save(
        Document.of(List.of(SharedInk.corpus("kanji").pages().get(CROWDED_KANJI))), Path.of(real));
    // Builds and archives, if that is due.
    millis("", List.of(LAUNCHER, "convert", SAMPLE, table));

    String classes = Nothing.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    List<List<String>> commands =
        List.of(
            List.of(Jvm.JAVA, "-cp", classes, Nothing.class.getName()),
            List.of(LAUNCHER, "convert", table, knots),
            List.of(LAUNCHER, "convert", knots, folder.resolve("character.svg").toString()),
            List.of(LAUNCHER, "convert", SAMPLE, print),
            List.of(LAUNCHER, "convert", real, print),
            List.of(LAUNCHER, "convert", real, print, "--seal", "square"));
    double[][] times = new double[commands.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][round] = millis("", commands.get(i));
      }
    }
    double bare = median(times[0]);
    report.figure("a bare JVM", bare, "ms");
    report.atMost(
        "a synthetic character, CSV to .knots, over a bare JVM", median(times[1]) / bare, "x", 8);
    report.atMost("  .knots to SVG", median(times[2]) / bare, "x", 8);
    report.atMost("  .ink to STL", median(times[3]) / bare, "x", 8);
    report.atMost("a real character of 13 strokes, CSV to STL", median(times[4]) / bare, "x", 8);
    report.atMost("  as a seal", median(times[5]) / bare, "x", 8);
  }

  private static void batch(Report report, Path folder) throws IOException, InterruptedException {
    List<Path> characters = characterTables(folder);
    double[] each = new double[2];
    for (int i = 0; i < each.length; i++) {
      int count = i == 0 ? BATCH : 10 * BATCH;
      Path inputs = Files.createDirectory(folder.resolve("in" + i));
      for (int file = 0; file < count; file++) {
        Files.copy(characters.get(file % characters.size()), inputs.resolve(file + ".csv"));
      }
      String outputs = folder.resolve("out" + i).toString();
      List<String> command =
          List.of(LAUNCHER, "convert", inputs.toString(), outputs, "--to", "knots");
      each[i] = millis("-Xmx24m", command) / count;
    }
    report.figure(
        "10,000 real characters, CSV to .knots, in a 24 MB heap", 1000 / each[1], "files/s");
    report.atMost("its time a file, over that of 1,000", each[1] / each[0], "x", 1.3);
  }

  /** A CSV file of recorded samples for each of the corpus's kanji. */
  private static List<Path> characterTables(Path folder) throws IOException {
    List<Path> tables = new ArrayList<>();
    for (Page page : SharedInk.corpus("kanji").pages()) {
      Path table = folder.resolve("kanji-" + tables.size() + ".csv");
      InkFiles.save(Document.of(List.of(page)), table);
      tables.add(table);
    }
    return tables;
  }

  private static double millis(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .environment()
        .put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return millisSince(start);
  }
}
