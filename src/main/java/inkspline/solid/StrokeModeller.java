package inkspline.solid;

import inkspline.brush.kai.Kai;
import inkspline.brush.kai.KaiForm;
import inkspline.geometry.BetaBasis;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.ControlNet;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a stroke into Beta-spline surfaces over nets of five rows, as wide as its ink.
 *
 * <p>The solid's x is the page's and its y the page's negated, so from above it reads as written.
 * Every stroke gives at least one surface. Each has its whole border on z = 0, ends in a point at
 * both ends, and does not fold; the surfaces of one stroke overlap at its corners. A round tip
 * gives a rounded relief, and a nib a V-cut with a sharp ridge. A kai stroke gets the form that it
 * would have alone; {@link Solids} gives the one that it has in its character.
 */
public final class StrokeModeller {
  /** A position beyond the end of any stroke. */
  public static final double WHOLE = Double.POSITIVE_INFINITY;

  /** Until a stroke is fitted, following it closely would give each step of the pen a join. */
  private static final double UNFITTED_COARSENING = 3;

  /** In radii: a shorter leg at the pen of a replay has no reliable direction. */
  private static final double SHORTEST_LAST_LEG = 0.02;

  private StrokeModeller() {}

  /** The whole stroke's surfaces, at {@link Detail#FINE}. */
  public static List<BetaSurface> surfaces(Stroke stroke, SolidStyle style) {
    return surfaces(stroke, style, WHOLE, Detail.FINE);
  }

  /** The surfaces as far as a position by knot number; none if that is negative. */
  public static List<BetaSurface> surfaces(
      Stroke stroke, SolidStyle style, double position, Detail detail) {
    if (position < 0) {
      return List.of();
    }
    if (stroke.style().tip() == Style.Tip.KAI) {
      KaiForm form = Kai.alone(stroke);
      return surfaces(form.stroke(), style, form.position(position), detail);
    }
    List<ControlNet> nets =
        switch (style.modelling()) {
          case FLOWING -> flowingNets(stroke, style, position, detail);
          case BLOCK ->
              blocks(stroke, style.thickness(), position).stream().map(BasicStroke::net).toList();
        };
    BetaBasis basis = style.basis();
    return nets.stream().map(net -> new BetaSurface(net, basis)).toList();
  }

  /** The closed mesh as far as a position by knot number, or {@link #WHOLE}. */
  public static Mesh mesh(Stroke stroke, SolidStyle style, double position, Detail detail) {
    return detail.mesh(surfaces(stroke, style, position, detail));
  }

  /** What the block style builds a stroke from; several are a Zhe. */
  public static List<BasicStroke.Kind> basicStrokes(Stroke stroke) {
    return blocks(stroke, 1, WHOLE).stream().map(BasicStroke::kind).toList();
  }

  private static List<ControlNet> flowingNets(
      Stroke stroke, SolidStyle style, double position, Detail detail) {
    BallChain chain = new BallChain(stroke, false);
    // A drawn skeleton has the shape that was meant; only a recording has a hand's wobble.
    if (!stroke.isDrawn()) {
      chain.iron();
    }
    double accuracy = detail.accuracy() * (stroke.isRecordedOnly() ? UNFITTED_COARSENING : 1);
    List<Ball> balls = upTo(ColumnChooser.choose(chain, accuracy), arcLengthTo(position, chain));
    return stroke.style().tip() == Style.Tip.NIB
        ? ChiselNets.over(balls, chain, FlowingNets.reliefOf(style))
        : FlowingNets.over(balls, style);
  }

  private static List<BasicStroke> blocks(Stroke stroke, double thickness, double position) {
    BallChain chain = new BallChain(stroke, true);
    return new BlockSplitter(chain, thickness).upTo(arcLengthTo(position, chain));
  }

  private static double arcLengthTo(double position, BallChain chain) {
    return position == WHOLE ? WHOLE : chain.arcLengthTo(position);
  }

  /** Cuts the whole stroke's columns short, so that those behind the brush do not shift. */
  private static List<Ball> upTo(List<Ball> balls, double arcLength) {
    List<Ball> written = new ArrayList<>(List.of(balls.get(0)));
    for (Ball ball : balls.subList(1, balls.size())) {
      Ball before = written.get(written.size() - 1);
      if (ball.arcLength() > arcLength) {
        Ball tip =
            before.towards(
                ball, (arcLength - before.arcLength()) / (ball.arcLength() - before.arcLength()));
        if (arcLength > before.arcLength()
            && tip.distanceTo(before) > SHORTEST_LAST_LEG * tip.radius()) {
          written.add(tip);
        }
        break;
      }
      written.add(ball);
    }
    return written;
  }
}
