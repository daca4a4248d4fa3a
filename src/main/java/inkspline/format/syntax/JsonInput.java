package inkspline.format.syntax;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import inkspline.format.io.FormatException;
import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Decimals;
import inkspline.ink.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams JSON through Gson, within the limits, and gives every failure its line and column. */
public final class JsonInput {
  /** Reads one value. It may refuse it with an {@link IllegalArgumentException}. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(JsonReader json) throws IOException;
  }

  /** As {@link Parser}, for a value that is put somewhere rather than returned. */
  @FunctionalInterface
  public interface Visitor {
    void visit(JsonReader json) throws IOException;
  }

  private JsonInput() {}

  /** Parses text that holds one value and nothing after it. */
  public static <T> T read(Reader text, Parser<T> parser) throws IOException {
    return start(
        text,
        Strictness.LEGACY_STRICT,
        json -> {
          T value = parser.parse(json);
          if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new IllegalArgumentException("more follows the end of the JSON");
          }
          return value;
        });
  }

  /** Parses as much of the text as the parser asks for. */
  public static <T> T readStart(Reader text, Parser<T> parser) throws IOException {
    return start(text, Strictness.LEGACY_STRICT, parser);
  }

  /** Visits values that follow one another, as in a file with one a line. */
  public static void readEach(Reader text, Visitor visitor) throws IOException {
    start(
        text,
        Strictness.LENIENT,
        json -> {
          while (json.peek() != JsonToken.END_DOCUMENT) {
            visitor.visit(json);
          }
          return json;
        });
  }

  /** Visits each element of the next value, which must be an array. */
  public static void forEach(JsonReader json, Visitor visitor) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      visitor.visit(json);
    }
    json.endArray();
  }

  /** The next value, which must be a finite number. */
  public static double number(JsonReader json) throws IOException {
    return Decimals.require("a value", json.nextString());
  }

  /** The next value, which must be an array of no more finite numbers than a stroke may have. */
  public static double[] numbers(JsonReader json) throws IOException {
    double[] values = new double[16];
    int size = 0;
    json.beginArray();
    while (json.hasNext()) {
      LimitCounter.requireStrokeSize(size + 1);
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = number(json);
    }
    json.endArray();
    return Arrays.copyOf(values, size);
  }

  private static <T> T start(Reader text, Strictness strictness, Parser<T> parser)
      throws IOException {
    MeteredReader meter = new MeteredReader(text, Integer.MAX_VALUE);
    JsonReader json = new JsonReader(meter);
    json.setStrictness(strictness);
    json.setNestingLimit(Limits.NESTING_DEPTH);
    try {
      return parser.parse(json);
    } catch (EOFException e) {
      throw new FormatException(placeOf(json), "the file is cut off");
    } catch (MalformedJsonException e) {
      throw new FormatException(
          placeOf(json), meter.hasEnded() ? "the file is cut off" : causeOf(e));
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalStateException e) {
      throw new FormatException(placeOf(json), mismatchOf(e));
    } catch (IllegalArgumentException e) {
      throw new FormatException(placeOf(json), String.valueOf(e.getMessage()));
    }
  }

  private static String causeOf(MalformedJsonException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.startsWith("Nesting limit")) {
      return "the nesting is over the limit of 200 deep";
    }
    return "this is not valid JSON: a stray word or mark, or a number that is not finite";
  }

  private static String mismatchOf(IllegalStateException failure) {
    Matcher expected =
        Pattern.compile("^Expected (.+?) but").matcher(String.valueOf(failure.getMessage()));
    return switch (expected.find() ? expected.group(1) : "") {
      case "BEGIN_ARRAY" -> "a list was expected here";
      case "BEGIN_OBJECT" -> "an object was expected here";
      case "END_ARRAY" -> "the list is too long";
      default -> "a number or a text was expected here";
    };
  }

  /** Gson tells its place in no other way than in its description of itself. */
  private static String placeOf(JsonReader json) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(json.toString());
    return place.find() ? "line " + place.group(1) + ", column " + place.group(2) : json.getPath();
  }
}
