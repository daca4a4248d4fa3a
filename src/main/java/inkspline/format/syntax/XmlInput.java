package inkspline.format.syntax;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import inkspline.format.syntax.XmlTokenizer.Token;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML within the limits, and gives every failure its line.
 *
 * <p>Names are local: real files use prefixes that they never declare. Nothing is fetched, and of a
 * DTD only the {@linkplain XmlEntities plain entities} are read.
 */
public final class XmlInput {
  private static final int MAX_TREE_ELEMENTS = 1_200_000;

  /** Reads from the root element. It may refuse with an {@link IllegalArgumentException}. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(XmlInput xml) throws IOException;
  }

  private final XmlTokenizer tokens;

  /** The names of the open elements, the root's first. */
  private final List<String> open = new ArrayList<>();

  /** How many open elements, counted from the root, hold damage. */
  private int damagedDepth;

  /** How many elements are to end before the next token is read. */
  private int pendingEnds;

  private boolean lastWasWhole = true;
  private @Nullable FormatException firstFault;
  private int faultyLines;
  private int lastFaultyLine;
  private boolean cutOff;
  private int treeElements;
  private CharSequence chunk = "";
  private int chunkAt;

  private XmlInput(Source source) throws IOException {

    String prolog = source.head().substring(0, Math.max(0, XmlProlog.length(source.head())));
    tokens = new XmlTokenizer(source.text(), prolog, this::malformed);
  }

  /** The local name of the root element; empty if the source is not XML. */
  public static String rootName(Source source) {
    String head = source.head();
    int start = XmlProlog.length(head) + 1;
    int end = start;
    while (start > 0 && end < head.length() && " \t\r\n/>".indexOf(head.charAt(end)) < 0) {
      end++;
    }
    return local(head.substring(start, end));
  }

  /**
   * Parses a source that may be damaged, and notes where it is. Broken tags are passed over, and
   * elements that lack their end tags end all the same; {@link #wasWhole} tells which those are.
   *
   * @param hasInk whether the result is worth keeping; if not, the first damage is the refusal
   */
  public static <T> T salvage(Source source, Parser<T> parser, Predicate<T> hasInk)
      throws IOException {
    XmlInput xml = new XmlInput(source);
    T value = xml.parse(parser);
    FormatException fault = xml.firstFault;
    if (fault != null) {
      if (!hasInk.test(value)) {
        throw fault;
      }
      String more = xml.faultyLines > 1 ? ", and " + xml.laterDamage() : "";
      String note = fault.getMessage() + more + "; kept the strokes that are whole";
      if (!source.notes().contains(note)) {
        source.note(note);
      }
    }
    return value;
  }

  /** The depth of the element just entered; the root's is 1. */
  public int depth() {
    return open.size();
  }

  /** The line that the reading has reached. */
  public int line() {
    return tokens.line();
  }

  /** Whether the element that ended last had sound tags, as had all within it. */
  public boolean wasWhole() {
    return lastWasWhole;
  }

