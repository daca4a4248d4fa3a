package inkspline.format.syntax;

import inkspline.format.reading.LimitException;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;

/**
 * Splits XML into tags and text, and goes on after what is not well-formed, which StAX cannot.
 *
 * <p>It does not match end tags with start tags: {@link XmlInput} does.
 */
final class XmlTokenizer {
  private static final int MAX_TAG_LENGTH = 50_000_000;
  private static final int MAX_NAME_LENGTH = 1000;
  private static final int TEXT_CHUNK = 8192;

  /** Names are shared between elements, to save memory; no real file has this many. */
  private static final int MAX_SHARED_NAMES = 10_000;

  enum Token {
    START_TAG,
    EMPTY_TAG,
    END_TAG,
    TEXT,
    END_OF_FILE
  }

  /** Hears of each fault in the syntax. */
  interface FaultHandler {
    void fault(String cause) throws IOException;
  }

  private final XmlCursor cursor;
  private final XmlEntities entities;
  private final FaultHandler handler;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder nameText = new StringBuilder();
  private final Map<String, String> sharedNames = new HashMap<>();
  private Map<String, String> attributes = Map.of();
  private String name = "";
  private boolean broken;
  private int tagLength;

  /** The prolog is the start of the text, up to the root element. */
  XmlTokenizer(Reader source, String prolog, FaultHandler handler) throws IOException {
    this.handler = handler;
    cursor = new XmlCursor(source);
    entities = new XmlEntities(prolog);
    for (int i = prolog.replace("\r\n", "\n").length(); i > 0; i--) {
      cursor.take();
    }
  }

  int line() {
    return cursor.line();
  }

  /** The tag's name, with its prefix. */
  String name() {
    return name;
  }

  /** The start tag's attributes, by their names without prefixes. */
  Map<String, String> attributes() {
    return attributes;
  }

  /** The text token. A long text comes in several. */
  CharSequence text() {
    return text;
  }

  /** Whether part of the token had to be passed over. */
  boolean isBroken() {
    return broken;
  }

  Token next() throws IOException {
    text.setLength(0);
    tagLength = 0;
    broken = false;
    if (cursor.peek() == XmlCursor.END) {
      return Token.END_OF_FILE;
    } else if (!cursor.take('<')) {
      while (text.length() < TEXT_CHUNK && !atTagOrEnd()) {
        append(cursor.take());
      }
    } else if (cursor.take('/')) {
      return endTag();
    } else if (cursor.take('?')) {
      section("?>", false);
    } else if (!cursor.take('!')) {
      return startTag();
    } else if (cursor.peek() == '-' && cursor.take("--")) {
      section("-->", false);
    } else if (cursor.take("[CDATA[")) {
      section("]]>", true);
    } else {
      skipBrokenTag("a declaration stands inside an element");
    }
    return Token.TEXT;
  }

  private Token endTag() throws IOException {
    name = takeName();
    cursor.skipBlanks();
    if (!cursor.take('>')) {
      skipBrokenTag("an end tag is broken");
    }
    return Token.END_TAG;
  }

  private Token startTag() throws IOException {
    name = takeName();
    if (name.isEmpty()) {
      broken = true;
      if (cursor.peek() != XmlCursor.END) {
        handler.fault("a \"<\" begins no tag");
      }
      return Token.TEXT;
    }
    attributes = new HashMap<>();
    while (true) {
      cursor.skipBlanks();
      if (cursor.take('>')) {
        return Token.START_TAG;
      }
      boolean empty = cursor.take('/');
      if (empty && cursor.take('>')) {
        return Token.EMPTY_TAG;
      } else if (empty || !attribute()) {
        boolean hasContent = skipBrokenTag("the tag " + Phrases.quoted(name) + " is broken");
        return hasContent ? Token.START_TAG : Token.EMPTY_TAG;
      }
    }
  }

  private boolean attribute() throws IOException {
    String qualified = takeName();
    cursor.skipBlanks();
    if (qualified.isEmpty() || !cursor.take('=')) {
      return false;
    }
    cursor.skipBlanks();
    char quote = cursor.peek() == '\'' ? '\'' : '"';
    if (!cursor.take(quote)) {
      return false;
    }
    text.setLength(0);
    while (!cursor.take(quote)) {
      if (atTagOrEnd()) {
        return false;
      }
      int next = cursor.take();
      countInTag();
      append(XmlCursor.isBlank(next) ? ' ' : next);
    }
    String local = XmlInput.local(qualified);
    if (local.equals(qualified)) {
      // An attribute without a prefix wins over one with: Inkscape writes both r and sodipodi:r.
      attributes.put(qualified, text.toString());
    } else if (!qualified.startsWith("xmlns:")) {
      attributes.putIfAbsent(shared(local), text.toString());
    }
    return true;
  }

  /** Goes to the tag's end, or else to the next tag. True if it ended as a start tag does. */
  private boolean skipBrokenTag(String cause) throws IOException {
    broken = true;
    int line = line();
    int previous = 0;
    while (!atTagOrEnd() && cursor.peek() != '>') {
      previous = cursor.take();
    }
    if (cursor.peek() != XmlCursor.END) {
      handler.fault(line == line() ? cause : cause + " from line " + line);
    }
    return cursor.take('>') && previous != '/';
  }

  /** Takes a comment, an instruction or a CDATA section, up to its end or the file's. */
  private void section(String end, boolean isText) throws IOException {
    while (cursor.peek() != XmlCursor.END) {
      text.append((char) cursor.take());
      countInTag();
      int start = text.length() - end.length();
      if (start >= 0 && text.indexOf(end, start) == start) {
        text.setLength(start);
        break;
      }
    }
    text.setLength(isText ? text.length() : 0);
  }

  /** Adds a character or a reference to the text. What is faulty stays as it was written. */
  private void append(int character) throws IOException {
    if (character != '&') {
      text.append((char) character);
      if (character < ' ' && !XmlCursor.isBlank(character)) {
        handler.fault("there is a control character");
      }
      return;
    }
    String entity = (cursor.take('#') ? "#" : "") + takeName();
    boolean closed = cursor.take(';');
    String expansion = closed ? entities.expand(entity) : null;
    if (expansion != null) {
      text.append(expansion);
    } else if (closed) {
      text.append('&').append(entity).append(';');
      handler.fault("the entity " + Phrases.quoted(entity) + " is not plain text in this file");
    } else if (cursor.peek() != XmlCursor.END) {
      text.append('&').append(entity);
      handler.fault("an \"&\" begins no entity");
    }
  }

  private String takeName() throws IOException {
    nameText.setLength(0);
    while (nameText.length() < MAX_NAME_LENGTH && isInName(cursor.peek())) {
      nameText.append((char) cursor.take());
      countInTag();
    }
    return shared(nameText.toString());
  }

  private String shared(String word) {
    if (sharedNames.size() < MAX_SHARED_NAMES) {
      sharedNames.putIfAbsent(word, word);
    }
    return sharedNames.getOrDefault(word, word);
  }

  private void countInTag() {
    if (++tagLength > MAX_TAG_LENGTH) {
      throw new LimitException("a tag is over the limit of 50 million characters");
    }
  }

  private boolean atTagOrEnd() throws IOException {
    return cursor.peek() == '<' || cursor.peek() == XmlCursor.END;
  }

  private static boolean isInName(int character) {
    return character > 127
        || (character > 0 && Character.isLetterOrDigit(character))
        || "-_.:".indexOf(character) >= 0;
  }
}
