package inkspline.format;

import inkspline.format.hanzi.HanziReader;
import inkspline.format.ink.InkFormat;
import inkspline.format.inkml.InkmlReader;
import inkspline.format.inkml.InkmlWriter;
import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.FormatWriter;
import inkspline.format.io.InputFormat;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.Source;
import inkspline.format.knots.KnotsCodec;
import inkspline.format.sms.SmsFormat;
import inkspline.format.svg.SvgReader;
import inkspline.format.table.TableFormat;
import inkspline.format.tegaki.TegakiReader;
import inkspline.format.unipen.UnipenReader;
import inkspline.format.xournal.XournalReader;
import inkspline.format.xournal.XournalWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The registry of every format that is read or written. */
public final class Formats {
  private Formats() {}

  /** The formats that open, in the order in which they are tried on a file. */
  public static List<InputFormat> inputs() {
    return List.of(
        new InputFormat(
            "Knot file",
            List.of("knots"),
            source -> KnotsCodec.recognises(source.bytes()),
            source -> Contents.of(KnotsCodec.decode(source.bytes()))),
        new InputFormat(
            "Inkspline document", List.of("ink"), InkFormat::recognises, InkFormat::read),
        new InputFormat(
            "Hanzi Writer", List.of("json"), HanziReader::recognises, HanziReader::read),
        new InputFormat(
            "Xournal++", List.of("xopp", "xoj"), XournalReader::recognises, XournalReader::read),
        new InputFormat("Tegaki", List.of("xml"), TegakiReader::recognises, TegakiReader::read),
        new InputFormat("SVG", List.of("svg", "svgz"), SvgReader::recognises, SvgReader::read),
        new InputFormat(
            "InkML", List.of("inkml", "xml", "paper"), InkmlReader::recognises, InkmlReader::read),
        new InputFormat(
            "UNIPEN",
            List.of("dat", "unp", "unipen"),
            UnipenReader::recognises,
            UnipenReader::read),
        new InputFormat("SMS surfaces", List.of("sms"), SmsFormat::recognises, SmsFormat::read),
        new InputFormat(
            "Table",
            List.of("csv", "tsv", "txt", "txyp"),
            TableFormat::recognises,
            TableFormat::read));
  }

  /** The formats that are written: ink, then pictures, then solids. */
  public static List<OutputFormat> outputs() {
    List<OutputFormat> all = new ArrayList<>();
    all.add(ofInk("Inkspline document", "ink", InkFormat::write));
    all.add(
        ofInk(
            "Knot file",
            "knots",
            (export, out) -> out.write(KnotsCodec.encode(export.document()))));
    all.add(ofInk("CSV table", "csv", TableFormat::write));
    all.add(ofInk("InkML", "inkml", InkmlWriter::write));
    all.add(ofInk("Xournal++ notebook", "xopp", XournalWriter::write));
    all.addAll(PictureFormats.outputs());
    all.addAll(MeshFormats.outputs());
    all.add(new OutputFormat("SMS surfaces", "sms", SmsFormat::write));
    return all;
  }

  /** The format that an extension, without its dot and in any case, chooses. */
  public static OutputFormat output(String extension) throws FormatException {
    List<String> known = new ArrayList<>();
    for (OutputFormat format : outputs()) {
      if (format.extension().equals(extension.toLowerCase(Locale.ROOT))) {
        return format;
      }
      known.add(format.extension());
    }
    String cause = extension.isEmpty() ? "the name has no extension" : "cannot write ." + extension;
    throw new FormatException(cause + "; use one of " + String.join(", ", known));
  }

  /** What follows the last dot of a file's name, in lower case; empty without a dot. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Whether the surfaces of an SMS file can be written with this extension. */
  public static boolean takesSurfaces(String extension) {
    return List.of("sms", "png").contains(extension)
        || MeshFormats.outputs().stream().anyMatch(mesh -> mesh.extension().equals(extension));
  }

  static InputFormat recognise(Source source) throws FormatException {
    for (InputFormat format : inputs()) {
      if (format.recogniser().test(source)) {
        return format;
      }
    }
    throw UnrecognisedFile.refusal(source);
  }

  /** A format for ink alone, which would turn an SMS file into an empty page. */
  private static OutputFormat ofInk(String name, String extension, FormatWriter writer) {
    return new OutputFormat(
        name,
        extension,
        (export, out) -> {
          if (!export.contents().surfaces().isEmpty()) {
            throw new FormatException(
                "an SMS file holds surfaces and no ink; write it as a mesh, a picture or .sms");
          }
          writer.write(export, out);
        });
  }
}
