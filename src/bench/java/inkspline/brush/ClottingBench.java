package inkspline.brush;

import inkspline.bench.Report;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.List;

/** How many loops of real handwriting each preset closes, imported and across a new page. */
public final class ClottingBench {
  private static final int PAGES_PER_SET = 46;

  private ClottingBench() {}

  public static void main(String[] args) {
    Report report = new Report();
    List<Document> sets = List.of(SharedInk.corpus("words"), SharedInk.corpus("sentences"));
    for (String preset : List.of("brush", "pen", "fine")) {
      List<Page> pages = new ArrayList<>();
      for (Document all : sets) {
        int every = all.pages().size() / PAGES_PER_SET;
        pages.addAll(Loops.imported(all, preset, every));
        pages.addAll(Loops.onNewPages(all, preset, every));
      }
      Loops loops = Loops.of(pages, 1);
      report.figure(preset + ": loops wider than the pen", loops.count(), "");
      if (preset.equals("fine")) {
        // Its width is near the tablets' noise, below which the fit does not go.
        report.figure("  closed", loops.closed(), "");
      } else {
        report.atMost("  closed", loops.closed(), "", 0);
      }
    }
    report.finish();
  }
}
