package inkspline.format.uji;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.text.Decimals;
import inkspline.ink.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page for each line {@code WORD label session}, and a stroke for each line {@code POINTS
 * count # x y x y ...} below it. y points down.
 */
public final class UjiReader {
  private static final Pattern START =
      Pattern.compile("(?m)^WORD .*\\R\\s*+NUMSTROKES \\d++\\s++POINTS \\d++ #");

  /** The two sites' tablets differ; a session's name has its site. */
  private static final double UJI_UNITS_A_MM = 100;

  private static final double UPV_UNITS_A_MM = 152;

  private final InkCollector ink;
  private @Nullable String label;
  private @Nullable Double mmPerUnit;

  private UjiReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return source.head().contains("NUMSTROKES") && START.matcher(source.head()).find();
  }

  public static Contents read(Source source) throws IOException {
    UjiReader reader = new UjiReader(source);
    BufferedReader lines = new BufferedReader(source.text());
    int number = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      reader.line(new StringTokenizer(line), number);
    }
    reader.endPage();
    return Contents.of(SuitedStyle.resolve(reader.ink.finish()));
  }

  private void line(StringTokenizer words, int number) {
    String keyword = next(words);
    if (keyword.equals("WORD")) {
      endPage();
      label = next(words);
      String session = next(words);
      mmPerUnit =
          session.contains("_UJI_")
              ? Double.valueOf(1 / UJI_UNITS_A_MM)
              : session.contains("_UPV_") ? Double.valueOf(1 / UPV_UNITS_A_MM) : null;
    } else if (keyword.equals("POINTS")) {
      ink.attempt(() -> "line " + number, () -> stroke(words));
    }
  }

  private void stroke(StringTokenizer words) {
    double count = Decimals.require("the count", next(words));
    if (!next(words).equals("#") || words.countTokens() != 2 * count) {
      throw new IllegalArgumentException("the stroke has not as many points as it says");
    }
    while (words.hasMoreTokens()) {
      double x = Decimals.require("x", next(words));
      ink.points().add(x, Decimals.require("y", next(words)), Double.NaN, Double.NaN);
    }
    ink.endStroke(SuitedStyle.placeholder(Style.INK_BLACK)).ifPresent(ink::add);
  }

  private void endPage() {
    String written = label;
    if (written != null) {
      ink.endPage(page -> page.withLabel(written).withMmPerUnit(mmPerUnit));
    }
  }

  private static String next(StringTokenizer words) {
    return words.hasMoreTokens() ? words.nextToken() : "";
  }
}
