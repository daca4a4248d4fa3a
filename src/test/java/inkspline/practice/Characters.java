package inkspline.practice;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Stream;

/** Synthetic characters in a square of side 100, for tests that need no packed models. */
public final class Characters {
  public static final List<StrokePath> YONG =
      paths(
          "44 10, 54 19",
          "30 35, 52 31, 52 88, 42 83",
          "12 54, 36 49, 28 66, 14 80",
          "76 33, 56 48",
          "54 48, 70 65, 88 76");
  public static final List<StrokePath> TU = paths("28 45, 72 43", "50 15, 50 80", "10 82, 90 80");
  public static final List<StrokePath> SHI = paths("10 45, 90 43", "50 15, 50 80", "28 82, 72 80");
  public static final List<StrokePath> KOU =
      paths("22 28, 28 78", "24 30, 78 27, 72 76", "29 73, 73 71");

  /** A hand of 永, 土, 士 and 口. */
  public static final Document HAND =
      Document.of(List.of(page("永", YONG), page("土", TU), page("士", SHI), page("口", KOU)));

  private Characters() {}

  /** Strokes written as "x y, x y". */
  public static List<StrokePath> paths(String... strokes) {
    return Stream.of(strokes)
        .map(text -> Stream.of(text.split(",? ")).mapToDouble(Double::parseDouble).toArray())
        .map(StrokePath::through)
        .toList();
  }

  public static Page page(String label, List<StrokePath> strokes) {
    Style pen = Style.uniform(Style.Tip.PEN, Style.INK_BLACK, 3);
    return Page.of(strokes.stream().map(path -> Stroke.recorded(path.toSamples(), pen)).toList())
        .withLabel(label);
  }

  public static List<StrokePath> transformed(List<StrokePath> strokes, AffineTransform transform) {
    return strokes.stream().map(path -> path.transformed(transform)).toList();
  }

  /** A packed set. The test is skipped where the build has none. */
  public static Models packed(BuiltInModels set) {
    assumeTrue(set.load().isPresent(), "needs the stroke models; run bin/models.sh");
    return set.load().orElseThrow();
  }
}
