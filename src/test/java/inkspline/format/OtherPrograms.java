package inkspline.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small synthetic files in other programs' formats, for their readers' tests and for mutation. */
public final class OtherPrograms {
  public static final String QUICK_DRAW =
      """
      {"word":"cat","drawing":[[[1,2,3],[4,5,7],[0,16,33]],[[9],[9],[80]]]}
      {"word":"owl","drawing":[[[0,255],[10,20]]]}
      """;

  public static final String QUICK_DRAW_TABLE =
      """
      countrycode,drawing,key_id,recognized,timestamp,word
      US,"[[[1, 2], [4, 5]], [[9], [8]]]",51,True,2017-03-02 23:25:10.074530,hot dog
      DE,"[[[0, 255], [10, 20]]]",52,False,2017-03-03 01:02:03.000000,owl
      """;

  public static final String SIGNATURE_PAD =
      """
      [{"penColor":"rgb(0, 0, 255)","dotSize":0,"minWidth":0.5,"maxWidth":2.5,"velocityFilterWeight":1,
        "points":[{"time":100,"x":0,"y":0,"pressure":0.5},{"time":110,"x":10,"y":0,"pressure":0.75},{"time":120,"x":90,"y":0,"pressure":1}]},
       {"penColor":"black","dotSize":4,"points":[{"time":300,"x":5,"y":40,"pressure":0.5}]}]
      """;

  public static final String EXCALIDRAW =
      """
      {"type":"excalidraw","version":2,"elements":[
        {"type":"freedraw","x":100,"y":50,"angle":3.141592653589793,"strokeColor":"#ff0000","opacity":50,"strokeWidth":2,
         "points":[[0,0],[40,0],[40,20]],"pressures":[0.25,0.5,1],"simulatePressure":false},
        {"type":"freedraw","x":1,"y":2,"points":[[0,0],[3,4]],"pressures":[],"simulatePressure":true},
        {"type":"freedraw","isDeleted":true,"x":1,"y":2,"points":[[0,0]]},
        {"type":"rectangle"},{"type":"text"}],
       "appState":{"viewBackgroundColor":"#fffce8"}}
      """;

  public static final String TLDRAW =
      """
      {"tldrawFileFormatVersion":1,"records":[
        {"typeName":"shape","id":"s1","type":"draw","parentId":"g","index":"a1","x":10,"y":0,"rotation":0,
         "props":{"color":"red","size":"l","isPen":true,"segments":[{"points":[{"x":0,"y":0,"z":0.5},{"x":5,"y":0,"z":1.1}]}]}},
        {"typeName":"shape","id":"g","type":"group","parentId":"p2","index":"a1","x":100,"y":100,"rotation":1.5707963267948966},
        {"typeName":"shape","id":"s2","type":"highlight","parentId":"p1","index":"a2","x":0,"y":0,
         "props":{"color":"blue","size":"s","scaleX":2,"segments":[{"path":"AACAPwAAAEAAAAA/AD4AwAAA"}]}},
        {"typeName":"shape","id":"s3","type":"draw","parentId":"p1","index":"a1","x":0,"y":0,
         "props":{"segments":[{"points":"ADwAQAA4"}]}},
        {"typeName":"shape","id":"s4","type":"arrow","parentId":"p1","index":"a3","x":0,"y":0},
        {"typeName":"page","id":"p2","name":"Sketch","index":"a2"},{"typeName":"page","id":"p1","name":"Page 1","index":"a1"}]}
      """;

  public static final String RNOTE =
      """
      {"version":"0.13.0","data":{"engine_snapshot":{
        "document":{"config":{"format":{"width":100,"height":200,"dpi":254},"layout":"fixed_size",
          "background":{"color":{"r":0,"g":0,"b":0,"a":1}}}},
        "stroke_components":[{"value":null},
          {"value":{"brushstroke":{"path":{"start":{"pos":[0,0],"pressure":0},"segments":[{"quadbezto":{"cp":[8,16],"end":{"pos":[16,0],"pressure":1}}}]},
            "style":{"smooth":{"stroke_width":3,"stroke_color":{"r":1,"g":1,"b":1,"a":1},"pressure_curve":"sqrt"}}}}},
          {"value":{"brushstroke":{"path":{"start":{"pos":[1,1],"pressure":0.5},"segments":[{"lineto":{"end":{"pos":[2,2],"pressure":0.5}}}]},"style":{"textured":{}}}}},
          {"value":{"brushstroke":{"path":[{"dot":{"element":{"pos":[5,450],"pressure":1}}}],"style":{"smooth":{}}}}},
          {"value":{"shapestroke":{}}}],
        "chrono_components":[{"value":null},{"value":{"t":9}},{"value":{"t":2}},{"value":{"t":10}}]}}}
      """;

