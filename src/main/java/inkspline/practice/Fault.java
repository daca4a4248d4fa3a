package inkspline.practice;

import java.text.MessageFormat;
import java.util.Locale;

/**
 * One thing that is wrong with a written character. Strokes are numbered from 1.
 *
 * @param stroke as written; the model's if it is missing; 0 for the character as a whole
 * @param modelStroke the model's stroke that it stands for, or 0
 */
public record Fault(Reason reason, int stroke, int modelStroke) {
  /** The kinds that the command line names. */
  public enum Kind {
    ORDER,
    DIRECTION,
    MISSING,
    EXTRA,
    JOINED,
    SHAPE,
    POSITION,
    NO_MODEL
  }

  /** What exactly is wrong. In a text, {0} is the stroke and {1} the model's. */
  public enum Reason {
    OUT_OF_ORDER(Kind.ORDER, "stroke {0} is out of order: it is stroke {1} of the model"),
    BACKWARDS(Kind.DIRECTION, "stroke {0} is written backwards: start at its other end"),
    MISSING(Kind.MISSING, "stroke {1} of the model is missing"),
    EXTRA(Kind.EXTRA, "stroke {0} is not in the model"),
    BROKEN(Kind.EXTRA, "stroke {0} continues the one before it: do not lift the pen"),
    JOINED(Kind.JOINED, "stroke {0} runs on: lift the pen after stroke {1} of the model"),
    MISSHAPEN(Kind.SHAPE, "stroke {0} has the wrong shape"),
    TOO_LONG(Kind.SHAPE, "stroke {0} is too long"),
    TOO_SHORT(Kind.SHAPE, "stroke {0} is too short"),
    UNLIKE(Kind.SHAPE, "the writing does not look like the model"),
    TOO_HIGH(Kind.POSITION, "stroke {0} is too high"),
    TOO_LOW(Kind.POSITION, "stroke {0} is too low"),
    TOO_FAR_LEFT(Kind.POSITION, "stroke {0} is too far left"),
    TOO_FAR_RIGHT(Kind.POSITION, "stroke {0} is too far right"),
    NO_MODEL(Kind.NO_MODEL, "there is no model for the label"),
    NO_LABEL(Kind.NO_MODEL, "the page has no label to say which character it is");

    private final Kind kind;
    private final String text;

    Reason(Kind kind, String text) {
      this.kind = kind;
      this.text = text;
    }
  }

  public Kind kind() {
    return reason.kind;
  }

  /** In English, without a capital or a full stop. */
  public String message() {
    return new MessageFormat(reason.text, Locale.ROOT).format(new Object[] {stroke, modelStroke});
  }
}
