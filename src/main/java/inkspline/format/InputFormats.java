package inkspline.format;

import inkspline.format.excalidraw.ExcalidrawReader;
import inkspline.format.hanzi.HanziReader;
import inkspline.format.ink.InkFormat;
import inkspline.format.inkml.InkmlReader;
import inkspline.format.io.Contents;
import inkspline.format.io.InputFormat;
import inkspline.format.knots.KnotsCodec;
import inkspline.format.quickdraw.QuickDrawReader;
import inkspline.format.remarkable.RemarkableReader;
import inkspline.format.rnote.RnoteReader;
import inkspline.format.signaturepad.SignaturePadReader;
import inkspline.format.sms.SmsFormat;
import inkspline.format.svc.SvcReader;
import inkspline.format.svg.SvgReader;
import inkspline.format.table.TableFormat;
import inkspline.format.tegaki.TegakiReader;
import inkspline.format.tldraw.TldrawReader;
import inkspline.format.uim.UimReader;
import inkspline.format.uji.UjiReader;
import inkspline.format.unipen.UnipenReader;
import inkspline.format.xlsx.XlsxReader;
import inkspline.format.xournal.XournalReader;
import java.util.List;

/** Every format that is read. */
final class InputFormats {
  /** In the order in which they are tried on a file. */
  static final List<InputFormat> ALL =
      List.of(
          new InputFormat(
              "Knot file",
              List.of("knots"),
              source -> KnotsCodec.recognises(source.bytes()),
              source -> {
                source.requireWhole();
                return Contents.of(KnotsCodec.decode(source.bytes()));
              }),
          new InputFormat(
              "Inkspline document", List.of("ink"), InkFormat::recognises, InkFormat::read),
          new InputFormat(
              "Hanzi Writer", List.of("json"), HanziReader::recognises, HanziReader::read),
          new InputFormat(
              "Quick, Draw!",
              List.of("ndjson"),
              QuickDrawReader::recognises,
              QuickDrawReader::read),
          new InputFormat(
              "signature_pad",
              List.of("json"),
              SignaturePadReader::recognises,
              SignaturePadReader::read),
          new InputFormat(
              "Excalidraw",
              List.of("excalidraw", "excalidrawlib"),
              ExcalidrawReader::recognises,
              ExcalidrawReader::read),
          new InputFormat("Rnote", List.of("rnote"), RnoteReader::recognises, RnoteReader::read),
          new InputFormat("tldraw", List.of("tldr"), TldrawReader::recognises, TldrawReader::read),
          // A lambda, since a method reference would load protobuf at every start.
          new InputFormat(
              "Wacom UIM",
              List.of("uim"),
              source -> UnrecognisedFile.isRiff(source, "UINK"),
              source -> UimReader.read(source)),
          new InputFormat(
              "Excel workbook", List.of("xlsx"), XlsxReader::recognises, XlsxReader::read),
          new InputFormat(
              "reMarkable",
              List.of("rm", "rmdoc"),
              RemarkableReader::recognises,
              RemarkableReader::read),
          new InputFormat(
              "Xournal++", List.of("xopp", "xoj"), XournalReader::recognises, XournalReader::read),
          new InputFormat("Tegaki", List.of("xml"), TegakiReader::recognises, TegakiReader::read),
          new InputFormat("SVG", List.of("svg", "svgz"), SvgReader::recognises, SvgReader::read),
          new InputFormat(
              "InkML",
              List.of("inkml", "xml", "paper"),
              InkmlReader::recognises,
              InkmlReader::read),
          new InputFormat(
              "UNIPEN",
              List.of("dat", "unp", "unipen"),
              UnipenReader::recognises,
              UnipenReader::read),
          new InputFormat("SMS surfaces", List.of("sms"), SmsFormat::recognises, SmsFormat::read),
          new InputFormat(
              "UJI Pen Characters", List.of("txt"), UjiReader::recognises, UjiReader::read),
          new InputFormat("SVC", List.of("svc"), SvcReader::recognises, SvcReader::read),
          new InputFormat(
              "Table",
              List.of("csv", "tsv", "txt", "txyp"),
              TableFormat::recognises,
              TableFormat::read));

  private InputFormats() {}
}
