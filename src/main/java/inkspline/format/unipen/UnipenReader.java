package inkspline.format.unipen;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.Recorder;
import inkspline.format.text.Decimals;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/** Reads the statements of a file and of those it includes. y is turned to point down. */
public final class UnipenReader {
  private static final List<String> IDENTIFYING_KEYWORDS =
      List.of(".PEN_DOWN", ".PEN_UP", ".VERSION", ".INCLUDE", ".COORD", ".SEGMENT", ".DATA_SOURCE");
  private static final int LINES_EXAMINED = 2000;
  private static final int MAX_WORDS = 100;
  private static final double MM_PER_INCH = 25.4;

  private final Includes includes;
  private final Recorder recorder = new Recorder();
  private final Omissions omissions = new Omissions();
  private final Segments segments = new Segments(recorder, omissions);
  private final PointReader points = new PointReader(recorder);

  /** Whether the open pen block has had a bad value, after which its values may be out of step. */
  private boolean blockDamaged;

  private UnipenReader(Source source) {
    includes = new Includes(source);
  }

  public static boolean recognises(Source source) {
    return source.head().contains(".")
        && source
            .head()
            .lines()
            .limit(LINES_EXAMINED)
            .anyMatch(line -> IDENTIFYING_KEYWORDS.contains(keywordOf(line)));
  }

  public static Contents read(Source source) throws IOException {
    UnipenReader reader = new UnipenReader(source);
    reader.statements(source);
    FormatException missing = reader.includes.firstMissing();
    if (missing != null && !reader.segments.hasAllInk()) {
      throw missing;
    } else if (missing != null) {
      source.note(missing.getMessage() + "; the ink is whole without it");
    }
    reader.points.noteIn(source);
    return Contents.of(reader.omissions.report(reader.segments.toDocument(source), source));
  }

  /** A statement runs from a keyword in the first column to the next one. */
  private void statements(Source source) throws IOException {
    BufferedReader lines = new BufferedReader(source.text());
    String keyword = "";
    StringBuilder arguments = new StringBuilder();
    int start = 0;
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String next = keywordOf(line);
      if (!next.isEmpty()) {
        finish(keyword, arguments.toString().strip(), start, number - 1);
        keyword = next;
        arguments.setLength(0);
        start = number;
      }
      if (isPenBlock(keyword)) {
        readPoints(line.substring(next.length()), number);
      } else {
        arguments.append(line, next.length(), line.length()).append(' ');
      }
    }
    finish(keyword, arguments.toString().strip(), start, number);
  }

  private void readPoints(String text, int line) throws FormatException {
    try {
      if (!blockDamaged) {
        points.read(text);
      }
    } catch (LimitException e) {
      throw new FormatException("line " + line, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      omissions.skip("stroke", includes.placeOf(line), e);
      blockDamaged = true;
    }
  }

  private void endPenBlock(boolean penDown, int lastLine) {
    String incomplete = points.endBlock();
    if (incomplete != null && !blockDamaged) {
      omissions.skip("stroke", includes.placeOf(lastLine), incomplete);
    }
    segments.endComponent(penDown, blockDamaged || incomplete != null);
    blockDamaged = false;
  }

  private void finish(String keyword, String arguments, int line, int lastLine) throws IOException {
    try {
      if (isPenBlock(keyword)) {
        endPenBlock(keyword.equals(".PEN_DOWN"), lastLine);
      } else if (keyword.equals(".INCLUDE")) {
        includes.read(arguments, line, this::statements);
      } else if (keyword.equals(".COORD")) {
        points.setCoordinates(words(arguments.toUpperCase(Locale.ROOT)));
      } else {
        declareOrSkip(keyword, arguments, line);
      }
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + line, String.valueOf(e.getMessage()));
    }
  }

  private void declareOrSkip(String keyword, String arguments, int line) {
    try {
      declare(keyword, arguments, line);
    } catch (IllegalArgumentException e) {
      omissions.skip("statement", includes.placeOf(line), e);
    }
  }

  private static boolean isPenBlock(String keyword) {
    return keyword.equals(".PEN_DOWN") || keyword.equals(".PEN_UP");
  }

  private void declare(String keyword, String arguments, int line) {
    switch (keyword) {
      case ".HIERARCHY" -> segments.setHierarchy(words(arguments));
      case ".SEGMENT" -> segments.add(Segment.parse(arguments, includes.placeOf(line)));
      case ".START_SET" -> segments.startSet();
      case ".START_BOX" -> segments.startBox();
      case ".X_POINTS_PER_INCH" -> points.setXPerMm(declared(arguments) / MM_PER_INCH);
      case ".Y_POINTS_PER_INCH" -> points.setYPerMm(declared(arguments) / MM_PER_INCH);
      case ".X_POINTS_PER_MM" -> points.setXPerMm(declared(arguments));
      case ".Y_POINTS_PER_MM" -> points.setYPerMm(declared(arguments));
      case ".POINTS_PER_SECOND" -> points.setRate(declared(arguments));
      case ".DT" -> points.delay(declared(arguments));
      default -> {
        // Documentation, and the keywords that a data set defines for itself.
      }
    }
  }

  /** A declaration's number; 0 where a data set has put a question mark or nothing. */
  private static double declared(String arguments) {
    List<String> words = words(arguments);
    return words.isEmpty() || words.get(0).equals("?")
        ? 0
        : Decimals.require("the declared value", words.get(0));
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      if (words.size() == MAX_WORDS) {
        break;
      }
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static String keywordOf(String line) {
    if (line.length() < 2 || line.charAt(0) != '.' || !Character.isLetter(line.charAt(1))) {
      return "";
    }
    int end = 1;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return line.substring(0, end);
  }
}
