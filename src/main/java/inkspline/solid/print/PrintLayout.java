package inkspline.solid.print;

import inkspline.geometry.Box;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Where the ink and the plate go on the {@link Lattice}, for a print with a corner at 0, 0, 0. */
final class PrintLayout {
  /** The plate's margin around the ink, as a fraction of the print's size. */
  private static final double MARGIN_FRACTION = 0.06;

  private static final double CORNER_MARGINS = 0.6;

  private final Box3 ink;
  private final PrintOptions options;
  private final double marginMm;
  private final double mmPerUnit;
  private final double stepMm;

  PrintLayout(Box3 ink, PrintOptions options) {
    this.ink = ink;
    this.options = options;
    marginMm = options.plateMm() > 0 ? MARGIN_FRACTION * options.sizeMm() : 0;
    mmPerUnit = (options.sizeMm() - 2 * marginMm) / Math.max(ink.size().x(), ink.size().y());
    double heightMm = options.plateMm() + Math.max(ownReliefMm(), reliefMm());
    stepMm = Lattice.stepMm(Math.max(options.sizeMm(), heightMm));
  }

  double mmPerUnit() {
    return mmPerUnit;
  }

  /** The height of the tallest stroke, or the depth of the deepest. */
  double reliefMm() {
    return options.reliefMmOr(ownReliefMm());
  }

  /** The height or depth that a stroke gets whose surfaces reach up to some z. */
  double reliefMm(double z) {
    boolean level = options.relief() == PrintOptions.Relief.FLAT || ink.size().z() == 0;
    return level ? reliefMm() : reliefMm() * (z - ink.min().z()) / ink.size().z();
  }

  private double ownReliefMm() {
    return ink.size().z() * mmPerUnit;
  }

  double stepMm() {
    return stepMm;
  }

  SampledSurface place(SampledSurface surface) {
    return surface.mapped(this::place, mmPerUnit / stepMm);
  }

  Assembly assemble(List<HeightField> given) {
    int peak = given.stream().mapToInt(HeightField::peak).max().orElse(0);
    int depth = Lattice.round(options.reliefMmOr(peak * stepMm) / stepMm);
    IntUnaryOperator height =
        options.relief() == PrintOptions.Relief.FLAT
            ? own -> depth
            : own -> Math.max(1, Lattice.round((double) own * depth / peak));
    List<HeightField> fields = given.stream().map(field -> field.withHeights(height)).toList();
    if (options.plateMm() == 0) {
      return Assembly.loose(fields);
    }
    double margin = marginMm / stepMm;
    Vector3 size = ink.size().times(mmPerUnit / stepMm);
    Box plate = new Box(0, 0, size.x() + 2 * margin, size.y() + 2 * margin);
    int level = Math.max(1, Lattice.round(options.plateMm() / stepMm));
    if (options.relief() != PrintOptions.Relief.ENGRAVED) {
      return Assembly.onPlate(fields, plate, CORNER_MARGINS * margin, level, 1);
    }

    return Assembly.onPlate(fields, plate, CORNER_MARGINS * margin, level + depth, -1);
  }

  private Vector3 place(Vector3 point) {
    Vector3 offset = point.minus(ink.min());
    double x = options.mirrored() ? ink.max().x() - point.x() : offset.x();
    return new Vector3(x, offset.y(), offset.z())
        .times(mmPerUnit)
        .plus(new Vector3(marginMm, marginMm, 0))
        .times(1 / stepMm);
  }
}
