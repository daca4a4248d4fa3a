package inkspline.format.syntax;

import inkspline.format.text.Decimals;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element that is kept whole, for a format that refers back to it. Names are local. */
public final class XmlElement {
  private final String name;
  private final Map<String, String> attributes;
  private final List<XmlElement> children;
  private final String text;
  private final int line;
  private final boolean soundStartTag;
  private final boolean whole;

  XmlElement(
      String name,
      Map<String, String> attributes,
      List<XmlElement> children,
      String text,
      int line,
      boolean soundStartTag,
      boolean whole) {
    this.name = name;
    this.attributes = Map.copyOf(attributes);
    this.children = List.copyOf(children);
    this.text = text.isEmpty() ? "" : text;
    this.line = line;
    this.soundStartTag = soundStartTag;
    this.whole = whole;
  }

  /** Text made safe for an element or a quoted attribute; what XML cannot hold becomes U+FFFD. */
  public static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\t', '\n', '\r' -> safe.append("&#").append(letter).append(';');
        default -> safe.appendCodePoint(isAllowed(letter) ? letter : 0xfffd);
      }
    }
    return safe.toString();
  }

  /** Whether XML 1.0 can hold a code point. */
  static boolean isAllowed(int code) {
    return (code >= ' ' || XmlCursor.isBlank(code))
        && Character.isValidCodePoint(code)
        && Character.getType(code) != Character.SURROGATE
        && code != 0xfffe
        && code != 0xffff;
  }

  public String name() {
    return name;
  }

  public List<XmlElement> children() {
    return children;
  }

  /** Its own text, without that of its children. */
  public String text() {
    return text;
  }

  public int line() {
    return line;
  }

  /** Whether it has all its attributes, whatever became of its content. */
  public boolean hasSoundStartTag() {
    return soundStartTag;
  }

  /** As {@link XmlInput#wasWhole}. */
  public boolean isWhole() {
    return whole;
  }

  /** The first child of a name. */
  public @Nullable XmlElement child(String childName) {
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  public @Nullable String attribute(String attributeName) {
    return attributes.get(attributeName);
  }

  public String attribute(String attributeName, String otherwise) {
    return attributes.getOrDefault(attributeName, otherwise);
  }

  /** An attribute that, if it is there, must be a finite number. */
  public double number(String attributeName, double otherwise) {
    String value = attributes.get(attributeName);
    return value != null ? Decimals.require(attributeName, value) : otherwise;
  }
}
