package inkspline.format.inkml;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads each {@code ink} element, wherever it lies, as a page. A top-level group that is annotated
 * as a page is a page of its own.
 */
public final class InkmlReader {
  static final String NAMESPACE = "http://www.w3.org/2003/InkML";

  /** The kinds of annotation that say what was written; an earlier one wins. */
  private static final List<String> LABEL_TYPES =
      List.of("truth", "label", "normalizedlabel", "transcription");

  private final Source source;
  private final Recorder recorder = new Recorder();
  private final Omissions omissions = new Omissions();
  private final Definitions definitions;
  private final Contexts contexts;
  private final TraceReader traces;
  private final Queue<Group> pages = new ArrayDeque<>();
  private final Views views = new Views();

  /** What an {@code ink} or {@code traceGroup} element holds. */
  private static final class Group {
    final List<DecodedTrace> decoded = new ArrayList<>();
    final List<String> innerLabels = new ArrayList<>();
    final Map<String, String> annotations = new HashMap<>();
    int line;
    @Nullable Double mmPerUnit;

    String label() {
      for (String type : LABEL_TYPES) {
        String label = annotations.get(type);
        if (label != null) {
          return label;
        }
      }
      return String.join(" ", innerLabels);
    }
  }

  private InkmlReader(Source source) {
    this.source = source;
    definitions = new Definitions(source);
    contexts = new Contexts(definitions);
    traces = new TraceReader(definitions, contexts, recorder, omissions);
  }

  public static boolean recognises(Source source) {
    String root = XmlInput.rootName(source);
    return root.equals("ink")
        || (!root.isEmpty() && mentionsInkml(source))
        || Multipart.holdsInkml(source);
  }

  public static Contents read(Source source) throws IOException {
    if (Multipart.holdsInkml(source)) {
      Source part = Source.of(Multipart.inkmlPart(source), source.options());
      Contents contents = read(part);
      part.notes().forEach(source::note);
      source.note("read the InkML part of a multipart message, and left out any others");
      return contents;
    }
    InkmlReader reader = new InkmlReader(source);
    Document document = XmlInput.salvage(source, reader::document, Omissions::hasInk);
    return Contents.of(reader.omissions.report(document, source));
  }

  /** Searches the whole file: under another root, large pictures may come before the ink. */
  private static boolean mentionsInkml(Source source) {
    return source.head().contains(NAMESPACE) || source.countAscii(NAMESPACE) > 0;
  }

  private Document document(XmlInput xml) throws IOException {
    findInk(xml);
    if (pages.isEmpty()) {
      throw new IllegalArgumentException("the file has no ink element");
    }
    views.countUnshown(omissions);
    boolean needsScale =
        pages.stream().flatMap(page -> page.decoded.stream()).anyMatch(m -> !m.normalised());
    double fullPressure = needsScale ? recorder.fullPressure(source) : 1;
    List<Page> read = new ArrayList<>();
    for (Group page = pages.poll(); page != null; page = pages.poll()) {
      List<Stroke> strokes = new ArrayList<>();
      for (DecodedTrace trace : page.decoded) {
        RawStroke joined = RawStroke.joined(trace.parts());
        trace.parts().clear();
        Samples samples = recorder.samples(joined, 1, trace.normalised() ? 1 : fullPressure);
        strokes.add(Stroke.recorded(samples, trace.style()));
      }
      Page plain = Page.of(strokes).withLabel(page.label()).withMmPerUnit(page.mmPerUnit);
      read.add(annotated(withPlausibleSizes(plain), page));
    }
    definitions.noteUndefined();
    traces.noteIn(source);
    recorder.noteRepairs(source);
    return SuitedStyle.resolve(Document.of(read));
  }

  private Page annotated(Page plain, Group group) {
    Page page = plain;
    for (Map.Entry<String, String> annotation : group.annotations.entrySet()) {
      try {
        page = PageAnnotations.apply(page, annotation.getKey(), annotation.getValue());
      } catch (IllegalArgumentException e) {
        omissions.skip("annotation", "line " + group.line, e);
      }
    }
    return page;
  }

