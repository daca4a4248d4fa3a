package inkspline.format.syntax;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.text.Decimals;
import inkspline.ink.Limits;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams JSON through Gson, within the limits, and gives every failure its line and column. */
public final class JsonInput {
  private static final String TOO_DEEP = "the nesting is over the limit of 200 deep";

  /** Room for a double at full precision, with its sign and exponent. */
  private static final int USUAL_NUMBER_LENGTH = 24;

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

  /** Reads, or skips, the value of the member that has this name. */
  @FunctionalInterface
  public interface MemberVisitor {
    void visit(String name) throws IOException;
  }

  private JsonInput() {}

  /** Parses text that holds one value and nothing after it. */
  public static <T> T read(Reader text, Parser<T> parser) throws IOException {
    return readStart(
        text,
        json -> {
          T value = parser.parse(json);
          if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new IllegalArgumentException("more follows the end of the JSON");
          }
          return value;
        });
  }

  /**
   * Visits each value of a file that has one a line, or of any other in which values follow one
   * another. Damage is counted in {@code omissions}: it costs one line of the first kind of file,
   * and the rest of the second. What the visitor kept before it stays.
   *
   * @throws FormatException if a limit is passed
   */
  public static void readPastDamage(Source source, Omissions omissions, Visitor visitor)
      throws IOException {
    List<String> lines = source.head().strip().lines().limit(2).toList();
    if (lines.size() < 2 || !lines.get(0).strip().endsWith("}") || !lines.get(1).startsWith("{")) {
      visitAll(source.text(), 0, "ending", omissions, visitor);
      return;
    }
    BufferedReader text = new BufferedReader(source.text());
    int linesAbove = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (!line.isBlank()) {
        visitAll(new StringReader(line), linesAbove, "line", omissions, visitor);
      }
      linesAbove++;
    }
  }

  private static void visitAll(
      Reader text, int linesAbove, String noun, Omissions omissions, Visitor visitor)
      throws IOException {
    MeteredReader meter = new MeteredReader(text);
    JsonReader json = new LineReader(meter, linesAbove, Strictness.LENIENT);
    try {
      while (json.peek() != JsonToken.END_DOCUMENT) {
        visitor.visit(json);
      }
    } catch (EOFException
        | MalformedJsonException
        | IllegalStateException
        | IllegalArgumentException e) {
      String cause = causeOf(e, meter);
      if (e instanceof LimitException || cause.equals(TOO_DEEP)) {
        throw new FormatException(placeOf(json), cause);
      }
      omissions.skip(noun, placeOf(json), cause);
    }
  }

  /** Visits each member of the next value, which must be an object. */
  public static void forEachMember(JsonReader json, MemberVisitor visitor) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      visitor.visit(json.nextName());
    }
    json.endObject();
  }

  /** Whether a source is JSON whose start has a match for a regular expression. */
  public static boolean has(Source source, String regex) {
    return (source.startsWith("{") || source.startsWith("["))
        && Pattern.compile(regex).matcher(source.head()).find();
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
    char[] digits = new char[USUAL_NUMBER_LENGTH];
    int size = 0;
    json.beginArray();
    while (json.hasNext()) {
      LimitCounter.requireStrokeSize(size + 1);
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      // As number(json) does, but without an array for each of millions of values.
      String text = json.nextString();
      int length = text.length() <= digits.length ? text.length() : 0;
      text.getChars(0, length, digits, 0);
      double value = Decimals.parse(digits, 0, length, '.');
      values[size++] = Double.isNaN(value) ? Decimals.require("a value", text) : value;
    }
    json.endArray();
    return Arrays.copyOf(values, size);
  }

  /** Parses as much of the text as the parser asks for. */
  public static <T> T readStart(Reader text, Parser<T> parser) throws IOException {
    MeteredReader meter = new MeteredReader(text);
    JsonReader json = new LineReader(meter, 0, Strictness.LEGACY_STRICT);
    try {
      return parser.parse(json);
    } catch (EOFException
        | MalformedJsonException
        | IllegalStateException
        | IllegalArgumentException e) {
      throw new FormatException(placeOf(json), causeOf(e, meter));
    }
  }

  private static String causeOf(Exception failure, MeteredReader meter) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    } else if (failure instanceof IllegalStateException mismatch) {
      return mismatchOf(mismatch);
    } else if (failure instanceof IllegalArgumentException) {
      return message;
    } else if (message.startsWith("Nesting limit")) {
      return TOO_DEEP;
    }
    return failure instanceof EOFException || meter.hasEnded()
        ? "the file is cut off"
        : "this is not valid JSON: a stray word or mark, or a number that is not finite";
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

  /**
   * The line and column that have been reached. Gson tells them only in its description of itself.
   */
  public static String placeOf(JsonReader json) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(json.toString());
    int linesAbove = json instanceof LineReader line ? line.linesAbove : 0;
    return place.find()
        ? "line " + (linesAbove + Long.parseLong(place.group(1))) + ", column " + place.group(2)
        : json.getPath();
  }

  /** Reads text that begins so many lines into its file. */
  private static final class LineReader extends JsonReader {
    final int linesAbove;

    LineReader(Reader text, int linesAbove, Strictness strictness) {
      super(text);
      this.linesAbove = linesAbove;
      setStrictness(strictness);
      setNestingLimit(Limits.NESTING_DEPTH);
    }
  }
}
