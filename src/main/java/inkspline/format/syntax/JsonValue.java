package inkspline.format.syntax;

import com.google.gson.stream.JsonReader;
import inkspline.format.reading.LimitException;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON file that is held whole, for formats whose members come in any order. A member
 * that is absent reads as null does.
 *
 * <p>Asking for the wrong kind of value throws an {@link IllegalArgumentException} that names the
 * member, and leaves the rest of the file readable.
 */
public final class JsonValue {
  /** Room for a stroke at the limit, with several numbers for each sample. */
  private static final int MAX_VALUES = 8 * Limits.STROKE_SAMPLES;

  private final String name;

  /** A text, a Double, a Boolean, a list of such contents, a map of them, or null. */
  private final @Nullable Object content;

  private JsonValue(String name, @Nullable Object content) {
    this.name = name;
    this.content = content;
  }

  /** Reads the next value. */
  public static JsonValue read(JsonReader json) throws IOException {
    return new JsonValue("a value", contentOf(json, new int[1]));
  }

  public boolean isNull() {
    return content == null;
  }

  public boolean isList() {
    return content instanceof List;
  }

  public boolean isText() {
    return content instanceof String;
  }

  public boolean isTrue() {
    return Boolean.TRUE.equals(content);
  }

  /** A member of an object; absent if this is anything else. */
  public JsonValue get(String member) {
    return new JsonValue(member, content instanceof Map<?, ?> members ? members.get(member) : null);
  }

  /** An element of a list; absent past its end. */
  public JsonValue get(int index) {
    return new JsonValue(
        name, content instanceof List<?> all && index < all.size() ? all.get(index) : null);
  }

  /** This value, or the other if this is absent. */
  public JsonValue or(JsonValue other) {
    return isNull() ? other : this;
  }

  /** The names of an object's members in order; none if this is anything else. */
  public List<String> names() {
    return content instanceof Map<?, ?> members
        ? members.keySet().stream().map(String::valueOf).toList()
        : List.of();
  }

  public List<JsonValue> list() {
    if (content instanceof List<?> all) {
      return all.stream().map(element -> new JsonValue(name, element)).toList();
    }
    throw refusal("a list");
  }

  /** A number, which may be in quotes: a web form sends them so. */
  public double number() {
    Object value = content instanceof String text ? Decimals.parse(text) : content;
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw refusal("a finite number");
  }

  public double number(double ifAbsent) {
    return isNull() ? ifAbsent : number();
  }

  /** The text, or the given one if this is anything else. */
  public String text(String otherwise) {
    return content instanceof String text ? text : otherwise;
  }

  private IllegalArgumentException refusal(String wanted) {
    return new IllegalArgumentException(
        Phrases.quoted(name) + (isNull() ? " lacks " : " is not ") + wanted);
  }

  private static @Nullable Object contentOf(JsonReader json, int[] count) throws IOException {
    if (++count[0] > MAX_VALUES) {
      throw new LimitException(
          "an element is over the limit of " + Limits.text(MAX_VALUES) + " values");
    }
    switch (json.peek()) {
      case BEGIN_ARRAY -> {
        List<@Nullable Object> all = new ArrayList<>();
        JsonInput.forEach(json, element -> all.add(contentOf(element, count)));
        return all;
      }
      case BEGIN_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        JsonInput.forEachMember(json, member -> members.put(member, contentOf(json, count)));
        return members;
      }
      case NUMBER -> {
        return Decimals.parse(json.nextString());
      }
      case BOOLEAN -> {
        return json.nextBoolean();
      }
      case NULL -> {
        json.nextNull();
        return null;
      }
      default -> {
        return json.nextString();
      }
    }
  }
}