  private void findInk(XmlInput xml) throws IOException {
    if (xml.name().equals("ink")) {
      int pagesBefore = pages.size();
      traces.startPage();
      Group ink = group(xml, Context.DEFAULT, true);
      if (!ink.decoded.isEmpty() || pages.size() == pagesBefore) {
        addPage(ink);
      }
    } else if (xml.name().toLowerCase(Locale.ROOT).endsWith("image")) {
      omissions.add("picture");
    } else {
      for (int depth = xml.depth(); xml.nextChild(depth); ) {
        findInk(xml);
      }
    }
  }

  /** Reads the element just entered. Unless {@code shown}, only a traceView shows its ink. */
  private Group group(XmlInput xml, Context inherited, boolean shown) throws IOException {
    boolean top = xml.name().equals("ink");
    boolean defines = xml.name().equals("definitions");
    Context context =
        contexts.referredTo(xml.attribute("contextRef"), xml.attribute("brushRef"), inherited);
    Group group = new Group();
    group.line = xml.line();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String name = xml.name();
      String id = xml.attribute("id");
      List<DecodedTrace> decoded = List.of();
      if (Definitions.KINDS.contains(name)) {
        XmlElement element = xml.tree();
        definitions.add(element);
        context = defines ? context : contexts.after(element, context);
      } else if (name.equals("definitions")) {
        group(xml, Context.DEFAULT, false);
      } else if (name.equals("annotation")) {
        String type = xml.attribute("type", "").toLowerCase(Locale.ROOT);
        boolean verbatim = xml.attribute("space", "").equals("preserve");
        group.annotations.putIfAbsent(type, verbatim ? xml.text() : xml.text().strip());
        if (type.equals("page") && !top && group.decoded.isEmpty()) {
          traces.startPage();
        }
      } else if (name.equals("trace")) {
        decoded = traces.read(xml, context);
      } else if (name.equals("traceView") && xml.attribute("traceDataRef") != null) {
        decoded = view(xml, shown);
      } else if (name.equals("traceGroup") || name.equals("traceView")) {
        decoded = innerGroup(group(xml, context, shown), group, top);
      }
      group.decoded.addAll(decoded);
      if (!shown && !decoded.isEmpty()) {
        views.define(id, decoded, name.equals("trace"));
      }
    }
    return group;
  }

  private List<DecodedTrace> view(XmlInput xml, boolean shown) {
    try {
      return views.select(xml, shown, recorder.limits(), omissions);
    } catch (IllegalArgumentException e) {
      omissions.skip("view", "line " + xml.line(), e);
      return List.of();
    }
  }

  private List<DecodedTrace> innerGroup(Group inner, Group outer, boolean top) {
    if (top && inner.annotations.containsKey("page")) {
      addPage(inner);
      return List.of();
    } else if (!inner.decoded.isEmpty() && !inner.label().isEmpty()) {
      outer.innerLabels.add(inner.label());
    }
    return inner.decoded;
  }

  private void addPage(Group page) {
    recorder.limits().addPage();
    page.mmPerUnit = traces.mmPerUnit();
    pages.add(page);
  }

  /** Some files state a wrong resolution, which makes their brushes wider than all the ink. */
  private Page withPlausibleSizes(Page page) {
    double extent = page.inkBounds().map(Box::longerSide).orElse(0.0);
    Predicate<Stroke> tooWide =
        stroke -> stroke.style().width() > 2 * extent && !SuitedStyle.isPlaceholder(stroke.style());
    if (page.strokes().size() < 2 || extent == 0 || page.strokes().stream().noneMatch(tooWide)) {
      return page;
    }
    omissions.add("implausible brush and page size");
    return page.withMmPerUnit(null)
        .mapStrokes(
            stroke ->
                tooWide.test(stroke)
                    ? stroke.withStyle(SuitedStyle.placeholder(stroke.style().argb()))
                    : stroke);
  }
}
