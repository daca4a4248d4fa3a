package inkspline.format;

import static inkspline.bench.Meters.heapMb;

import com.sun.management.ThreadMXBean;
import inkspline.bench.Report;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reading ten times the corpus against reading it once, for each format that can hold it. */
public final class ReadingBench {
  private static final int TIMES = 10;
  private static final int ROUNDS = 3;
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double nanos, double allocated, double kept) {
    Cost orQuicker(Cost other) {
      return other.nanos < nanos ? other : this;
    }
  }

  private ReadingBench() {}

  public static void main(String[] args) throws IOException {
    List<Page> pages = new ArrayList<>();
    SharedInk.CORPUS_SETS.forEach(set -> pages.addAll(SharedInk.corpus(set).pages()));
    Document once = Document.of(pages);
    Document many =
        Document.of(Collections.nCopies(TIMES, pages).stream().flatMap(List::stream).toList());
    long samples = once.strokes().mapToLong(stroke -> stroke.samples().size()).sum();
    Report report = new Report();
    for (String extension : List.of("csv", "ink", "inkml", "xopp")) {
      Path small = Files.createTempFile("once", "." + extension);
      Path large = Files.createTempFile("many", "." + extension);
      try {
        InkFiles.save(once, small);
        InkFiles.save(many, large);
        Cost one = cost(small, TIMES);
        Cost ten = cost(large, 1);
        // The first round also pays for compiling.
        for (int round = 1; round < ROUNDS; round++) {
          one = one.orQuicker(cost(small, TIMES));
          ten = ten.orQuicker(cost(large, 1));
        }
        report.figure(extension + ": samples read a second", 1e3 * samples / one.nanos, "million");
        report.atMost(extension + ": time at 10 corpora, over 1", ten.nanos / one.nanos, "x", 13);
        report.atMost(
            extension + ": bytes allocated, likewise", ten.allocated / one.allocated, "x", 11);
        report.atMost(extension + ": bytes kept, likewise", ten.kept / one.kept, "x", 11);
      } finally {
        Files.delete(small);
        Files.delete(large);
      }
    }
    report.finish();
  }

  /**
   * The mean of some readings. User time: only a large one waits for the kernel to grow the heap.
   */
  private static Cost cost(Path file, int readings) throws IOException {
    double before = heapMb();
    long allocated = THREAD.getCurrentThreadAllocatedBytes();
    long start = THREAD.getCurrentThreadUserTime();
    Document document = null;
    for (int i = 0; i < readings; i++) {
      document = InkFiles.open(file).document();
    }
    double nanos = THREAD.getCurrentThreadUserTime() - start;
    allocated = THREAD.getCurrentThreadAllocatedBytes() - allocated;
    double kept = heapMb() - before;
    Reference.reachabilityFence(document);
    return new Cost(nanos / readings, (double) allocated / readings, kept);
  }
}