  /** Enters the next child of the open element at a depth; false when that element ends. */
  public boolean nextChild(int parentDepth) throws IOException {
    while (depth() >= parentDepth) {
      if (advance() == Token.START_TAG && depth() == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** The name of the element just entered. */
  public String name() {
    return local(tokens.name());
  }

  /** An attribute of the element just entered. */
  public @Nullable String attribute(String name) {
    return tokens.attributes().get(name);
  }

  public String attribute(String name, String otherwise) {
    String value = attribute(name);
    return value != null ? value : otherwise;
  }

  /** An attribute that must be a finite number. */
  public double number(String name) {
    return Decimals.require(name, attribute(name, ""));
  }

  public double number(String name, double otherwise) {
    String value = attribute(name);
    return value != null ? Decimals.require(name, value) : otherwise;
  }

  /** The next character of the text in the open element at a depth; -1 when that element ends. */
  public int nextChar(int elementDepth) throws IOException {
    while (chunkAt == chunk.length()) {
      if (depth() < elementDepth) {
        return -1;
      } else if (advance() == Token.TEXT && depth() == elementDepth) {
        chunk = tokens.text();
      }
    }
    return chunk.charAt(chunkAt++);
  }

  /** The text of the element just entered, without that of its children. */
  public String text() throws IOException {
    StringBuilder content = new StringBuilder();
    int own = depth();
    for (int next = nextChar(own); next >= 0; next = nextChar(own)) {
      content.append((char) next);
    }
    return content.toString();
  }

  /** The element just entered, with all that it holds. */
  public XmlElement tree() throws IOException {
    if (++treeElements > MAX_TREE_ELEMENTS) {
      throw new LimitException("the file is over the limit of 1.2 million elements");
    }
    String name = name();
    int line = line();
    boolean sound = !tokens.isBroken();
    Map<String, String> attributes = tokens.attributes();
    List<XmlElement> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (Token token = advance(); token != Token.END_TAG; token = advance()) {
      if (token == Token.START_TAG) {
        children.add(tree());
      } else {
        content.append(tokens.text());
      }
    }
    return new XmlElement(
        name, attributes, children, content.toString(), line, sound, lastWasWhole);
  }

  static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private <T> T parse(Parser<T> parser) throws IOException {
    try {
      if (advance() != Token.START_TAG) {
        throw new FormatException("line " + line(), "the XML has no root element");
      }
      T value = parser.parse(this);
      while (depth() > 0) {
        advance();
      }
      for (Token token = tokens.next(); token != Token.END_OF_FILE; token = tokens.next()) {
        if (token != Token.TEXT || !tokens.text().toString().isBlank()) {
          malformed("more follows the root element");
          break;
        }
      }
      return value;
    } catch (IllegalArgumentException e) {
      // What a parser refuses in a file that stops short is most often the part that is missing.
      throw cutOff && firstFault != null
          ? firstFault
          : new FormatException("line " + line(), String.valueOf(e.getMessage()));
    }
  }

  /** The next start tag, end tag or text. Every element that starts also ends. */
  private Token advance() throws IOException {
    chunk = "";
    chunkAt = 0;
    while (pendingEnds == 0) {
      Token token = tokens.next();
      boolean starts = token == Token.START_TAG || token == Token.EMPTY_TAG;
      if (starts) {
        open.add(tokens.name());
        LimitCounter.requireDepth(depth());
      }
      damagedDepth = tokens.isBroken() ? depth() : damagedDepth;
      if (starts) {
        pendingEnds = token == Token.EMPTY_TAG ? 1 : 0;
        return Token.START_TAG;
      } else if (token == Token.TEXT) {
        return token;
      } else if (token == Token.END_OF_FILE) {
        endOfFile();
      } else {
        endTag();
      }
    }
    pendingEnds--;
    lastWasWhole = depth() > damagedDepth;
    open.remove(depth() - 1);
    damagedDepth = Math.min(damagedDepth, depth());
    return Token.END_TAG;
  }

  /** Ends the nearest open element of the tag's name, and all within it; or none. */
  private void endTag() throws IOException {
    int index = open.lastIndexOf(tokens.name());
    pendingEnds = index < 0 ? 0 : depth() - index;
    if (pendingEnds != 1) {
      damagedDepth = depth();
      if (!tokens.isBroken()) {
        malformed("the end tag " + Phrases.quoted(tokens.name()) + " is out of place");
      }
    }
  }

  private void endOfFile() throws IOException {
    cutOff = true;
    fault("the file is cut off");
    if (open.isEmpty()) {
      throw new IllegalArgumentException("the XML has no root element");
    }
    pendingEnds = depth();
    damagedDepth = depth();
  }

  private void malformed(String cause) {
    fault("the XML is not well-formed: " + cause);
  }

  private void fault(String cause) {
    if (firstFault == null) {
      firstFault = new FormatException("line " + line(), cause);
    }
    faultyLines += line() > lastFaultyLine || cutOff ? 1 : 0;
    lastFaultyLine = line();
  }

  private String laterDamage() {
    return cutOff
        ? "the file is cut off at line " + lastFaultyLine
        : "there is more damage up to line " + lastFaultyLine;
  }
}
