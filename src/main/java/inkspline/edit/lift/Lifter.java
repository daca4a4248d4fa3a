package inkspline.edit.lift;

import inkspline.brush.ArcLength;
import inkspline.fit.StrokeFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.geometry.Smoothing;
import inkspline.ink.Bristles;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Lifts a picture's ink onto the strokes that were traced over it.
 *
 * <p>Each trace is first moved to the middle of its ink, so it may be rough. It then takes that
 * ink's width, colour and {@link Bristles}, and keeps its own timing and its samples. Ink that no
 * stroke follows stays in the picture.
 */
public final class Lifter {
  /** The longest side, in pixels, at which a picture is worked on; decode it no larger. */
  public static final int WORKING_SIZE = 2000;

  private static final int CENTRING_ROUNDS = 2;

  /**
   * Half of a stroke's width until it has been measured, as a fraction of the picture's longer
   * side.
   */
  private static final double USUAL_HALF_WIDTH = 0.02;

  /** Width keys lie this many half-widths apart, and at least the next constant. */
  private static final double KEY_GAP = 0.7;

  private static final double MIN_KEY_GAP_PX = 4;

  /** Keys are rounded to this many steps per span and per full width, to store small. */
  private static final double POSITION_STEPS = 64;

  private static final double WIDTH_STEPS = 50;

  private static final double MIN_WIDTH_STEPS = 3;

  /** How far the body lies from the centre line at most, in widths. */
  private static final double BODY_EXTENT = 0.6;

  /** The centre line is fitted to the half-width over this, and no finer than the next constant. */
  private static final double HALF_WIDTH_IN_TOLERANCES = 20;

  private static final double MIN_TOLERANCE_PX = 0.5;

  /**
   * A page after lifting.
   *
   * @param missed the strokes, by index, that had no ink under them and are as they were
   */
  public record Lifted(Page page, List<Integer> missed) {}

  private final InkMap ink;
  private final Similarity toPage;

  /** Of the strokes that have ink under them: their indices on the page, centre lines and edges. */
  private List<Integer> indices;

  private List<SampledCentreLine> centreLines;
  private List<EdgeFinder> edges = List.of();

  private Lifter(Page page, InkMap ink) {
    this.ink = ink;
    Box frame = page.frame();
    double scale = Math.max(ink.width, ink.height) / frame.longerSide();
    toPage = new Similarity(1 / scale, 0, frame.minX(), frame.minY());
    indices = IntStream.range(0, page.strokes().size()).boxed().toList();
    centreLines = centreLines(page, Math.max(ink.width, ink.height));
  }

  private static List<SampledCentreLine> centreLines(Page page, int longerSidePx) {
    Box frame = page.frame();
    double scale = longerSidePx / frame.longerSide();
    Similarity toPixels = new Similarity(scale, 0, -scale * frame.minX(), -scale * frame.minY());
    return page.strokes().stream()
        .map(stroke -> SampledCentreLine.along(stroke.skeleton().curve().transformed(toPixels)))
        .toList();
  }

