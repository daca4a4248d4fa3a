package inkspline.format.inkml;

import inkspline.format.io.Source;
import inkspline.format.syntax.XmlElement;
import inkspline.format.syntax.XmlInput;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements that others refer to by id. A reference never leaves the file. */
final class Definitions {
  static final Set<String> KINDS =
      Set.of(
          "context",
          "traceFormat",
          "inkSource",
          "brush",
          "timestamp",
          "canvas",
          "canvasTransform",
          "mapping");

  private final Source source;
  private final Map<String, XmlElement> byId = new HashMap<>();
  private final Map<String, String> undefined = new LinkedHashMap<>();
  private boolean scannedAhead;

  Definitions(Source source) {
    this.source = source;
  }

  /** The id in a reference. Some writers leave out its "#". */
  static String idIn(String reference) {
    return reference.startsWith("#") ? reference.substring(1) : reference;
  }

  /** Registers an element and those within it. */
  void add(XmlElement element) {
    String id = element.attribute("id");
    if (id != null) {
      byId.put(element.name() + " " + id, element);
    }
    element.children().forEach(this::add);
  }

  /** The owner's child of a kind, or what its attribute for that kind refers to, or null. */
  @Nullable XmlElement partOf(XmlElement owner, String kind) throws IOException {
    XmlElement child = owner.child(kind);
    return child != null ? child : find(kind, owner.attribute(kind + "Ref"));
  }

  /**
   * Null, which stands for the specification's default, without a reference, for one such as
   * #DefaultBrush, and for one that the file does not define.
   */
  @Nullable XmlElement find(String kind, @Nullable String reference) throws IOException {
    if (reference == null || reference.isEmpty()) {
      return null;
    }
    String key = kind + " " + idIn(reference);
    if (!byId.containsKey(key) && idIn(reference).equalsIgnoreCase("Default" + kind)) {
      return null;
    } else if (!byId.containsKey(key) && !scannedAhead) {
      scannedAhead = true;
      XmlInput.salvage(source, this::scan, all -> true).forEach(byId::putIfAbsent);
    }
    XmlElement found = byId.get(key);
    if (found == null) {
      undefined.putIfAbsent(kind, reference);
    }
    return found;
  }

  void noteUndefined() {
    undefined.forEach(
        (kind, reference) ->
            source.note(
                "this file defines no %s %s, so the default was used"
                    .formatted(kind, Phrases.quoted(reference))));
  }

  /** A second pass, for the rare file that refers to what it defines further down. */
  private Map<String, XmlElement> scan(XmlInput xml) throws IOException {
    Definitions all = new Definitions(source);
    all.collect(xml);
    return all.byId;
  }

  private void collect(XmlInput xml) throws IOException {
    if (KINDS.contains(xml.name())) {
      add(xml.tree());
      return;
    }
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      collect(xml);
    }
  }
}
