package inkspline.format.svg;

import inkspline.format.svg.css.ComputedStyle;
import inkspline.format.svg.css.Lengths;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/**
 * What an element passes on to its content.
 *
 * @param transform from its user space to the page; never changed once it is here
 * @param opacity the product of its own and its ancestors'
 * @param stencil as a {@link Mark}'s
 * @param depth the number of elements and references that lead to it
 */
record Scope(
    AffineTransform transform,
    ComputedStyle style,
    Lengths lengths,
    double opacity,
    @Nullable Stencil stencil,
    int depth) {

  /** The scope of a child, before its transform and its stencil. */
  Scope child(ComputedStyle childStyle, double childOpacity) {
    Lengths childLengths = lengths.withFontSize(childStyle.get("font-size"));
    return new Scope(
        transform, childStyle, childLengths, opacity * childOpacity, stencil, depth + 1);
  }

  Scope transformed(AffineTransform inner) {
    AffineTransform product = new AffineTransform(transform);
    product.concatenate(inner);
    return new Scope(product, style, lengths, opacity, stencil, depth);
  }

  Scope withViewport(double width, double height) {
    return new Scope(
        transform, style, lengths.withViewport(width, height), opacity, stencil, depth);
  }

  /** The same space with another style, and nothing else from the ancestors. */
  Scope detached(ComputedStyle ownStyle, AffineTransform toPage) {
    return new Scope(toPage, ownStyle, lengths, 1, null, depth);
  }

  Scope faded(double factor) {
    return new Scope(transform, style, lengths, opacity * factor, stencil, depth);
  }

  Scope withStencil(Stencil inner) {
    return new Scope(transform, style, lengths, opacity, inner, depth);
  }
}
