package inkspline.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Says what a file is instead, where no format has recognised it. */
final class UnrecognisedFile {
  /** Enough for the type that an OpenDocument archive stores first. */
  private static final int MAGIC_BYTES = 100;

  private UnrecognisedFile() {}

  static FormatException refusal(Source source) {
    String text = source.head();
    if (text.isBlank()) {
      return new FormatException("byte 0", "the file is empty");
    }
    String known = nameOf(source);
    if (known != null) {
      return new FormatException("byte 0", "this is " + known);
    } else if (source.isZip()) {
      return new FormatException(
          "byte 0", "this is a zip archive, and no whole notebook; unpack it");
    } else if (text.indexOf(0) >= 0) {
      return new FormatException("byte 0", "this binary file is in no known ink format");
    }
    return new FormatException("line 1", ofText(source));
  }

  /** Whether a file is a RIFF container of a form, such as "WAVE". */
  static boolean isRiff(Source source, String form) {
    String magic = magicOf(source);
    return magic.startsWith("RIFF") && magic.startsWith(form, 8);
  }

  /** A format that people try and that is not read, with what to do instead; else null. */
  private static @Nullable String nameOf(Source source) {
    String magic = magicOf(source);
    String extension = source.path() == null ? "" : Formats.extensionOf(source.path());
    if (extension.equals("isf") || magic.startsWith("base64:A") || isIsf(source.bytes())) {
      return "Microsoft's Ink Serialized Format (ISF), which is not read; save it as InkML";
    } else if (magic.startsWith("PNG", 1) || magic.startsWith("ÿØÿ")) {
      return "a picture, which holds no strokes; `trace` finds them";
    } else if (magic.startsWith("GIF8")) {
      return "a picture, which holds no strokes";
    } else if (magic.startsWith("%PDF")) {
      return "a PDF file, which is not read as ink";
    } else if (isRiff(source, "WILL")
        || (source.isZip() && source.countAscii("sections/media/") > 0)) {
      return "Wacom's WILL 2, which is not read; save it as UIM or SVG";
    } else if (extension.matches("sbn2?|sba")
        || magic.startsWith("\u0010v\0", 4)
        || (source.isZip() && source.countAscii("main.sbn") > 0)) {
      return "a Saber note, which is not read";
    } else if (magic.startsWith("äR\\{")) {
      return "a OneNote section, which is not read; its web interface gives InkML";
    } else if (magic.startsWith("ÐÏ\u0011à") || magic.contains("opendocument.spreadsheet")) {
      return "an old Office or an OpenDocument file, which is not read; save a table as .xlsx or CSV";
    }
    return source.head().contains("excalidraw-plugin")
        ? "a drawing of Obsidian's Excalidraw plugin, which is not read; export it as .excalidraw"
        : null;
  }

  /** ISF has no magic: it begins with its version, 0, and the length of the rest as a varint. */
  private static boolean isIsf(byte[] bytes) {
    long length = 0;
    for (int at = 1; at < Math.min(bytes.length, 6) && bytes[0] == 0; at++) {
      length |= (long) (bytes[at] & 127) << (7 * (at - 1));
      if (bytes[at] >= 0) {
        return length > 0 && length == bytes.length - at - 1;
      }
    }
    return false;
  }

  private static String magicOf(Source source) {
    return new String(source.bytes(), 0, Math.min(MAGIC_BYTES, source.bytes().length), ISO_8859_1);
  }

  private static String ofText(Source source) {
    String root = XmlInput.rootName(source);
    if (!root.isEmpty()) {
      return "this XML, with the root " + Phrases.quoted(root) + ", is in no known ink format";
    } else if (source.startsWith("<")) {
      return "this XML is cut off or damaged before its first element";
    } else if (source.startsWith("{") || source.startsWith("[")) {
      return "this JSON is in no known ink format, or is damaged near its start";
    }
    return "this text is in no known ink format; a table needs a header with x and y, or --columns";
  }
}
