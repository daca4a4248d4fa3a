package inkspline.format.syntax;

import inkspline.format.reading.LimitException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Expands character references, the five predefined entities, and a DOCTYPE's plain entities.
 *
 * <p>A plain entity is literal text with no markup and no other declared entity in it. So nothing
 * is ever fetched, and expansion does not recurse.
 */
final class XmlEntities {
  private static final int MAX_EXPANDED_CHARS = 10_000_000;
  private static final Map<String, String> PREDEFINED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
  private static final Pattern CHARACTER = Pattern.compile("#0*(\\d{1,7})|#x0*(\\p{XDigit}{1,6})");
  private static final Pattern REFERENCE = Pattern.compile("&([^&;]*);?");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "<!--.*?-->|<!ENTITY\\s+([^\\s%]+)\\s+([\"'])([^<]*?)\\2\\s*>", Pattern.DOTALL);

  private final Map<String, String> declared = new HashMap<>();
  private int expandedChars;

  /** The prolog is the text before the root element. */
  XmlEntities(String prolog) {
    for (Matcher found = DECLARATION.matcher(prolog); found.find(); ) {
      if (found.group(1) != null) {
        declare(found.group(1), found.group(3));
      }
    }
  }

  /** The text for what stands between the ampersand and the semicolon; null if there is none. */
  @Nullable String expand(String name) {
    String text = builtIn(name);
    if (text == null) {
      text = declared.get(name);
      expandedChars += text == null ? 0 : text.length();
    }
    if (expandedChars > MAX_EXPANDED_CHARS) {
      throw new LimitException("entities expand past the limit of 10 million characters");
    }
    return text;
  }

  private void declare(String name, String value) {
    StringBuilder text = new StringBuilder();
    Matcher reference = REFERENCE.matcher(value);
    while (reference.find()) {
      String character = builtIn(reference.group(1));
      if (character == null) {
        return;
      }
      reference.appendReplacement(text, Matcher.quoteReplacement(character));
    }
    declared.putIfAbsent(name, reference.appendTail(text).toString());
  }

  private static @Nullable String builtIn(String name) {
    Matcher number = CHARACTER.matcher(name);
    if (!number.matches()) {
      return PREDEFINED.get(name);
    }
    int code =
        number.group(1) != null
            ? Integer.parseInt(number.group(1))
            : Integer.parseInt(number.group(2), 16);
    return XmlElement.isAllowed(code) ? Character.toString(code) : null;
  }
}
