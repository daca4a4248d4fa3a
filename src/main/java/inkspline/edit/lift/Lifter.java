package inkspline.edit.lift;

import inkspline.brush.ArcLength;
import inkspline.fit.StrokeFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.geometry.Smoothing;
import inkspline.geometry.numeric.Ranks;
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
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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

  /** Shorter waves of the width, in half-widths, are smoothed away. */
  private static final double WIDTH_PERIOD = 3;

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
   * @param leftovers the bounds, on the page, of each piece of ink that no stroke follows
   */
  public record Lifted(Page page, List<Integer> missed, List<Box> leftovers) {
    /** With no ink left over. */
    public Lifted(Page page, List<Integer> missed) {
      this(page, missed, List.of());
    }
  }

  private final InkMap ink;
  private final Similarity toPixels;
  private final Similarity toPage;

  private Lifter(Box frame, InkMap ink) {
    this.ink = ink;
    toPixels = toPixels(frame, ink.greys.longerSide());
    toPage = new Similarity(1 / toPixels.scale(), 0, frame.minX(), frame.minY());
  }

  private static Similarity toPixels(Box frame, int longerSidePx) {
    double scale = longerSidePx / frame.longerSide();
    return new Similarity(scale, 0, -scale * frame.minX(), -scale * frame.minY());
  }

  private static List<SampledCentreLine> centreLines(Page page, Similarity toPixels) {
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
    int side = Math.max(stretched.getWidth(), stretched.getHeight());
    return lift(
        page, InkMap.of(stretched, centreLines(page, toPixels(page.frame(), side))), progress);
  }

  /** Lifts from a map that covers the page's frame, in its proportions. */
  public static Lifted lift(Page page, InkMap ink, Progress progress) throws LiftException {
    if (page.strokes().isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_STROKES);
    }
    return new Lifter(page.frame(), ink).lift(page, progress);
  }

  private Lifted lift(Page page, Progress progress) throws LiftException {
    List<SampledCentreLine> traces = centreLines(page, toPixels);
    double[] halfWidths = page.strokes().stream().mapToDouble(this::halfWidth).toArray();
    Centring centring = new Centring(ink, traces, halfWidths, done -> progress.report(done / 2));
    Map<Boolean, List<Integer>> inked =
        IntStream.range(0, page.strokes().size())
            .boxed()
            .collect(Collectors.partitioningBy(i -> centring.edges().get(i).foundInk()));
    List<Integer> found = Objects.requireNonNull(inked.get(true));
    if (found.isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_INK_UNDER_STROKES);
    }
    List<EdgeFinder> edges = found.stream().map(centring.edges()::get).toList();
    InkAssignment assignment = new InkAssignment(ink, edges);
    int[] colours = ink.coloursAlong(edges.stream().map(EdgeFinder::middles).toList());
    List<double[]> radii = Footprints.radii(ink, edges, assignment);
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    for (int i = 0; i < found.size(); i++) {
      progress.report(0.5 + 0.5 * i / found.size());
      Stroke traced = strokes.get(found.get(i));
      EdgeFinder finder = edges.get(i);
      Skeleton skeleton =
          !finder.centreLine().equals(traces.get(found.get(i))) || traced.isRecordedOnly()
              ? skeleton(finder.centreLine(), finder.halfWidth(), traced.skeleton())
              : traced.skeleton().transformed(toPixels);
      assignment.select(i);
      strokes.set(
          found.get(i), inked(traced, skeleton, finder, radii.get(i), assignment, colours[i]));
    }
    return new Lifted(
        page.withSheet(page.frame()).withStrokes(strokes),
        List.copyOf(Objects.requireNonNull(inked.get(false))),
        assignment.leftovers().stream().map(this::onPage).toList());
  }

  /** In pixels, as the trace was drawn. */
  private double halfWidth(Stroke trace) {
    Profile factor = trace.skeleton().widthFactor();
    double usual =
        factor == null
            ? 1
            : Ranks.median(IntStream.range(0, factor.size()).mapToDouble(factor::value).toArray());
    return toPixels.scale() * usual * trace.style().width() / 2;
  }

  private Box onPage(Box box) {
    return new Box(
        toPage.x(box.minX(), box.minY()),
        toPage.y(box.minX(), box.minY()),
        toPage.x(box.maxX(), box.maxY()),
        toPage.y(box.maxX(), box.maxY()));
  }

  private Stroke inked(
      Stroke traced,
      Skeleton skeleton,
      EdgeFinder finder,
      double[] radii,
      InkAssignment assignment,
      int argb) {
    double[] smooth =
        Smoothing.of(radii, WIDTH_PERIOD * finder.halfWidth() / SampledCentreLine.STEP);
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
    StrokeTone tone = StrokeTone.of(ink, finder);
    BristleScanner.Subject subject =
        new BristleScanner.Subject(
            skeleton.curve(),
            width,
            position -> width * factor.at(position),
            BODY_EXTENT * width + assignment.overhang(),
            (x, y, near) -> assignment.isOwn(x, y, near) ? tone.at(x, y) : 0);
    Bristles bristles = BristleScanner.scan(subject, factor);
    Style style =
        Style.uniform(Style.Tip.HAIRY, argb, width * toPage.scale())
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
    return StrokeFitter.fit(recorded, settings, (double) ink.width() * ink.height()).skeleton();
  }

  /** The picture in the frame's proportions and no larger than the working size. */
  private static BufferedImage stretched(BufferedImage picture, Box frame) {
    double size = Math.min(WORKING_SIZE, Math.max(picture.getWidth(), picture.getHeight()));
    double scale = size / frame.longerSide();
    int width = (int) Math.max(1, Math.round(frame.width() * scale));
    int height = (int) Math.max(1, Math.round(frame.height() * scale));
    int type =
        picture.getColorModel().hasAlpha()
            ? BufferedImage.TYPE_INT_ARGB
            : BufferedImage.TYPE_INT_RGB;
    BufferedImage stretched = new BufferedImage(width, height, type);
    Graphics2D graphics = stretched.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(picture, 0, 0, width, height, null);
    graphics.dispose();
    return stretched;
  }
}
