package inkspline.app;

import static inkspline.app.FxTest.onFx;
import static inkspline.app.FxTest.runFx;

import inkspline.app.files.SystemFilePicker;
import inkspline.app.settings.UserFolder;
import inkspline.bench.Folders;
import inkspline.bench.Meters;
import inkspline.bench.Report;
import inkspline.ink.Limits;
import inkspline.testing.Jvm;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import javafx.application.Platform;

/**
 * The window's resident memory, with the launchers' JVM options: through a quarter of an hour of
 * writing, erasing and turning the solid, and then with a document of the most samples allowed.
 * {@code MEMORY_MINUTES} sets another length. It reads {@code /proc}, so it needs Linux.
 */
public final class MemoryBench {
  private static final double LIMIT_MB = 800;
  private static final int SAMPLES_PER_STROKE = 10;
  private static final int STROKES_PER_PAGE = 10;

  private final Report report = new Report();
  private final Studio studio;
  private final StudioWindow window;

  private MemoryBench(Path folder) {
    ToolkitSetup.prepare();
    Platform.startup(() -> {});
    studio = new Studio(new UserFolder(folder), SystemFilePicker::new);
    window = onFx(() -> studio.start(null));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0) {
      new MemoryBench(Path.of(args[0])).run(Path.of(args[0]));
    }
    Path folder = Files.createTempDirectory("inkspline-memory");
    int status =
        new ProcessBuilder(
                Jvm.JAVA,
                "@bin/window.options",
                "-cp",
                Jvm.CLASS_PATH,
                MemoryBench.class.getName(),
                folder.toString())
            .inheritIO()
            .start()
            .waitFor();
    Folders.delete(folder);
    System.exit(status);
  }

  private void run(Path folder) throws IOException {
    useFor(
        Duration.ofMinutes(Long.parseLong(System.getenv().getOrDefault("MEMORY_MINUTES", "15"))));
    open(largestTable(folder.resolve("largest.csv")));
    report.finish();
  }

  private void useFor(Duration length) throws IOException {
    ScriptedUser user = new ScriptedUser(window);
    Instant start = Instant.now();
    while (Instant.now().isBefore(start.plus(length))) {
      user.fillPage();
      long seconds = Duration.between(start, Instant.now()).toSeconds();
      report.figure("resident after " + seconds + " s", statusMb("VmRSS"), "MB");
    }
    long strokes = onFx(() -> window.context().workspace().document().strokes().count());
    report.atLeast("strokes on the pages", strokes, "", user.strokesWritten());
    report.atMost("the most that was ever resident", statusMb("VmHWM"), "MB", LIMIT_MB);
    report.figure("live on the heap", Meters.heapMb(), "MB");
  }

  private void open(Path table) throws IOException {
    StudioWindow second = onFx(studio::openWindow);
    runFx(() -> second.opener().open(table));
    while (onFx(() -> second.context().tasks().isBusy())) {
      ScriptedUser.pause(Duration.ofSeconds(1));
    }
    long samples =
        onFx(() -> second.context().workspace().document())
            .strokes()
            .mapToLong(stroke -> stroke.samples().size())
            .sum();
    report.atLeast("samples opened", samples, "", Limits.DOCUMENT_SAMPLES);
    report.figure("the most that was resident with them", statusMb("VmHWM"), "MB");
    report.figure("live on the heap with them", Meters.heapMb(), "MB");
  }

  /**
   * Synthetic zigzags, as short as a simplified drawing's strokes, since each stroke costs extra.
   */
  private static Path largestTable(Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("page,stroke,x,y\n");
      for (int i = 0; i < Limits.DOCUMENT_SAMPLES; i++) {
        int stroke = i / SAMPLES_PER_STROKE;
        int row = stroke % STROKES_PER_PAGE;
        out.write(
            stroke / STROKES_PER_PAGE
                + ","
                + row
                + ","
                + i % SAMPLES_PER_STROKE
                + ","
                + (row + i % 2) % 10
                + "\n");
      }
    }
    return file;
  }

  private static double statusMb(String field) throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(each -> each.startsWith(field))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
  }
}
