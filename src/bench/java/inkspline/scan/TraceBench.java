package inkspline.scan;

import com.sun.management.OperatingSystemMXBean;
import inkspline.bench.Report;
import inkspline.brush.Pixels;
import inkspline.edit.trace.CentreLine;
import inkspline.format.InkFiles;
import inkspline.format.tracing.TracingPictures;
import inkspline.ink.Page;
import inkspline.ink.Tracing;
import inkspline.practice.model.BuiltInModels;
import inkspline.scan.layout.Transcript;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import inkspline.testing.TraceJudge.Agreement;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import javax.imageio.ImageIO;

/** The whole of {@code trace}, from a picture to fitted strokes. */
public final class TraceBench {
  private static final String LANTING = "永和九年歲在癸丑暮春之初會于會稽山陰之蘭亭脩禊事";

  private static final int PAGES_A_WRITER = 250;

  /** The lesser figures are taken on every so many pages; this meets all 50 characters. */
  private static final int SAMPLE_INTERVAL = 3;

  private record Trial(List<CentreLine> lines, List<CentreLine> truth, double pen) {
    static Trial of(Photograph photograph, Scan scan, String text, BuiltInModels first) {
      return new Trial(
          Traces.linesOf(Traces.trace(scan, new Transcript(text, false), first, false).document()),
          photograph.truth(),
          photograph.penWidth());
    }
  }

