package inkspline.brush.kai;

import inkspline.brush.kai.StrokeMemo.Reading;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Shapes a page's kai strokes character by character, and leaves other scripts to the plain brush.
 */
final class PageShaper {
  /** On a page of small writing the brush is limited, softly, to this fraction of a character. */
  private static final double MAX_WIDTH = 1 / 8.5;

  /** A character that has its page to itself may be bolder. */
  private static final double MAX_LONE_WIDTH = 1 / 5.0;

  /** This few strokes may only begin a character, and set no limit; it then fades in quickly. */
  private static final double FEW_STROKES = 3;

  /** A form's body is about this many widths wide, and so is an unknown stroke among forms. */
  private static final double BODY_WIDTH = 0.7;

  /** The ratio of the presets' widths, brush to kai: small letters come out as under that brush. */
  private static final double LETTER_WIDTH = 0.36;

  /** Larger ones may be this fraction of their shorter side wide, up to the style's width. */
  private static final double LARGE_LETTER_WIDTH = 0.1;

  /** A known stroke this many times as large as any letter beside it belongs to a character. */
  private static final double SURE_SIZE = 2.5;

  /** A stroke this many times as long as it is large curls as letters do. */
  private static final double CURLY = 2.2;

  /** So many strokes, all known, are a character whatever stands beside them. */
  private static final int SURE_STROKES = 3;

  private final Map<CentreLine, Stroke> strokes = new HashMap<>();
  private final Map<CentreLine, Reading> readings = new HashMap<>();
  private final List<List<CentreLine>> characters;

  private PageShaper(Page page) {
    List<CentreLine> lines = new ArrayList<>();
    for (Stroke stroke : page.strokes()) {
      // Parts that an eraser left are brush strokes, and still crowd their character.
      if (isKai(stroke) || stroke.style().tip() == Style.Tip.BRUSH) {
        CentreLine line = StrokeMemo.of(stroke).line;
        lines.add(line);
        strokes.put(line, stroke);
      }
    }
    characters = Characters.of(lines);
    double typicalSize = Characters.typicalSize(characters);
    double maxWidth = characters.size() == 1 ? MAX_LONE_WIDTH : MAX_WIDTH;
    double allowance = StrictMath.pow(FEW_STROKES / lines.size(), 4);
    for (List<CentreLine> character : characters) {
      double size = Math.max(typicalSize, Characters.bounds(character).longerSide());
      for (CentreLine line : character) {
        Stroke stroke = strokeOf(line);
        if (isKai(stroke)) {
          double full = stroke.style().width();
          double width = limited(full, maxWidth * size + allowance * full);
          readings.put(line, StrokeMemo.of(stroke).read(character, width));
        }
      }
    }
  }

  /** Shapes a page that has at least one kai stroke. */
  static Page shape(Page page) {
    PageShaper shaper = new PageShaper(page);
    Map<CentreLine, Stroke> inked = new HashMap<>();
    IntStream.range(0, shaper.characters.size()).forEach(i -> shaper.ink(i, inked));
    return page.mapStrokes(
        stroke ->
            isKai(stroke) ? Objects.requireNonNull(inked.get(StrokeMemo.of(stroke).line)) : stroke);
  }

  static boolean isKai(Stroke stroke) {
    return stroke.style().tip() == Style.Tip.KAI;
  }

  /** The plain brush's width for a stroke of a letter, a word or a scribble that fills a box. */
  static double letterWidth(Stroke stroke, Box box) {
    double width = stroke.style().width();
    double large = LARGE_LETTER_WIDTH * shorterSide(box);
    return Math.min(width, Math.max(LETTER_WIDTH * width, large));
  }

  private void ink(int index, Map<CentreLine, Stroke> inked) {
    List<CentreLine> character = characters.get(index);
    Box box = Characters.bounds(character);
    boolean otherScript = isOtherScript(index, box);
    for (CentreLine line : character) {
      Reading reading = readings.get(line);
      if (reading == null) {
        continue;
      }
      Stroke stroke = strokeOf(line);
      StrokeMemo memo = StrokeMemo.of(stroke);
      if (otherScript) {
        inked.put(line, memo.plain(stroke, letterWidth(stroke, box)));
      } else if (reading.parse().isEmpty()) {
        boolean curly = line.length() > CURLY * line.bounds().longerSide();
        double body = BODY_WIDTH * reading.around().width();
        inked.put(line, memo.plain(stroke, curly ? letterWidth(stroke, line.bounds()) : body));
      } else {
        inked.put(line, memo.formed(stroke, reading));
      }
    }
  }

  /** Whether most of the ink of a group and its close neighbours is unknown, as in a Latin word. */
  private boolean isOtherScript(int index, Box box) {
    List<CentreLine> own = characters.get(index);
    if (own.size() >= SURE_STROKES && own.stream().noneMatch(this::isUnknown)) {
      return false;
    }
    List<CentreLine> near = new ArrayList<>(own);
    for (int i = index - 1; i <= index + 1; i += 2) {
      if (i >= 0 && i < characters.size()) {
        Box other = Characters.bounds(characters.get(i));
        if (other.intersects(box.grownBy(other.longerSide()))) {
          near.addAll(characters.get(i));
        }
      }
    }
    double letterSize =
        near.stream()
            .filter(this::isUnknown)
            .mapToDouble(line -> shorterSide(line.bounds()))
            .max()
            .orElse(0);
    boolean signed =
        own.stream()
            .anyMatch(
                line -> !isUnknown(line) && line.bounds().longerSide() > SURE_SIZE * letterSize);
    return !signed && (isMostlyUnknown(own) || isMostlyUnknown(near));
  }

  private boolean isMostlyUnknown(List<CentreLine> lines) {
    return lines.stream().mapToDouble(line -> (isUnknown(line) ? 1 : -1) * line.length()).sum() > 0;
  }

  private boolean isUnknown(CentreLine line) {
    Reading reading = readings.get(line);
    return reading != null && reading.parse().isEmpty();
  }

  private static double shorterSide(Box box) {
    return Math.min(box.width(), box.height());
  }

  private Stroke strokeOf(CentreLine line) {
    return Objects.requireNonNull(strokes.get(line));
  }

  /** Beyond the limit a width grows as its fourth root. */
  private static double limited(double width, double limit) {
    return width <= limit
        ? width
        : width * Surroundings.roundedRatio(StrictMath.pow(limit / width, 0.75));
  }
}
