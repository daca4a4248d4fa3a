package inkspline.format.svg;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.svg.css.Node;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Reads a drawing as one page of writing, in the units of its view box. */
public final class SvgReader {
  private static final int WHITE = 0xffffffff;

  private final Source source;
  private final Omissions omissions = new Omissions();

  private SvgReader(Source source) {
    this.source = source;
  }

  public static boolean recognises(Source source) {
    return XmlInput.rootName(source).equals("svg");
  }

  public static Contents read(Source source) throws IOException {
    SvgReader reader = new SvgReader(source);
    Page page = XmlInput.salvage(source, xml -> reader.page(xml.tree()), SvgReader::hasInk);
    reader.omissions.requireInk(hasInk(page));
    reader.omissions.noteIn(source);
    return Contents.of(SuitedStyle.resolve(Document.of(List.of(page))));
  }

  private Page page(XmlElement element) throws FormatException {
    try {
      return page(Node.root(element));
    } catch (IllegalArgumentException e) {
      // What refuses a whole drawing is a limit or its size, and belongs to no one line of it.
      throw new FormatException("line " + element.line(), String.valueOf(e.getMessage()));
    }
  }

  private Page page(Node root) {
    Canvas canvas = Canvas.of(root);
    Definitions definitions = new Definitions(root, canvas);
    List<Mark> marks = MarkCollector.collect(root, definitions, canvas, omissions);
    Background background = Background.of(marks, root, definitions, canvas.frame(), omissions);
    List<Mark> ink = background.ink();
    Box drawing =
        canvas.sheet() != null
            ? canvas.frame()
            : ink.stream().map(Mark::bounds).reduce(canvas.frame(), Box::union);
    StrokeOrderAnimation animation = new StrokeOrderAnimation(ink);
    int paper = Objects.requireNonNullElse(background.argb(), WHITE);
    StrokeCollector strokes =
        new StrokeCollector(animation, drawing.longerSide(), paper, omissions);
    Page page = Page.of(strokes.collect(ink, source.progress()));
    strokes.noteIn(source);
    String label = Label.of(root.element());
    if (label.isEmpty() && animation.hasClippedMedians()) {
      label = Label.ofAnimation(root.element(), source.path());
    }
    return background.applyTo(
        page.withLabel(label).withSheet(canvas.sheet()).withMmPerUnit(canvas.mmPerUnit()));
  }

  private static boolean hasInk(Page page) {
    return !page.strokes().isEmpty();
  }
}
