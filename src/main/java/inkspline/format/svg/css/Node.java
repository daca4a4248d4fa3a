package inkspline.format.svg.css;

import inkspline.format.syntax.XmlElement;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element with its place in the document, which selectors ask about.
 *
 * @param index its position among its parent's children
 */
public record Node(XmlElement element, @Nullable Node parent, int index) {
  public static Node root(XmlElement element) {
    return new Node(element, null, 0);
  }

  public String name() {
    return element.name();
  }

  /** An attribute; empty if it is absent. */
  public String attribute(String name) {
    return element.attribute(name, "");
  }

  /** The children, each made when it is asked for. */
  public List<Node> children() {
    return new AbstractList<>() {
      @Override
      public Node get(int child) {
        return new Node(element.children().get(child), Node.this, child);
      }

      @Override
      public int size() {
        return element.children().size();
      }
    };
  }

  @Nullable Node previousSibling() {
    return parent == null || index == 0 ? null : parent.children().get(index - 1);
  }
}
