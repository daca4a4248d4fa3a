package inkspline.format;

import static inkspline.bench.Meters.cpuMs;

import inkspline.bench.Report;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How long a file just past a limit takes to be refused by name, in a 1 GB heap. */
public final class RefusalBench {
  private static final int STROKE = 1000;
  private static final int STROKES = 20_001;
  private static final String SAMPLES = "20 million samples";

  /** A file that is a head and then one part many times. */
  private record Case(String name, String head, String part, int times, String limit) {}

  private RefusalBench() {}

  public static void main(String[] args) throws IOException {
    Report report = new Report();

    Path file = Files.createTempFile("refusal", "");
    try {
      for (Case each : cases()) {
        try (Writer out = Files.newBufferedWriter(file)) {
          out.write(each.head);
          for (int i = 0; i < each.times; i++) {
            out.write(each.part);
          }
        }
        double start = cpuMs();
        String refusal = refusalOf(file);
        double seconds = (cpuMs() - start) / 1000;
        if (!refusal.contains(each.limit)) {
          throw new IllegalStateException(each.name + ": " + refusal);
        }
        String size = " (" + (Files.size(file) >> 20) + " MB)";
        report.atMost(each.name + " past " + each.limit + size, seconds, "s of CPU", 5);
      }
    } finally {
      Files.delete(file);
    }
    report.finish();
  }

  /** Numbers are short, or the limit on a file's size would come first; Tegaki's always does. */
  private static List<Case> cases() {
    String rows = "1,12,67,5,1\n".repeat(STROKE / 2);
    String loose = "123\t678\t512\n".repeat(STROKE) + "0\t0\t0\n";
    String list = "[" + "123.4,".repeat(STROKE - 1) + "1]";
    String ink = "{\"format\":\"inkspline\",\"version\":1,\"pages\":[{\"strokes\":[";
    String notebook = "<xournal><page width='9' height='9'><layer>";
    String pairs = "123.4 678.9 ".repeat(STROKE);
    String dot = "<stroke><point x='123' y='678'/></stroke>";
    return List.of(
        new Case("CSV", "stroke,x,y,t,p\n", rows + rows.replace("1,1", "2,1"), STROKES, SAMPLES),
        new Case("A table without ids", "x\ty\tp\n", loose, STROKES, SAMPLES),
        new Case("CSV", "stroke,x,y\n", "1,1,2\n2,1,2\n", 5_000_000, "2 million strokes"),
        new Case(
            ".ink",
            ink,
            "{\"samples\":{\"x\":" + list + ",\"y\":" + list + "}},",
            STROKES,
            SAMPLES),
        new Case(
            "InkML",
            "<ink>",
            "<trace>" + "123.4 678.9,".repeat(STROKE) + "</trace>",
            STROKES,
            SAMPLES),
        new Case("InkML", "<ink>", "<trace>1 2</trace>", 5_000_000, "2 million strokes"),
        new Case("Xournal", notebook, "<stroke>" + pairs + "</stroke>", STROKES, SAMPLES),
        new Case("UNIPEN", "", ".PEN_DOWN\n" + "123 678\n".repeat(STROKE), STROKES, SAMPLES),
        new Case("Tegaki", "<character><strokes>", dot, 5_000_000, "2 million strokes"));
  }

  private static String refusalOf(Path file) {
    try {
      return "opened, with " + InkFiles.open(file).document().pages().size() + " pages";
    } catch (FileException e) {
      return e.reason();
    }
  }
}
