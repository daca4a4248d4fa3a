package inkspline.format.svg;

import inkspline.format.syntax.XmlElement;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a drawing says that it shows. */
final class Label {
  /** A title deeper than a child of the root names a part of the drawing. */
  private static final int MAX_TITLE_DEPTH = 2;

  /** animCJK's id, such as z27704, and its and Make Me a Hanzi's file names. */
  private static final Pattern CODE_POINT = Pattern.compile("z?(\\d{2,6})(-still)?(\\.svgz?)?");

  private Label() {}

  /** KanjiVG's character, or a title; else empty. */
  static String of(XmlElement root) {
    return find(root, 1);
  }

  /** The character that a stroke-order animation is numbered for; else empty. */
  static String ofAnimation(XmlElement root, @Nullable Path file) {
    String name = file == null ? "" : String.valueOf(file.getFileName());
    Matcher number = CODE_POINT.matcher(root.attribute("id", name));
    int code = number.matches() ? Integer.parseInt(number.group(1)) : 0;
    return Character.isValidCodePoint(code) && Character.isLetterOrDigit(code)
        ? Character.toString(code)
        : root.attribute("data-strokesvg", "");
  }

  private static String find(XmlElement group, int depth) {
    XmlElement title = depth <= MAX_TITLE_DEPTH ? group.child("title") : null;
    // KanjiVG names the character, and then its parts, in kvg:element.
    String label = group.attribute("element", title == null ? "" : title.text().strip());
    for (XmlElement child : group.children()) {
      label = label.isEmpty() && child.name().equals("g") ? find(child, depth + 1) : label;
    }
    return label;
  }
}
