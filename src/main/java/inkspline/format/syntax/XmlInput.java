package inkspline.format.syntax;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML through StAX, within the limits, and gives every failure its line.
 *
 * <p>Names are local: real files use prefixes that they never declare. No DTD is read.
 */
public final class XmlInput {
  private static final int MAX_TAG_LENGTH = 50_000_000;
  private static final int MAX_TREE_ELEMENTS = 1_200_000;

  /** Reads from the root element. It may refuse with an {@link IllegalArgumentException}. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(XmlInput xml) throws IOException;
  }

  private final MeteredReader text;
  private final XMLStreamReader stream;
  private final int linesSkipped;
  private int depth;
  private int treeElements;
  private char[] chunk = {};
  private int chunkAt;
  private int chunkEnd;

  private XmlInput(Source source) throws IOException {
    int prolog = Math.max(0, XmlProlog.length(source.head()));
    linesSkipped = (int) (source.head().substring(0, prolog) + ".").lines().count() - 1;
    text = new MeteredReader(source.text(), MAX_TAG_LENGTH);
    if (text.skip(prolog) < prolog) {
      throw new FormatException("line 1", "the file is cut off");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      stream = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw refusal(e);
    }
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

  /** Parses a source, and checks that it is whole to its end. */
  public static <T> T read(Source source, Parser<T> parser) throws IOException {
    XmlInput xml = new XmlInput(source);
    try {
      xml.nextChild(0);
      T value = parser.parse(xml);
      while (xml.stream.hasNext()) {
        xml.advance();
      }
      return value;
    } catch (XMLStreamException e) {
      throw xml.refusal(e);
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + xml.line(), String.valueOf(e.getMessage()));
    }
  }

  /** The depth of the element just entered; the root's is 1. */
  public int depth() {
    return depth;
  }

  /** Enters the next child of the open element at a depth; false when that element ends. */
  public boolean nextChild(int parentDepth) throws IOException {
    while (depth >= parentDepth) {
      if (advance() == START_ELEMENT && depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** The name of the element just entered. */
  public String name() {
    return local(stream.getLocalName());
  }

  /** An attribute of the element just entered. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      if (local(stream.getAttributeLocalName(i)).equals(name)) {
        return stream.getAttributeValue(i);
      }
    }
    return null;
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
    while (chunkAt == chunkEnd) {
      if (depth < elementDepth) {
        return -1;
      }
      int event = advance();
      if ((event == CHARACTERS || event == CDATA) && depth == elementDepth) {
        chunk = stream.getTextCharacters();
        chunkAt = stream.getTextStart();
        chunkEnd = chunkAt + stream.getTextLength();
      }
    }
    return chunk[chunkAt++];
  }

  /** The text of the element just entered, without that of its children. */
  public String text() throws IOException {
    StringBuilder content = new StringBuilder();
    int own = depth;
    for (int next = nextChar(own); next >= 0; next = nextChar(own)) {
      content.append((char) next);
    }
    return content.toString();
  }

  /** The element just entered, with all that it holds. */
  public XmlElement tree() throws IOException {
    if (++treeElements > MAX_TREE_ELEMENTS) {
      throw new IllegalArgumentException("the file is over the limit of 1.2 million elements");
    }
    String name = name();
    int line = line();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      attributes.put(local(stream.getAttributeLocalName(i)), stream.getAttributeValue(i));
    }
    List<XmlElement> children = new ArrayList<>();
    StringBuilder content = new StringBuilder();
    for (int event = advance(); event != END_ELEMENT; event = advance()) {
      if (event == START_ELEMENT) {
        children.add(tree());
      } else if (event == CHARACTERS || event == CDATA) {
        content.append(stream.getTextCharacters(), stream.getTextStart(), stream.getTextLength());
      }
    }
    return new XmlElement(name, attributes, children, content.toString(), line);
  }

  private int line() {
    return linesSkipped + Math.max(1, stream.getLocation().getLineNumber());
  }

  private int advance() throws IOException {
    chunkAt = chunkEnd;
    text.startToken();
    try {
      int event = stream.next();
      depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
      LimitCounter.requireDepth(depth);
      return event;
    } catch (XMLStreamException e) {
      throw refusal(e);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the wording for some of its own refusals.
      throw new FormatException("line " + line(), "the XML is not well-formed");
    }
  }

  private FormatException refusal(XMLStreamException failure) {
    Location at = failure.getLocation();
    String place = "line " + (linesSkipped + (at == null ? 1 : Math.max(1, at.getLineNumber())));
    if (text.hasEnded()) {
      return new FormatException(place, "the file is cut off");
    }
    String detail = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return new FormatException(place, "the XML is not well-formed: " + Phrases.cut(detail, 160));
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
