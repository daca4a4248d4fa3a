package inkspline.format.ink;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One part of a stroke or page, read whole so that its members may come in any order. Members are
 * texts, numbers, lists of numbers or further such objects.
 */
final class Fields {
  private static final int MAX_MEMBERS = 100;

  private final Map<String, Object> members = new HashMap<>();

  private Fields() {}

  static Fields read(JsonReader json) throws IOException {
    Fields fields = new Fields();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (fields.members.size() == MAX_MEMBERS || fields.members.containsKey(name)) {
        throw new IllegalArgumentException(Phrases.quoted(name) + " is one member too many");
      }
      JsonToken kind = json.peek();
      switch (kind) {
        case BEGIN_OBJECT -> fields.members.put(name, read(json));
        case BEGIN_ARRAY -> fields.members.put(name, JsonInput.numbers(json));
        case BOOLEAN -> fields.members.put(name, json.nextBoolean());
        case NULL -> json.nextNull();
        default -> fields.members.put(name, json.nextString());
      }
    }
    json.endObject();
    return fields;
  }

  String text(String name) {
    return required(name, take(name, String.class));
  }

  double number(String name) {
    return Decimals.require(name, text(name));
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  double number(String name, double otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  boolean flag(String name, boolean otherwise) {
    return Objects.requireNonNullElse(take(name, Boolean.class), otherwise);
  }

  int integer(String name) {
    double value = number(name);
    if (value != (int) value) {
      throw new IllegalArgumentException(name + " is not a whole number");
    }
    return (int) value;
  }

  double[] numbers(String name) {
    return required(name, optionalNumbers(name));
  }

  double @Nullable [] optionalNumbers(String name) {
    return take(name, double[].class);
  }

  /** The member object, which stays here so that {@link #forEachUnread} sees into it. */
  @Nullable Fields optionalObject(String name) {
    Fields inner = take(name, Fields.class);
    if (inner != null) {
      members.put(name, inner);
    }
    return inner;
  }

  /** The names of the members that nobody asked for. */
  void forEachUnread(Consumer<String> action) {
    for (Map.Entry<String, Object> member : members.entrySet()) {
      if (member.getValue() instanceof Fields inner) {
        inner.forEachUnread(action);
      } else {
        action.accept(member.getKey());
      }
    }
  }

  private <T> @Nullable T take(String name, Class<T> type) {
    Object value = members.remove(name);
    if (value != null && !type.isInstance(value)) {
      throw new IllegalArgumentException(Phrases.quoted(name) + " is the wrong kind of value");
    }
    return type.cast(value);
  }

  private static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(Phrases.quoted(name) + " is missing");
    }
    return value;
  }
}
