package inkspline.format.mesh;

import java.util.List;

/**
 * Something about a print that its maker should know first.
 *
 * @param note says it, with the remedy, in one line of English for {@code Export.note}
 * @param figures what the note holds, for saying it in other words; each kind lists its own
 */
public record Finding(Kind kind, String note, List<?> figures) {
  /** What was found. Lengths are in millimetres. */
  public enum Kind {
    /** Strokes are thinner than a nozzle: how many, the least width, and a size that cures it. */
    THIN,
    /** The same, where no size would: how many, and the least width. */
    HAIRLINE,
    /** Strokes may be missing from the mesh: how many. */
    MISSING,
    /** The writing is only a few layers high: its typical relief, and a relief that cures it. */
    SHALLOW,
    /** The print is not in one piece: how many there are, and a plate that joins them. */
    LOOSE,
    /** Gaps on a seal will close: how many. */
    GAPS,
    /** A seal has far too much writing: on how many pages, and the size of its face. */
    CROWDED,
    /** A seal's grip was made higher than asked: its height. */
    GRIP,
    /** A page's characters could not be set one by one: their text. */
    UNDIVIDED,
    /** Characters were told apart by their places alone: how many. */
    GUESSED,
    /** Rows were broken between words that were told apart by their gaps alone. */
    BROKEN
  }
}
