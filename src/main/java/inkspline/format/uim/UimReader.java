package inkspline.format.uim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.ink.Channel;
import inkspline.ink.Style;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads versions 3.0 and 3.1: protobuf messages in the chunks of a RIFF file, as one page. */
public final class UimReader {
  private static final int RIFF_HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;

  /** Ink is in device-independent pixels. */
  private static final double MM_A_UNIT = 25.4 / 96;

  /** A size of 0 is a tip that barely touches, and is given this. */
  private static final double MIN_WIDTH = 0.05;

  private final InkCollector ink;
  private final Map<String, ByteString> chunks = new HashMap<>();
  private final Map<String, Integer> offsets = new HashMap<>();

  private UimReader(Source source) {
    ink = new InkCollector(source);
    byte[] bytes = source.bytes();
    for (long at = RIFF_HEADER_BYTES; at + CHUNK_HEADER_BYTES <= bytes.length; ) {
      int from = (int) at + CHUNK_HEADER_BYTES;
      long length =
          Integer.toUnsignedLong(
              ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(from - Integer.BYTES));
      String id = new String(bytes, (int) at, 4, ISO_8859_1);
      if (offsets.putIfAbsent(id, (int) at) == null && id.matches("HEAD|DATA|INPT|INKD")) {
        chunks.put(
            id, ByteString.copyFrom(bytes, from, (int) Math.min(length, bytes.length - from)));
      }
      at = from + length + length % 2;
    }
  }

  public static Contents read(Source source) throws FormatException {
    UimReader reader = new UimReader(source);
    reader.strokes();
    reader.ink.endPage(page -> page.withMmPerUnit(MM_A_UNIT));
    return Contents.of(reader.ink.finish());
  }

  private void strokes() throws FormatException {
    ByteString head = chunk("HEAD");
    if (head.size() < 2 || head.byteAt(0) != 3 || head.byteAt(1) > 1) {
      throw new FormatException(
          "byte " + RIFF_HEADER_BYTES, "this UIM file is not of version 3.0 or 3.1");
    } else if (head.byteAt(1) == 0) {
      Message all = new Message(chunk("DATA"));
      draw(
          all.message(2), Spline::ofVersion30, new Sensors(all.message(1)), all.message(7), "DATA");
      return;
    }
    // After the version, eight bytes describe each chunk; the fifth is its compression.
    for (int at = 8; at < head.size(); at += 8) {
      if (head.byteAt(at) != 0) {
        throw new FormatException(
            "byte " + RIFF_HEADER_BYTES, "this UIM file has compressed chunks, which are not read");
      }
    }
    Message data = new Message(chunk("INKD"));
    List<Message> properties = data.messages(6);
    List<String> renderModes = data.texts(5);
    draw(
        data,
        stroke -> Spline.ofVersion31(stroke, properties, renderModes),
        new Sensors(new Message(chunk("INPT"))),
        data.message(3),
        "INKD");
  }

  private void draw(
      Message inkData,
      Function<Message, Spline> splines,
      Sensors sensors,
      Message matrix,
      String chunk) {
    String place = "byte " + offsets.getOrDefault(chunk, RIFF_HEADER_BYTES);
    // The first two rows of a 4 by 4 matrix.
    AffineTransform toPage =
        new AffineTransform(
            matrix.single(1),
            matrix.single(5),
            matrix.single(2),
            matrix.single(6),
            matrix.single(4),
            matrix.single(8));
    if (toPage.getDeterminant() == 0) {
      toPage.setToIdentity();
    }
    List<Message> strokes = inkData.messages(1);
    for (int i = 0; i < strokes.size(); i++) {
      Message stroke = strokes.get(i);
      String own = "number " + (i + 1) + " of the chunk at " + place;
      ink.attempt(
          () -> own,
          () -> {
            if (stroke.isDamaged()) {
              throw new IllegalArgumentException("it is cut off or garbled");
            }
            stroke(splines.apply(stroke), sensors, toPage);
          });
    }
    if (inkData.isDamaged() || !chunks.containsKey(chunk)) {
      ink.omissions().skip("chunk", place, "its strokes are cut off");
    }
  }

  private void stroke(Spline spline, Sensors sensors, AffineTransform toPage) {
    int count = spline.xs().length;
    if (spline.ys().length != count || spline.sizes().length == 0) {
      throw new IllegalArgumentException("its lists differ in length");
    }
    int first = count > 2 ? 1 : 0;
    double[] widths = new double[count - 2 * first];
    Map<Channel, double[]> reported = sensors.of(spline.sensorId());
    for (int i = 0; i < widths.length; i++) {
      int point = first + i;
      Point2D at =
          toPage.transform(new Point2D.Double(spline.xs()[point], spline.ys()[point]), null);
      ink.points().add(at.getX(), at.getY(), Double.NaN, Double.NaN);
      reported.forEach(
          (channel, values) ->
              ink.points().set(channel, values[spline.sensorIndex(point, values.length)]));
      widths[i] =
          Math.max(MIN_WIDTH, spline.sizes()[Math.min(point, spline.sizes().length - 1)])
              * Math.sqrt(Math.abs(toPage.getDeterminant()));
    }
    ink.endStroke(Style.Tip.PEN, spline.argb(), widths)
        .ifPresent(spline.erases() ? ink::erase : ink::add);
  }

  private ByteString chunk(String id) {
    return chunks.getOrDefault(id, ByteString.EMPTY);
  }
}
