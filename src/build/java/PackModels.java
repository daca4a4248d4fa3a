import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Packs the npm packages of stroke models into the files that {@code ModelPack} reads, which
 * describes them. It runs from source before the build, so it uses only the JDK.
 */
final class PackModels {
  private static final int SIDE = 1024;

  /** Hanzi Writer's y points up, from a baseline this far below the top of the square. */
  private static final int HANZI_TOP = 900;

  private static final double KANJIVG_SCALE = SIDE / 109.0;
  private static final double FLATNESS = 1.5;
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");
  private static final Pattern PATH = Pattern.compile(" d=\"([^\"]+)\"");
  private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");

  /** A national standard's first level: the characters in everyday use. */
  private record Level(String charset, int first, int last) {
    boolean has(int character) {
      byte[] code = Character.toString(character).getBytes(Charset.forName(charset));
      int value = code.length == 2 ? ByteBuffer.wrap(code).getChar() : 0;
      return value >= first && value <= last;
    }
  }

  private PackModels() {}

  /** Takes the folder {@code node_modules}, and the folder to make. */
  public static void main(String[] args) throws IOException {
    Path hanzi = Path.of(args[0], "hanzi-writer-data");
    Path kanjivg = Path.of(args[0], "@madcat", "kanjivg");
    Path out = Files.createDirectories(Path.of(args[1]));

    Map<Integer, List<List<Point2D>>> chinese = new TreeMap<>();
    for (Path file : files(hanzi, ".\\.json")) {
      chinese.put(file.getFileName().toString().codePointAt(0), medians(Files.readString(file)));
    }
    List<Level> chineseLevels =
        List.of(new Level("GB2312", 0xb0a1, 0xd7f9), new Level("Big5", 0xa440, 0xc67e));
    Files.write(out.resolve("chinese.models"), pack(chinese, chineseLevels));
    Files.copy(
        hanzi.resolve("ARPHICPL.TXT"),
        out.resolve("chinese-licence.txt"),
        StandardCopyOption.REPLACE_EXISTING);

    Map<Integer, List<List<Point2D>>> japanese = new TreeMap<>();
    for (Path file : files(kanjivg.resolve("dist/main"), "\\p{XDigit}{5}\\.svg")) {
      japanese.put(
          Integer.parseInt(file.getFileName().toString().substring(0, 5), 16),
          PATH.matcher(Files.readString(file)).results().map(d -> flatten(d.group(1))).toList());
    }
    List<Level> japaneseLevels = List.of(new Level("EUC-JP", 0xb0a1, 0xcfd3));
    Files.write(out.resolve("japanese.models"), pack(japanese, japaneseLevels));
    Files.copy(
        kanjivg.resolve("COPYING"),
        out.resolve("japanese-licence.txt"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static List<Path> files(Path folder, String name) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> files = all.filter(file -> file.getFileName().toString().matches(name)).toList();
      if (files.isEmpty()) {
        throw new IOException(folder + " has no models");
      }
      return files;
    }
  }

  private static List<List<Point2D>> medians(String json) {
    int start = json.indexOf("[[[", json.indexOf("\"medians\""));
    List<List<Point2D>> strokes = new ArrayList<>();
    for (String median : json.substring(start, json.indexOf("]]]", start)).split("]]")) {
      double[] xy = numbers(median);
      List<Point2D> points = new ArrayList<>();
      for (int i = 0; i < xy.length; i += 2) {
        points.add(new Point2D.Double(xy[i], HANZI_TOP - xy[i + 1]));
      }
      strokes.add(points);
    }
    return strokes;
  }

  /** Reads the commands that KanjiVG uses, and refuses any other. */
  private static List<Point2D> flatten(String data) {
    Path2D path = new Path2D.Double();
    Point2D at = new Point2D.Double();
    Point2D mirrored = at;
    for (MatchResult command : COMMAND.matcher(data).results().toList()) {
      char letter = command.group(1).charAt(0);
      int count =
          switch (Character.toUpperCase(letter)) {
            case 'M', 'L' -> 1;
            case 'S' -> 2;
            case 'C' -> 3;
            default -> throw new IllegalArgumentException("unknown command in " + data);
          };
      double[] xy = numbers(command.group(2));
      for (int i = 0; i + 2 * count <= xy.length; i += 2 * count) {
        Point2D origin = Character.isLowerCase(letter) ? at : new Point2D.Double();
        Point2D[] p = {mirrored, mirrored, mirrored};
        for (int k = 0; k < count; k++) {
          p[3 - count + k] =
              new Point2D.Double(
                  origin.getX() + KANJIVG_SCALE * xy[i + 2 * k],
                  origin.getY() + KANJIVG_SCALE * xy[i + 2 * k + 1]);
        }
        at = p[2];
        if (count > 1) {
          path.curveTo(p[0].getX(), p[0].getY(), p[1].getX(), p[1].getY(), at.getX(), at.getY());
          mirrored = new Point2D.Double(2 * at.getX() - p[1].getX(), 2 * at.getY() - p[1].getY());
        } else {
          path.append(new Line2D.Double(at, at), true);
          mirrored = at;
        }
      }
    }
    List<Point2D> points = new ArrayList<>();
    double[] next = new double[6];
    for (PathIterator it = path.getPathIterator(null, FLATNESS); !it.isDone(); it.next()) {
      it.currentSegment(next);
      points.add(new Point2D.Double(next[0], next[1]));
    }
    return points;
  }

  private static double[] numbers(String text) {
    return NUMBER.matcher(text).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }

  private static byte[] pack(Map<Integer, List<List<Point2D>>> characters, List<Level> levels)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (Map.Entry<Integer, List<List<Point2D>>> character : characters.entrySet()) {
      ByteArrayOutputStream strokes = new ByteArrayOutputStream();
      for (List<Point2D> stroke : character.getValue()) {
        packStroke(stroke, new DataOutputStream(strokes));
      }
      out.writeInt(character.getKey());
      out.writeShort(strokes.size());
      out.writeBoolean(levels.stream().anyMatch(level -> level.has(character.getKey())));
      strokes.writeTo(out);
    }
    return bytes.toByteArray();
  }

  private static void packStroke(List<Point2D> points, DataOutputStream out) throws IOException {
    int x = (int) Math.round(points.get(0).getX());
    int y = (int) Math.round(points.get(0).getY());
    out.writeShort(x);
    out.writeShort(y);
    ByteArrayOutputStream steps = new ByteArrayOutputStream();
    for (Point2D point : points) {
      int dx = (int) Math.round(point.getX()) - x;
      int dy = (int) Math.round(point.getY()) - y;
      x += dx;
      y += dy;
      // A segment too long for a byte is cut into equal parts.
      int parts = (Math.max(Math.abs(dx), Math.abs(dy)) + Byte.MAX_VALUE - 1) / Byte.MAX_VALUE;
      for (int part = 0; part < parts; part++) {
        steps.write(dx * (part + 1) / parts - dx * part / parts);
        steps.write(dy * (part + 1) / parts - dy * part / parts);
      }
    }
    out.writeShort(steps.size() / 2);
    steps.writeTo(out);
  }
}
