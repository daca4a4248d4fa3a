package inkspline.format.gcode;

import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;

/**
 * How wide a tool's mark is at each depth, in millimetres: a cone with a flat end, or for a pen a
 * cylinder.
 *
 * @param tipRadius of the mark as the tool touches the surface
 * @param flare what the radius gains for each unit of depth
 * @param stepOver the greatest distance between passes that lie side by side
 */
record ToolShape(
    double tipRadius, double flare, double minDepth, double maxDepth, double stepOver) {
  /** A point goes in this far even for the finest line, so that every stroke leaves a mark. */
  private static final double MIN_DEPTH_MM = 0.005;

  /** A flat end that only touches cuts nothing. It goes in by this fraction of its radius. */
  private static final double MIN_DEPTH_IN_TIP_RADII = 0.5;

  /** In radii: lines of ink overlap by a quarter of their width. */
  private static final double INK_STEP_OVER = 1.5;

  /** The ridges that a V bit leaves between passes are this fraction of its depth high. */
  private static final double RIDGE_HEIGHT = 0.25;

  static ToolShape of(Machine machine) {
    double tip = machine.get(Setting.TIP_MM) / 2;
    double limit = machine.get(Setting.DEPTH_MM);
    if (machine.tool() == Machine.Tool.PLOTTER) {
      return new ToolShape(tip, 0, limit, limit, INK_STEP_OVER * tip);
    }
    double widest = machine.get(Setting.DIAMETER_MM) / 2;
    if (machine.tool() == Machine.Tool.BRUSH) {
      return new ToolShape(
          tip, (widest - tip) / limit, MIN_DEPTH_MM, limit, INK_STEP_OVER * widest);
    }
    double flare = StrictMath.tan(Math.toRadians(machine.get(Setting.BIT_ANGLE) / 2));
    // Any deeper, and the shank would be in the cut.
    double deepest = Math.min(limit, (widest - tip) / flare);
    double shallowest = Math.min(deepest, Math.max(MIN_DEPTH_MM, MIN_DEPTH_IN_TIP_RADII * tip));
    return new ToolShape(tip, flare, shallowest, deepest, tip + 2 * RIDGE_HEIGHT * deepest * flare);
  }

  double minRadius() {
    return radiusAt(minDepth);
  }

  double maxRadius() {
    return radiusAt(maxDepth);
  }

  double radiusAt(double depth) {
    return tipRadius + flare * depth;
  }

  /** The depth for a radius, whether or not the tool may go there. */
  double depthFor(double radius) {
    return flare == 0 ? maxDepth : (radius - tipRadius) / flare;
  }
}
