package inkspline.brush.kai;

import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.WritingSize;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays regular script over strokes whose tip is {@link Style.Tip#KAI}.
 *
 * <p>A stroke's form depends on the rest of its character, so a page is shaped as a whole before it
 * is drawn or modelled. What is stored stays as it was written. The results are the same on every
 * machine, and the methods are thread-safe.
 */
public final class Kai {
  private static final WeakIdentityCache<Stroke, Memo> MEMOS = new WeakIdentityCache<>();

  private Kai() {}

  /**
   * The page as it is inked: each kai stroke is replaced, at its index, by an ordinary one, which
   * has other knots and keeps the samples and times. A page without kai is returned as it is.
   *
   * <p>A replacement keeps its identity from call to call until its stroke or its character
   * changes, so outlines and meshes can be cached by it.
   */
  public static Page shape(Page page) {
    if (page.strokes().stream().noneMatch(Kai::isKai)) {
      return page;
    }
    // Parts that an eraser left are brush strokes, and still crowd their character.
    List<CentreLine> lines =
        page.strokes().stream()
            .filter(stroke -> isKai(stroke) || stroke.style().tip() == Style.Tip.BRUSH)
            .map(stroke -> memo(stroke).line)
            .toList();
    Map<CentreLine, List<CentreLine>> characters = new HashMap<>();
    for (List<CentreLine> character : Characters.of(lines)) {
      character.forEach(line -> characters.put(line, character));
    }
    return page.mapStrokes(
        stroke -> {
          if (!isKai(stroke)) {
            return stroke;
          }
          Memo memo = memo(stroke);
          return memo.shaped(stroke, Objects.requireNonNull(characters.get(memo.line)));
        });
  }

  /** The form of a kai stroke that has no character around it. */
  public static KaiForm alone(Stroke stroke) {
    CentreLine line = memo(stroke).line;
    return StrokeShaper.shape(
        stroke, line, Surroundings.of(line, List.of(line), stroke.style().width()));
  }

  /** The longer side of a typical character, to choose a width by. Always above 0. */
  public static double characterSize(Document document) {
    double[] sizes =
        document.pages().stream()
            .filter(page -> !page.strokes().isEmpty())
            .map(page -> page.strokes().stream().map(Kai::centreLine).toList())
            .flatMap(lines -> Characters.of(lines).stream())
            .mapToDouble(character -> Characters.bounds(character).longerSide())
            .filter(size -> size > 0)
            .toArray();
    return sizes.length == 0 ? WritingSize.of(document) : Ranks.median(sizes);
  }

  private static boolean isKai(Stroke stroke) {
    return stroke.style().tip() == Style.Tip.KAI;
  }

  private static CentreLine centreLine(Stroke stroke) {
    return new CentreLine(StrokeShaper.source(stroke).curve());
  }

  private static Memo memo(Stroke stroke) {
    return MEMOS.get(stroke, key -> new Memo(centreLine(key)));
  }

  /** A stroke's centre line, and its latest form with what that was made from. */
  private static final class Memo {
    final CentreLine line;
    private List<CentreLine> character = List.of();
    private @Nullable Surroundings around;
    private @Nullable Stroke shaped;

    Memo(CentreLine line) {
      this.line = line;
    }

    synchronized Stroke shaped(Stroke stroke, List<CentreLine> newCharacter) {
      if (!newCharacter.equals(character)) {
        Surroundings now = Surroundings.of(line, newCharacter, stroke.style().width());
        if (!now.equals(around)) {
          shaped = StrokeShaper.shape(stroke, line, now).stroke();
        }
        around = now;
        character = newCharacter;
      }
      return Objects.requireNonNull(shaped);
    }
  }
}
