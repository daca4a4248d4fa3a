package inkspline.format.uim;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A protobuf message, by its field numbers, with protobuf's defaults for what is absent. One that
 * is damaged or cut off keeps the fields before the damage, and what there is of the one that it is
 * in.
 */
final class Message {
  private final Map<Integer, List<ByteString>> blocks = new HashMap<>();
  private final Map<Integer, Long> scalars = new HashMap<>();
  private boolean damaged;

  Message(ByteString bytes) {
    CodedInputStream in = bytes.newCodedInput();
    try {
      for (int tag = in.readTag(); tag != 0 && !damaged; tag = in.readTag()) {
        int field = WireFormat.getTagFieldNumber(tag);
        switch (WireFormat.getTagWireType(tag)) {
          case WireFormat.WIRETYPE_VARINT -> scalars.put(field, in.readInt64());
          case WireFormat.WIRETYPE_FIXED32 -> scalars.put(field, (long) in.readFixed32());
          case WireFormat.WIRETYPE_FIXED64 -> scalars.put(field, in.readFixed64());
          case WireFormat.WIRETYPE_LENGTH_DELIMITED -> {
            long length = Integer.toUnsignedLong(in.readUInt32());
            int from = in.getTotalBytesRead();
            int to = (int) Math.min(bytes.size(), from + length);
            blocks.computeIfAbsent(field, key -> new ArrayList<>()).add(bytes.substring(from, to));
            in.skipRawBytes(to - from);
            damaged = to - from < length;
          }
          default -> damaged = true;
        }
      }
    } catch (IOException e) {
      damaged = true;
    }
  }

  boolean isDamaged() {
    return damaged;
  }

  boolean has(int field) {
    return blocks.containsKey(field) || scalars.containsKey(field);
  }

  ByteString bytes(int field) {
    return blocks.getOrDefault(field, List.of(ByteString.EMPTY)).get(0);
  }

  Message message(int field) {
    return new Message(bytes(field));
  }

  List<Message> messages(int field) {
    return blocks.getOrDefault(field, List.of()).stream().map(Message::new).toList();
  }

  List<String> texts(int field) {
    return blocks.getOrDefault(field, List.of()).stream().map(ByteString::toStringUtf8).toList();
  }

  long unsigned(int field) {
    return scalars.getOrDefault(field, 0L);
  }

  int signed(int field) {
    return CodedInputStream.decodeZigZag32((int) unsigned(field));
  }

  double single(int field) {
    return Decimals.ofFloat(Float.intBitsToFloat((int) unsigned(field)));
  }

  double doublePrecision(int field) {
    return Double.longBitsToDouble(unsigned(field));
  }

  double[] singles(int field) {
    return packed(field, in -> Decimals.ofFloat(in.readFloat()));
  }

  double[] unsigneds(int field) {
    return packed(field, CodedInputStream::readUInt32);
  }

  /** The running sums of signed differences that have so many decimal places. */
  double[] sums(int field, long places) {
    double[] values = packed(field, CodedInputStream::readSInt32);
    Arrays.parallelPrefix(values, Double::sum);
    double scale = StrictMath.pow(10, (double) places);
    return Arrays.stream(values).map(value -> value / scale).toArray();
  }

  private interface Element {
    double read(CodedInputStream in) throws IOException;
  }

  private double[] packed(int field, Element element) {
    CodedInputStream in = bytes(field).newCodedInput();
    DoubleStream.Builder values = DoubleStream.builder();
    try {
      for (int count = 1; !in.isAtEnd(); count++) {
        LimitCounter.requireStrokeSize(count);
        values.add(element.read(in));
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("a list ends within a number", e);
    }
    return values.build().toArray();
  }
}