  public static final String UJI =
      """
      // UJI: 100 units per millimetre
      WORD ñ trn_UJI_W01-01
        NUMSTROKES 2
        POINTS 2 # 10 20 30 40
        POINTS 1 # 5 -6
      WORD # tst_UPV_W12-02
        NUMSTROKES 1
        POINTS 2 # 1 2 3 4
      """;

  private OtherPrograms() {}

  /**
   * A page of version 3 or 5: a ballpoint's line from (x, 20) to (x + 200, 20), then perhaps an
   * eraser across it.
   */
  public static byte[] remarkable(int version, float x, boolean erased) {
    ByteBuffer page = remarkableHeader(version).putInt(1).putInt(erased ? 2 : 1);
    page.putInt(15).putInt(6).put(new byte[version == 5 ? 12 : 8]).putInt(2);
    floats(page, x, 20, 0, 0, 4, 0.5f, x + 200, 20, 0, 0, 2, 1);
    if (erased) {
      page.putInt(6).putInt(0).put(new byte[version == 5 ? 12 : 8]).putInt(2);
      floats(page, x + 100, 0, 0, 0, 20, 1, x + 100, 40, 0, 0, 20, 1);
    }
    return Arrays.copyOf(page.array(), page.position());
  }

  /** A page of version 6: a dot in a group anchored at x = −100, and one in a hidden layer. */
  public static byte[] remarkable6() {
    ByteBuffer page = remarkableHeader(6);
    // Each byte of a tag is a field's number and its type; see the reader's Fields.
    block(
        page,
        2,
        "1f000b 2c00000000 3c05000000 1f0000 2101 7c0c000000 1f0000 2f00feffffffffff3f 8c0100000000 9c0100000000 ac0108000000 1f0000 240000c8c2");
    block(page, 2, "1f000c 2c00000000 3c05000000 1f0000 2100");
    dot(page, "0b", "07");
    dot(page, "0c", "07");
    return Arrays.copyOf(page.array(), page.position());
  }

  /** A page of version 6: a red dot, then a blue one in a layer that was moved below the first. */
  public static byte[] remarkableLayers() {
    ByteBuffer page = remarkableHeader(6);
    block(page, 4, "1f0001 2f000d 3f0000 4f0000 5400000000 6c04000000 02 2f000b");
    block(page, 4, "1f0001 2f0110 3f000d 4f0000 5401000000");
    block(page, 4, "1f0001 2f0112 3f0000 4f000d 5400000000 6c04000000 02 2f000c");
    dot(page, "0b", "07");
    dot(page, "0c", "06");
    return Arrays.copyOf(page.array(), page.position());
  }

  private static void dot(ByteBuffer page, String group, String colour) {
    block(
        page,
        5,
        "1f00"
            + group
            + "2f0120 3f0000 4f0000 5400000000 6c2f000000 03 1411000000 24"
            + colour
            + "000000 380000000000000000 4400000000 5c0e000000 00002041 0000a041 0000 0c00 00 ff 6f0001");
  }

