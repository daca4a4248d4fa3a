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
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;

/** The whole of {@code trace}, from a picture to fitted strokes. */
public final class TraceBench {
  private static final String LANTING = "永和九年歲在癸丑暮春之初會于會稽山陰之蘭亭脩禊事";

  private TraceBench() {}

  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    lanting(report);
    kanji(report);
    for (String set : List.of("words", "sentences")) {
      Agreement found = Agreement.NONE;
      Agreement covered = Agreement.NONE;
      List<Page> pages = SharedInk.corpus(set).pages();
      for (int i = 0; i < pages.size(); i += pages.size() / 20) {
        Photograph photograph = Photograph.of(pages.get(i), setup(i));
        List<CentreLine> lines = Traces.linesOf(Traces.of(photograph.image(), ""));
        found = found.plus(TraceJudge.near(lines, photograph.truth(), photograph.penWidth()));
        covered = covered.plus(TraceJudge.near(photograph.truth(), lines, photograph.penWidth()));
      }
      agreement(report, set, found, covered);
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

  private static void agreement(Report report, String name, Agreement found, Agreement covered) {
    report.atLeast(name + ": traced line near the true one", 100 * found.fraction(), "%", 95);
    report.atLeast(name + ": true line near the traced one", 100 * covered.fraction(), "%", 95);
  }

  private static void kanji(Report report) throws Exception {
    List<Page> labelled = InkFiles.open(SharedInk.path("labelled/kanji.csv.gz")).document().pages();
    List<Page> pages = SharedInk.corpus("kanji").pages();
    Agreement[] agreements = {Agreement.NONE, Agreement.NONE, Agreement.NONE, Agreement.NONE};
    int count = 0;
    int counted = 0;
    Map<BuiltInModels, Integer> ordered = new EnumMap<>(BuiltInModels.class);
    for (int i = 0; i < pages.size(); i += 3, count++) {
      Photograph photograph = Photograph.of(pages.get(i), setup(i));
      List<CentreLine> truth = photograph.truth();
      Scan scan = Traces.scan(photograph.image());
      List<CentreLine> free =
          Traces.linesOf(
              Traces.trace(scan, new Transcript("", false), BuiltInModels.CHINESE, false)
                  .document());
      counted += free.size() == truth.size() ? 1 : 0;
      List<CentreLine> fitted = free;
      for (BuiltInModels first : BuiltInModels.values()) {
        fitted =
            Traces.linesOf(
                Traces.trace(scan, new Transcript(labelled.get(i).label(), false), first, false)
                    .document());
        ordered.merge(
            first,
            TraceJudge.isSameWriting(fitted, truth, photograph.penWidth()) ? 1 : 0,
            Integer::sum);
      }
      List<List<CentreLine>> pairs =
          List.of(free, truth, truth, free, fitted, truth, truth, fitted);
      Arrays.setAll(
          agreements,
          k ->
              agreements[k].plus(
                  TraceJudge.near(pairs.get(2 * k), pairs.get(2 * k + 1), photograph.penWidth())));
    }
    agreement(report, "kanji", agreements[0], agreements[1]);
    report.atLeast(
        "kanji: the right number of strokes, of " + count, 100.0 * counted / count, "%", 60);
    agreement(report, "kanji with text", agreements[2], agreements[3]);
    for (BuiltInModels first : BuiltInModels.values()) {
      report.atLeast(
          "kanji with text, " + first + " models first: every stroke right",
          100.0 * ordered.get(first) / count,
          "%",
          90);
    }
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
