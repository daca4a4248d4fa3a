package inkspline.format.inkml;

import inkspline.format.syntax.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * The elements in force for a trace; null stands for the specification's default.
 *
 * <p>Elements compare by identity, so a context is a cheap key.
 */
record Context(
    @Nullable XmlElement traceFormat,
    @Nullable XmlElement inkSource,
    @Nullable XmlElement canvasTransform,
    @Nullable XmlElement timestamp,
    @Nullable XmlElement brush) {
  static final Context DEFAULT = new Context(null, null, null, null, null);

  /** This context with another element of some kind. One of any other kind changes nothing. */
  Context with(String kind, @Nullable XmlElement part) {
    return new Context(
        kind.equals("traceFormat") ? part : traceFormat,
        kind.equals("inkSource") ? part : inkSource,
        kind.equals("canvasTransform") ? part : canvasTransform,
        kind.equals("timestamp") ? part : timestamp,
        kind.equals("brush") ? part : brush);
  }
}