  /** An archive of names and contents in turn. */
  public static byte[] zip(Object... entries) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      for (int i = 0; i < entries.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(
            entries[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) entries[i + 1]);
      }
    }
    return archive.toByteArray();
  }

  /**
   * As {@link #zip}, but stored, with each size and checksum only after its entry, as Go writes.
   */
  public static byte[] streamedZip(Object... entries) {
    ByteBuffer archive = ByteBuffer.allocate(5000).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer directory = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    // Version 2.0, the flag for a data descriptor, no compression, and no date.
    byte[] common = HexFormat.of().parseHex("14000800000000000000");
    for (int i = 0; i < entries.length; i += 2) {
      byte[] name = ((String) entries[i]).getBytes(UTF_8);
      byte[] data =
          entries[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) entries[i + 1];
      CRC32 checksum = new CRC32();
      checksum.update(data);
      int crc = (int) checksum.getValue();
      directory.putInt(0x02014b50).putShort((short) 20).put(common).putInt(crc);
      directory.putInt(data.length).putInt(data.length).putInt(name.length).put(new byte[10]);
      directory.putInt(archive.position()).put(name);
      archive.putInt(0x04034b50).put(common).put(new byte[12]).putInt(name.length).put(name);
      archive.put(data).putInt(0x08074b50).putInt(crc).putInt(data.length).putInt(data.length);
    }
    int start = archive.position();
    short count = (short) (entries.length / 2);
    archive.put(directory.flip()).putInt(0x06054b50).putInt(0).putShort(count).putShort(count);
    archive.putInt(directory.limit()).putInt(start).putShort((short) 0);
    return Arrays.copyOf(archive.array(), archive.position());
  }

  /**
   * UIM 3.1: two red strokes from (1, 2) to (4, 6), the first with times, pressures and altitudes.
   */
  public static byte[] uim() throws IOException {
    String type = "will://input/3.0/channel/";
    ByteString channels =
        message(
            2,
            message(1, "t", 2, type + "Timestamp", 4, 1000.0),
            2,
            message(1, "p", 2, type + "Pressure", 4, 1.0, 7, 2),
            2,
            message(1, "a", 2, type + "Altitude", 4, 1.0, 7, 2));
    ByteString data =
        message(
            1,
            "s",
            4,
            5000,
            5,
            message(1, "t", 2, new int[] {0, 8}),
            5,
            message(1, "p", 2, new int[] {25, 50}),
            5,
            message(1, "a", 2, new int[] {157, -52}));
    ByteString spline =
        message(
            1, new int[] {10, 0, 30, 0}, 2, new int[] {20, 0, 40, 0}, 8, new int[] {2, 0, -1, 0});
    // Signed fields are stored doubled; the precisions are one place for positions.
    ByteString strokes =
        message(
            1,
            message(2, 2, 6, spline, 7, 1, 15, "s"),
            1,
            message(2, 2, 6, spline, 7, 1),
            6,
            message(1, CodedOutputStream.encodeZigZag32(0xff0000ff)));
    ByteBuffer file =
        ByteBuffer.allocate(1000)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("RIFF\0\0\0\0UINK".getBytes(UTF_8));
    List<ByteString> chunks =
        List.of(
            ByteString.copyFrom(new byte[] {3, 1, 0, 0}),
            message(1, message(5, message(2, channels)), 2, data),
            strokes);
    for (int i = 0; i < chunks.size(); i++) {
      file.put(List.of("HEAD", "INPT", "INKD").get(i).getBytes(UTF_8)).putInt(chunks.get(i).size());
      file.put(chunks.get(i).toByteArray()).put(new byte[chunks.get(i).size() % 2]);
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  private static ByteString message(Object... fields) throws IOException {
    ByteString.Output bytes = ByteString.newOutput();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    for (int i = 0; i < fields.length; i += 2) {
      int number = (Integer) fields[i];
      Object value = fields[i + 1];
      if (value instanceof Integer whole) {
        out.writeUInt32(number, whole);
      } else if (value instanceof Double real) {
        out.writeDouble(number, real);
      } else if (value instanceof int[] list) {
        out.writeTag(number, 2);
        out.writeUInt32NoTag(
            Arrays.stream(list).map(CodedOutputStream::computeSInt32SizeNoTag).sum());
        for (int element : list) {
          out.writeSInt32NoTag(element);
        }
      } else {
        out.writeBytes(
            number,
            value instanceof String text ? ByteString.copyFromUtf8(text) : (ByteString) value);
      }
    }
    out.flush();
    return bytes.toByteString();
  }

  private static ByteBuffer remarkableHeader(int version) {
    return ByteBuffer.allocate(1000)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(("reMarkable .lines file, version=" + version + " ".repeat(10)).getBytes(UTF_8));
  }

  private static void block(ByteBuffer page, int type, String hex) {
    byte[] content = HexFormat.of().parseHex(hex.replace(" ", ""));
    page.putInt(content.length).put(new byte[] {0, 2, 2, (byte) type}).put(content);
  }

  private static void floats(ByteBuffer page, float... values) {
    for (float value : values) {
      page.putFloat(value);
    }
  }
}