  private TraceBench() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    lanting(report);
    kanji(report);
    for (String set : List.of("words", "sentences")) {
      List<Trial> trials = new ArrayList<>();
      List<Page> pages = SharedInk.corpus(set).pages();
      for (int i = 0; i < pages.size(); i += pages.size() / 20) {
        Photograph photograph = Photograph.of(pages.get(i), setup(i));
        trials.add(
            Trial.of(photograph, Traces.scan(photograph.image()), "", BuiltInModels.CHINESE));
      }
      agreement(report, set, trials);
    }
    megapixels(report);
    report.finish();
  }

  /** Writing of 120 to 240 px, a pen of 2.5% to 4.5% of that, uneven light and a small turn. */
  private static Photograph.Setup setup(int seed) {
    Random random = new Random(seed * 7919L);
    double scale = 1.2 + 1.2 * random.nextDouble();
    return Photograph.Setup.of(scale, scale * (2.5 + 2 * random.nextDouble()))
        .withShadow(0.3)
        .withTurn(6 * random.nextDouble() - 3)
        .withSeed(seed);
  }

  private static void agreement(Report report, String name, List<Trial> trials) {
    Agreement found = Agreement.NONE;
    Agreement covered = Agreement.NONE;
    for (Trial trial : trials) {
      found = found.plus(TraceJudge.near(trial.lines(), trial.truth(), trial.pen()));
      covered = covered.plus(TraceJudge.near(trial.truth(), trial.lines(), trial.pen()));
    }
    report.atLeast(name + ": traced line near the true one", 100 * found.fraction(), "%", 95);
    report.atLeast(name + ": true line near the traced one", 100 * covered.fraction(), "%", 95);
  }

  private static void kanji(Report report) throws Exception {
    writer(report, "first writer (tuned on)", 0);
    writer(report, "second writer (held out)", PAGES_A_WRITER);
  }

  private static void writer(Report report, String name, int firstPage) throws Exception {
    List<Page> labelled = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    List<Page> pages = SharedInk.corpus("kanji").pages();
    List<Trial> free = new ArrayList<>();
    List<Trial> japanese = new ArrayList<>();
    List<Trial> chinese = new ArrayList<>();
    for (int i = firstPage; i < firstPage + PAGES_A_WRITER; i++) {
      Photograph photograph = Photograph.of(pages.get(i), setup(i));
      Scan scan = Traces.scan(photograph.image());
      String text = labelled.get(i).label();
      japanese.add(Trial.of(photograph, scan, text, BuiltInModels.JAPANESE));
      if (i % SAMPLE_INTERVAL == 0) {
        free.add(Trial.of(photograph, scan, "", BuiltInModels.CHINESE));
        chinese.add(Trial.of(photograph, scan, text, BuiltInModels.CHINESE));
      }
    }
    System.out.println("Kanji of the " + name + ":");
    agreement(report, "no text", free);
    report.atLeast(
        "no text: the right number of strokes, of " + free.size(),
        percent(free, t -> t.lines().size() == t.truth().size()),
        "%",
        60);
    agreement(report, "with text", japanese);
    order(report, "Japanese models first", japanese);
    order(report, "Chinese models first", chinese);
  }

  private static void order(Report report, String name, List<Trial> trials) {
    report.atLeast(
        name + ": in order and direction, of " + trials.size(),
        percent(trials, t -> TraceJudge.isInOrder(t.lines(), t.truth(), t.pen())),
        "%",
        90);
    report.atLeast(
        name + ": every stroke right, end to end",
        percent(trials, t -> TraceJudge.isSameWriting(t.lines(), t.truth(), t.pen())),
        "%",
        90);
  }

  private static double percent(List<Trial> trials, Predicate<Trial> holds) {
    return 100.0 * trials.stream().filter(holds).count() / trials.size();
  }

  /** The ink is the pixels darker than 80 of 255; pixels that are a seal's red do not count. */
  private static void lanting(Report report) throws Exception {
    BufferedImage scroll = ImageIO.read(SharedInk.path("scans/lanting.jpg").toFile());
    Page page =
        Traces.trace(
                Traces.scan(scroll), new Transcript(LANTING, true), BuiltInModels.CHINESE, false)
            .document()
            .pages()
            .get(0);
    BufferedImage redrawn = Pixels.of(page.strokes(), page.frame(), scroll.getWidth());
    int both = 0;
    int either = 0;
    for (int y = 0; y < scroll.getHeight(); y++) {
      for (int x = 0; x < scroll.getWidth(); x++) {
        Color colour = new Color(scroll.getRGB(x, y));
        if (colour.getRed() - colour.getGreen() < 45) {
          boolean ink =
              0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 80;
          boolean drawn = Pixels.darkness(redrawn, x, y) > 0.5;
          both += ink && drawn ? 1 : 0;
          either += ink || drawn ? 1 : 0;
        }
      }
    }
    report.atLeast(
        "lanting.jpg with its text: overlap outside the seals", (double) both / either, "", 0.88);
  }

  private static void megapixels(Report report) throws Exception {
    List<Page> all = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    Random random = new Random(1);
    SyntheticPage page =
        new SyntheticPage(
            random.ints(48, 0, all.size()).mapToObj(all::get).toList(), 9, false, 0.25, random);
    BufferedImage unit = page.photograph(Photograph.Setup.of(1, 4)).image();
    for (String text : List.of("", String.join("", page.labels()))) {
      double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int size = 0; size < 2; size++) {
        double scale = Math.sqrt((size == 0 ? 1.2e6 : 12e6) / unit.getWidth() / unit.getHeight());
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(
            page.photograph(Photograph.Setup.of(scale, 4 * scale).withShadow(0.3)).image(),
            "jpeg",
            jpeg);
        for (int round = 0; round < 3; round++) {
          double start = processMs();
          Traces.of(
              TracingPictures.decode(new Tracing.Picture(jpeg.toByteArray()), Scan.WORKING_SIZE),
              text);
          least[size] = Math.min(least[size], processMs() - start);
        }
      }
      String name = "48 kanji " + (text.isEmpty() ? "without" : "with") + " text: ";
      report.figure(name + "CPU at 12 megapixels", least[1] / 1000, "s");
      report.atMost(name + "that over 1.2 megapixels", least[1] / least[0], "times", 10);
    }
  }

  private static double processMs() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e6;
  }
}
