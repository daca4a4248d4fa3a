package inkspline.format.font;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds an OpenType table: big-endian fields, and offsets to subtables that follow them. */
final class Table {
  private static final int MOST_UINT16 = 0xffff;

  private record Offset(int position, Table target, boolean isLong) {}

  private final ByteArrayOutputStream fields = new ByteArrayOutputStream();
  private final List<Offset> offsets = new ArrayList<>();

  Table int8(int value) {
    fields.write(value);
    return this;
  }

  /** Signed or unsigned. */
  Table int16(int... values) {
    for (int value : values) {
      if (value < Short.MIN_VALUE || value > MOST_UINT16) {
        throw new IllegalStateException(value + " does not fit a 16-bit field of a font");
      }
      int8(value >> 8).int8(value);
    }
    return this;
  }

  Table int32(int... values) {
    for (int value : values) {
      int16(value >>> 16, value & MOST_UINT16);
    }
    return this;
  }

  /** Their number, then the values. */
  Table counted(int... values) {
    return int16(values.length).int16(values);
  }

  Table ascii(String text) {
    return bytes(text.getBytes(StandardCharsets.US_ASCII));
  }

  Table bytes(byte[] bytes) {
    fields.writeBytes(bytes);
    return this;
  }

  /** A 16-bit offset from the start of this table. A subtable that is given twice is shared. */
  Table offset(Table target) {
    offsets.add(new Offset(fields.size(), target, false));
    return int16(0);
  }

  /** Their number, then an offset to each. */
  Table offsets(List<Table> targets) {
    int16(targets.size());
    targets.forEach(this::offset);
    return this;
  }

  /** A 32-bit offset, whose subtable goes after everything that 16-bit offsets must reach. */
  Table longOffset(Table target) {
    offsets.add(new Offset(fields.size(), target, true));
    return int32(0);
  }

  byte[] toBytes() {
    Layout layout = new Layout();
    layout.append(this);
    for (int i = 0; i < layout.far.size(); i++) {
      Link link = layout.far.get(i);
      layout.link(link.base(), link.offset(), layout.append(link.offset().target()));
    }
    ByteBuffer bytes = ByteBuffer.wrap(layout.out.toByteArray());
    layout.patches.forEach(patch -> bytes.put(patch.position(), patch.bytes()));
    return bytes.array();
  }

  private record Link(int base, Offset offset) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Patch(int position, byte[] bytes) {}

  private static final class Layout {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<Link> far = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();

    /** Returns where the table starts. */
    int append(Table table) {
      int base = out.size();
      out.writeBytes(table.fields.toByteArray());
      Map<Table, Integer> placed = new HashMap<>();
      for (Offset offset : table.offsets) {
        if (offset.isLong()) {
          far.add(new Link(base, offset));
        } else {
          link(base, offset, placed.computeIfAbsent(offset.target(), this::append));
        }
      }
      return base;
    }

    void link(int base, Offset offset, int start) {
      Table field =
          offset.isLong() ? new Table().int32(start - base) : new Table().int16(start - base);
      patches.add(new Patch(base + offset.position(), field.fields.toByteArray()));
    }
  }
}
