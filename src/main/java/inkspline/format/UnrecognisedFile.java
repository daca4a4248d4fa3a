package inkspline.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Phrases;

/** Says what a file is instead, where no format has recognised it. */
final class UnrecognisedFile {
  private UnrecognisedFile() {}

  static FormatException refusal(Source source) {
    String text = source.head();
    if (text.isBlank()) {
      return new FormatException("byte 0", "the file is empty");
    }
    String magic = new String(source.bytes(), 0, Math.min(8, source.bytes().length), ISO_8859_1);
    if (magic.startsWith("PNG", 1) || magic.startsWith("ÿØÿ") || magic.startsWith("GIF8")) {
      return new FormatException("byte 0", "this is a picture, which holds no strokes");
    } else if (magic.startsWith("%PDF")) {
      return new FormatException("byte 0", "this is a PDF file, which is not read as ink");
    } else if (source.isZip()) {
      return new FormatException(
          "byte 0",
          "this is a zip archive, and no whole notebook; unpack it, or save a spreadsheet as CSV");
    } else if (text.indexOf(0) >= 0) {
      return new FormatException("byte 0", "this binary file is in no known ink format");
    }
    return new FormatException("line 1", ofText(source));
  }

  private static String ofText(Source source) {
    String root = XmlInput.rootName(source);
    if (!root.isEmpty()) {
      return "this XML, with the root " + Phrases.quoted(root) + ", is in no known ink format";
    } else if (source.startsWith("<")) {
      return "this XML is cut off or damaged before its first element";
    } else if (source.startsWith("{") || source.startsWith("[")) {
      return "this JSON is neither a whole .ink document nor Hanzi Writer's data";
    }
    return "this text is in no known ink format; a table needs a header with x and y, or --columns";
  }
}
