package inkspline.format;

import static inkspline.bench.Meters.cpuMs;

import com.sun.management.ThreadMXBean;
import inkspline.bench.Report;
import inkspline.fit.DocumentFitter;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.OutputFormat;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * What every output format costs for one synthetic stroke of 20,000 samples, over one of 2,000 in
 * the same square. Arguments, if any, are the extensions to measure.
 */
public final class OutputsBench {
  private static final int SMALL = 2000;
  private static final int TIMES = 10;

  /** Linear work gives 10, and quadratic 100. The rest is room for logarithms and noise. */
  private static final double MOST_RATIO = 25;

  /** Shorter times are the clock's and the compiler's noise. */
  private static final double LEAST_MS = 20;

  private static final Style PEN = Style.DEFAULT.withTip(Style.Tip.PEN).withWidth(2);

  private record Kind(String name, IntFunction<Samples> samples) {}

  private record Cost(double ms, double allocatedMb) {}

  private OutputsBench() {}

  public static void main(String[] args) throws IOException {
    // Parallel streams then run on this thread, whose time and allocation are measured.
    System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
    Report report = new Report();
    for (Kind kind :
        List.of(
            new Kind("scribble", OutputsBench::scribble),
            new Kind("hatching", OutputsBench::hatching),
            new Kind("resting pen", OutputsBench::resting))) {
      Document small = fitted(kind.samples.apply(SMALL));
      Document large = fitted(kind.samples.apply(TIMES * SMALL));
      for (OutputFormat format : OutputFormats.ALL) {
        String extension = format.extension();
        if (args.length == 0 || List.of(args).contains(extension)) {
          cost(small, extension);
          Cost one = cost(small, extension);
          Cost ten = cost(large, extension);
          String what = kind.name + " to " + extension;
          report.figure(what + ", 20,000 samples", ten.ms / 1000, "s CPU");
          report.atMost(
              "  time over 2,000's", ten.ms / Math.max(LEAST_MS, one.ms), "x", MOST_RATIO);
          report.atMost("  memory allocated", ten.allocatedMb / one.allocatedMb, "x", MOST_RATIO);
        }
      }
    }
    report.finish();
  }

  private static Cost cost(Document document, String extension) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    double start = cpuMs();
    InkFiles.toBytes(document, extension, ExportOptions.DEFAULT);
    return new Cost(cpuMs() - start, (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }

  private static Document fitted(Samples samples) {
    // The frame keeps a resting pen from being enlarged to fill the picture. Fonts need a label.
    Samples frame = Samples.of(new double[] {0, 100}, new double[] {100, 100}, null, null);
    Page page =
        Page.of(List.of(Stroke.recorded(samples, PEN), Stroke.recorded(frame, PEN))).withLabel("a");
    return DocumentFitter.fit(Document.of(List.of(page)), FitSettings.bounded(0.25), Progress.NONE);
  }

  private static Samples scribble(int count) {
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i < count; i++) {
      double x = 50 + 30 * Math.sin(0.071 * i) + 20 * Math.sin(0.0173 * i);
      double y = 50 + 30 * Math.cos(0.083 * i) + 15 * Math.sin(0.0119 * i);
      samples.add(x, y, 5 * i, 0.6 + 0.3 * Math.sin(0.02 * i));
    }
    return samples.build();
  }

  private static Samples hatching(int count) {
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i < count; i++) {
      double swing = 25 * Math.sin(0.15 * i);
      samples.add(25 + 50.0 * i / count + swing, 50 - swing, 5 * i, 0.7);
    }
    return samples.build();
  }

  private static Samples resting(int count) {
    Random random = new Random(1);
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i < count; i++) {
      double x = 50 + 0.15 * random.nextGaussian();
      samples.add(x, 50 + 0.15 * random.nextGaussian(), 5 * i, 0.6 + 0.05 * random.nextDouble());
    }
    return samples.build();
  }
}
