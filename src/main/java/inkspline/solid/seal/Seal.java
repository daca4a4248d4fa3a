package inkspline.solid.seal;

import inkspline.brush.kai.Kai;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.solid.Mesh;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.ReliefBlock;
import inkspline.solid.print.SealOptions;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * A seal that stands on its grip with its face upwards, and so prints without supports.
 *
 * <p>Its mesh is as sound as a {@code Print}'s. The writing is mirrored in x, and its top is
 * towards +y, where the grip has a notch.
 *
 * @param mesh in millimetres, with the corner of its box at the origin
 * @param gaps those that a printer will close, the largest first
 * @param crowded whether there is so much writing that it runs together
 */
public record Seal(Mesh mesh, List<Gap> gaps, boolean crowded) {
  /** How far a wall leans for its height: 15°, which braces a thin stroke and leaves a mould. */
  private static final double WALL_SLOPE = 0.27;

  /** A wall leans no further than this fraction of the thinnest line, so a groove has a floor. */
  private static final double GROOVE_RUN = 0.35;

  private static final double RIDGE_RUN = 0.8;

  /** A wall's rim and foot stay this far apart, so that their errors never make them cross. */
  private static final double LEAST_RUN_PX = 2.5;

  /** Coverage places a rim within a pixel, where distances place a foot only to half of one. */
  private static final double RIM_ACCURACY_PX = 0.15;

  private static final double FOOT_ACCURACY_PX = 0.7;

  /** How far the progress is after the ink is placed, and after it is painted. */
  private static final double PLACED = 0.3;

  private static final double PAINTED = 0.6;

  /**
   * Paper between strokes that is narrower than a nozzle.
   *
   * @param place in millimetres from the top left of the impression
   * @param character the index of the one that it is in
   * @param strokes the indexes there of the two beside it, or of the one that loops round it
   */
  public record Gap(Point place, int character, List<Integer> strokes) {}

  public Seal {
    gaps = List.copyOf(gaps);
  }

  /**
   * Makes a seal by options that ask for one.
   *
   * @param characters pages with ink, in the order of reading. Each fills a cell with its ink or,
   *     if it has one, its sheet
   * @throws IllegalArgumentException if there are none, or more than the face can hold
   */
  public static Seal of(List<Page> characters, PrintOptions options, Progress progress) {
    Face face = Face.of(options);
    requireRoom(face, characters.size());
    List<SealCharacter> measured =
        characters.stream().map(Kai::shape).map(SealCharacter::of).toList();
    List<SealStroke> strokes = SealStroke.all(SealLayout.of(face, measured), face);
    progress.report(PLACED);
    FaceRaster thickened =
        FaceRaster.painted(face, graphics -> paint(strokes, face.thinnestMm(), graphics));
    progress.report(PAINTED);
    ForkJoinTask<List<Gap>> gaps =
        ForkJoinPool.commonPool()
            .submit(
                () -> {
                  FaceRaster written =
                      FaceRaster.painted(face, graphics -> paint(strokes, 0, graphics));
                  return ClosingGaps.of(written, thickened, strokes, face);
                });
    double gripMm =
        options.baseMm() == 0
            ? SealOptions.DEFAULT_GRIP_MM
            : Math.max(SealOptions.MIN_GRIP_MM, options.baseMm());
    double reliefMm = options.reliefMmOr(PrintOptions.STAMP_RELIEF_MM);
    return new Seal(
        ReliefBlock.of(Grip.sections(face, gripMm, reliefMm), recess(face, thickened, reliefMm)),
        gaps.join(),
        Crowding.isCrowded(strokes, face));
  }

  private static void requireRoom(Face face, int characters) {
    if (characters == 0) {
      throw new IllegalArgumentException("there is no ink to print");
    } else if (!SealLayout.holds(face, characters)) {
      throw new IllegalArgumentException(
          characters
              + " characters do not fit on this seal; choose one page (--page), or a larger size");
    }
  }

  private static void paint(List<SealStroke> strokes, double thinnestMm, Graphics2D graphics) {
    graphics.setStroke(
        new BasicStroke((float) thinnestMm, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (SealStroke stroke : strokes) {
      stroke.outlines().forEach(graphics::fill);
      if (thinnestMm > 0) {
        graphics.draw(stroke.centreLine());
      }
    }
  }

  /** All that is cut away from the face, in the mesh's axes. */
  private static ReliefBlock.Recess recess(Face face, FaceRaster ink, double reliefMm) {
    FaceRaster cut = FaceRaster.painted(face, graphics -> graphics.fill(face.field()));
    float[] values = cut.values();
    float[] left = new float[values.length];
    for (int at = 0; at < values.length; at++) {
      float inked = ink.values()[at];
      values[at] = Math.min(values[at], face.engraved() ? inked : 1 - inked);
      left[at] = 1 - values[at];
    }
    double mostRun = face.thinnestMm() * (face.engraved() ? GROOVE_RUN : RIDGE_RUN);
    double run = Math.max(LEAST_RUN_PX * face.pixelMm(), Math.min(mostRun, WALL_SLOPE * reliefMm));
    FaceRaster distances =
        new FaceRaster(cut.side(), cut.pixelMm(), left).distanceToAbove(FaceRaster.HALF, run);
    double nearRim = FOOT_ACCURACY_PX * face.pixelMm();
    return new ReliefBlock.Recess(
        turned(Isolines.of(cut, FaceRaster.HALF, RIM_ACCURACY_PX), face),
        turned(Isolines.of(distances, run, FOOT_ACCURACY_PX), face),
        reliefMm,
        place -> {
          double distance = distances.at(turned(place, face));
          return distance < nearRim ? 0 : reliefMm * Math.min(1, distance / run);
        });
  }

  private static List<List<Point>> turned(List<List<Point>> rings, Face face) {
    return rings.stream().map(ring -> ring.stream().map(p -> turned(p, face)).toList()).toList();
  }

  /** From the impression to the mesh, and back: y turns upwards, and x is mirrored. */
  private static Point turned(Point point, Face face) {
    return new Point(face.sizeMm() - point.x(), face.sizeMm() - point.y());
  }
}
