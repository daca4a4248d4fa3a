package inkspline.brush.kai;

import inkspline.brush.kai.StrokeParser.Parse;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was last worked out for one stroke, kept for as long as the stroke is in use. Each step is
 * redone only when its inputs change, so an unchanged form is the same object. Thread-safe.
 */
final class StrokeMemo {
  private static final WeakIdentityCache<Stroke, StrokeMemo> MEMOS = new WeakIdentityCache<>();

  /** How a stroke reads within its character. */
  record Reading(Surroundings around, Optional<Parse> parse) {}

  final CentreLine line;
  private List<CentreLine> character = List.of();
  private double brushWidth;
  private @Nullable Reading reading;
  private @Nullable Surroundings formedIn;
  private @Nullable Stroke formed;
  private double plainWidth;
  private @Nullable Stroke plain;

  private StrokeMemo(Stroke stroke) {
    line = StrokeShaper.centreLine(stroke);
  }

  static StrokeMemo of(Stroke stroke) {
    return MEMOS.get(stroke, StrokeMemo::new);
  }

  synchronized Reading read(List<CentreLine> newCharacter, double newBrushWidth) {
    if (reading == null || newBrushWidth != brushWidth || !newCharacter.equals(character)) {
      Surroundings around = Surroundings.of(line, newCharacter, newBrushWidth);
      if (reading == null || !around.equals(reading.around)) {
        reading = new Reading(around, StrokeParser.parse(line, around));
      }
      character = newCharacter;
      brushWidth = newBrushWidth;
    }
    return reading;
  }

  /** The stroke in its form; the reading must have a parse. */
  synchronized Stroke formed(Stroke stroke, Reading read) {
    if (!read.around.equals(formedIn)) {
      formed = StrokeShaper.formed(stroke, line, read.parse.orElseThrow(), read.around).stroke();
      formedIn = read.around;
    }
    return Objects.requireNonNull(formed);
  }

  /** The stroke as the plain brush draws it at a width. */
  synchronized Stroke plain(Stroke stroke, double width) {
    if (plain == null || width != plainWidth) {
      plain = StrokeShaper.plain(stroke, width).stroke();
      plainWidth = width;
    }
    return plain;
  }
}
