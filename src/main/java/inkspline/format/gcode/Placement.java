package inkspline.format.gcode;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Lays a box of a page on the machine, in millimetres with y upwards from the lower left.
 *
 * @param margin between the box and the edges of the work, in millimetres
 */
record Placement(Box box, double mmPerUnit, double margin, boolean mirrored) {
  /** Keeps a move within the work once its numbers are rounded. */
  static final double ROUNDING_MM = 0.002;

  double widthMm() {
    return box.width() * mmPerUnit + 2 * margin;
  }

  double heightMm() {
    return box.height() * mmPerUnit + 2 * margin;
  }

  Sweep place(Sweep sweep) {
    return new Sweep(sweep.line().mapped(this::place), sweep.uncovered() * mmPerUnit);
  }

  /** The parts of placed paths along which the whole tool is within the work. */
  List<CentreLine> clip(List<CentreLine> paths) {
    List<ToDoubleFunction<Disc>> sides =
        List.of(Disc::x, Disc::y, disc -> widthMm() - disc.x(), disc -> heightMm() - disc.y());
    List<CentreLine> inside = paths;
    for (ToDoubleFunction<Disc> side : sides) {
      ToDoubleFunction<Disc> room = disc -> side.applyAsDouble(disc) - disc.radius() - ROUNDING_MM;
      inside = inside.stream().flatMap(path -> Lines.where(path, room).stream()).toList();
    }
    return inside;
  }

  private Disc place(Disc disc) {
    double across = mirrored ? box.maxX() - disc.x() : disc.x() - box.minX();
    return new Disc(
        margin + across * mmPerUnit,
        margin + (box.maxY() - disc.y()) * mmPerUnit,
        disc.radius() * mmPerUnit);
  }
}