  /** Lifts from a picture that covers the page's frame. The page keeps that frame as its sheet. */
  public static Lifted lift(Page page, BufferedImage picture, Progress progress)
      throws LiftException {
    if (page.strokes().isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_STROKES);
    }
    BufferedImage stretched = stretched(picture, page.frame());
    List<Point> traced = new ArrayList<>();
    centreLines(page, Math.max(stretched.getWidth(), stretched.getHeight()))
        .forEach(
            line -> IntStream.range(0, line.size()).mapToObj(line::point).forEach(traced::add));
    return lift(page, new InkMap(stretched, traced), progress);
  }

  /** Lifts from a map that covers the page's frame, in its proportions. */
  public static Lifted lift(Page page, InkMap ink, Progress progress) throws LiftException {
    if (page.strokes().isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_STROKES);
    }
    Lifter lifter = new Lifter(page, ink);
    for (int round = 0; round < CENTRING_ROUNDS; round++) {
      progress.report(0.1 + 0.15 * round);
      lifter.findEdges();
      lifter.centreLines = lifter.edges.stream().map(EdgeFinder::centred).toList();
    }
    lifter.findEdges();
    InkAssignment assignment = new InkAssignment(lifter.ink, lifter.centreLines, lifter.edges);
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    List<Integer> missed = new ArrayList<>(IntStream.range(0, strokes.size()).boxed().toList());
    missed.removeAll(lifter.indices);
    for (int i = 0; i < lifter.indices.size(); i++) {
      progress.report(0.5 + 0.5 * i / lifter.indices.size());
      int index = lifter.indices.get(i);
      strokes.set(index, lifter.lifted(strokes.get(index), i, assignment));
    }
    return new Lifted(page.withSheet(page.frame()).withStrokes(strokes), List.copyOf(missed));
  }

  /** Measures every stroke afresh, and drops those that have no ink. */
  private void findEdges() throws LiftException {
    NearestStationMap nearestStations = new NearestStationMap(ink, centreLines);
    double usual = USUAL_HALF_WIDTH * Math.max(ink.width, ink.height);
    List<EdgeFinder> all = new ArrayList<>();
    for (int i = 0; i < centreLines.size(); i++) {
      double guess = edges.isEmpty() ? usual : edges.get(i).halfWidth();
      all.add(new EdgeFinder(ink, nearestStations, i, centreLines.get(i), guess));
    }
    List<Integer> found =
        IntStream.range(0, all.size()).filter(i -> all.get(i).foundInk()).boxed().toList();
    if (found.isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_INK_UNDER_STROKES);
    }
    indices = found.stream().map(indices::get).toList();
    centreLines = found.stream().map(centreLines::get).toList();
    edges = found.stream().map(all::get).toList();
  }

  private Stroke lifted(Stroke traced, int number, InkAssignment assignment) {
    SampledCentreLine centreLine = centreLines.get(number);
    EdgeFinder finder = edges.get(number);
    Skeleton skeleton = skeleton(centreLine, finder.halfWidth(), traced.skeleton());
    double[] radii = IntStream.range(0, centreLine.size()).mapToDouble(finder::radius).toArray();
    double[] smooth = Smoothing.of(radii, 2 * finder.halfWidth() / SampledCentreLine.STEP);
    double width =
        Math.ceil(
            2 * IntStream.range(0, radii.length).mapToDouble(i -> radii[i]).reduce(1, Math::max));
    ArcLength arcLength = new ArcLength(skeleton.curve(), SampledCentreLine.ACCURACY_PX);
    int steps =
        (int)
            Math.ceil(arcLength.length() / Math.max(MIN_KEY_GAP_PX, KEY_GAP * finder.halfWidth()));
    double[] positions = new double[steps + 1];
    double[] factors = new double[steps + 1];
    for (int key = 0; key <= steps; key++) {
      double fraction = (double) key / Math.max(1, steps);
      positions[key] =
          Math.rint(POSITION_STEPS * arcLength.positionAt(fraction * arcLength.length()))
              / POSITION_STEPS;
      double radius = smooth[(int) Math.round(fraction * (smooth.length - 1))];
      factors[key] =
          Math.max(
                  MIN_WIDTH_STEPS,
                  Math.min(WIDTH_STEPS, Math.rint(2 * WIDTH_STEPS * radius / width)))
              / WIDTH_STEPS;
    }
    Profile factor = new Profile(positions, factors);
    assignment.select(number);
    BristleScanner.Subject subject =
        new BristleScanner.Subject(
            skeleton.curve(),
            width,
            position -> width * factor.at(position),
            BODY_EXTENT * width + assignment.overhang(),
            assignment::grey);
    Bristles bristles = BristleScanner.scan(subject, factor);
    Style style =
        Style.uniform(Style.Tip.HAIRY, 0xff000000 | ink.rgb, width * toPage.scale())
            .withInkLoad(traced.style().inkLoad());
    return traced
        .edited(skeleton.withWidthFactor(factor).withBristles(bristles).transformed(toPage))
        .withStyle(style);
  }

  /** Knots along a centre line, with the times and pressures of the trace. */
  private Skeleton skeleton(SampledCentreLine centreLine, double halfWidth, Skeleton traced) {
    Profile time = traced.timeMs();

    Samples.Builder samples =
        new Samples.Builder(
            Channel.RECORDED.stream().filter(traced.profiles()::containsKey).toList());
    double timeMs = time == null ? 0 : time.first();
    for (int i = 0; i < centreLine.size(); i++) {
      double position = centreLine.positions[i];
      double now = timeMs;
      samples.add(
          centreLine.xs[i],
          centreLine.ys[i],
          channel ->
              channel == Channel.TIME
                  ? now
                  : channel.wrapped(
                      Objects.requireNonNull(traced.profile(channel)).peakAt(position)));
      if (time != null) {
        double next =
            i + 2 < centreLine.size() ? time.at(centreLine.positions[i + 1]) : time.last();
        timeMs = Math.max(timeMs, next);
      }
    }
    FitSettings settings =
        FitSettings.bounded(Math.max(MIN_TOLERANCE_PX, halfWidth / HALF_WIDTH_IN_TOLERANCES))
            .withEffort(FitSettings.Effort.FAST);
    Stroke recorded = Stroke.recorded(samples.build(), Style.DEFAULT);
    return StrokeFitter.fit(recorded, settings, (double) ink.width * ink.height).skeleton();
  }

  /** The picture on white, in the frame's proportions and no larger than the working size. */
  private static BufferedImage stretched(BufferedImage picture, Box frame) {
    double size = Math.min(WORKING_SIZE, Math.max(picture.getWidth(), picture.getHeight()));
    double scale = size / frame.longerSide();
    int width = (int) Math.max(1, Math.round(frame.width() * scale));
    int height = (int) Math.max(1, Math.round(frame.height() * scale));
    BufferedImage stretched = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = stretched.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(picture, 0, 0, width, height, Color.WHITE, null);
    graphics.dispose();
    return stretched;
  }
}
