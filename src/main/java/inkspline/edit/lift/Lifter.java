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
 * <p>Each trace is first drawn to the middle of its ink, so it may be rough. It then takes that
 * ink's width, colour and {@link Bristles}, and keeps its own timing and its samples. Ink that no
 * stroke follows stays in the picture.
 */
public final class Lifter {
  /** The longest side, in pixels, at which a picture is worked on; decode it no larger. */
  public static final int WORKING_SIZE = 2000;

  private static final int CENTRING_ROUNDS = 2;

  /** Half of a stroke's width until it has been measured, in picture sizes. */
  private static final double USUAL_HALF_WIDTH = 0.02;

  /**
   * A page after lifting.
   *
   * @param missed the strokes, by index, that had no ink under them and are as they were
   */
  public record Lifted(Page page, List<Integer> missed) {}

  private final InkMap ink;
  private final Similarity toPage;

  /**
   * Of the strokes that have ink under them: their places on the page, and what is known so far.
   */
  private List<Integer> indices;

  private List<SampledCentreLine> spines;
  private List<EdgeFinder> surveys = List.of();

  private Lifter(Page page, BufferedImage picture) throws LiftException {
    Box frame = page.frame();
    BufferedImage stretched = stretched(picture, frame);
    double scale = Math.max(stretched.getWidth(), stretched.getHeight()) / frame.longerSide();
    toPage = new Similarity(1 / scale, 0, frame.minX(), frame.minY());
    Similarity toPixels = new Similarity(scale, 0, -scale * frame.minX(), -scale * frame.minY());
    indices = IntStream.range(0, page.strokes().size()).boxed().toList();
    spines =
        page.strokes().stream()
            .map(stroke -> SampledCentreLine.along(stroke.skeleton().curve().transformed(toPixels)))
            .toList();
    List<Point> traced = new ArrayList<>();
    spines.forEach(
        spine -> IntStream.range(0, spine.size()).mapToObj(spine::point).forEach(traced::add));
    ink = new InkMap(stretched, traced);
  }

  /** Lifts from a picture that covers the page's frame. The page keeps that frame as its sheet. */
  public static Lifted lift(Page page, BufferedImage picture, Progress progress)
      throws LiftException {
    if (page.strokes().isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_STROKES);
    }
    Lifter lifter = new Lifter(page, picture);
    for (int round = 0; round < CENTRING_ROUNDS; round++) {
      progress.report(0.1 + 0.15 * round);
      lifter.survey();
      lifter.spines = lifter.surveys.stream().map(EdgeFinder::centred).toList();
    }
    lifter.survey();
    InkAssignment ownership = new InkAssignment(lifter.ink, lifter.spines, lifter.surveys);
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    List<Integer> missed = new ArrayList<>(IntStream.range(0, strokes.size()).boxed().toList());
    missed.removeAll(lifter.indices);
    for (int i = 0; i < lifter.indices.size(); i++) {
      progress.report(0.5 + 0.5 * i / lifter.indices.size());
      int index = lifter.indices.get(i);
      strokes.set(index, lifter.lifted(strokes.get(index), i, ownership));
    }
    return new Lifted(page.withSheet(page.frame()).withStrokes(strokes), List.copyOf(missed));
  }

  /** Measures every stroke afresh, and drops those that have no ink. */
  private void survey() throws LiftException {
    NearestStationMap territory = new NearestStationMap(ink, spines);
    double usual = USUAL_HALF_WIDTH * Math.max(ink.width, ink.height);
    List<EdgeFinder> all = new ArrayList<>();
    for (int i = 0; i < spines.size(); i++) {
      double guess = surveys.isEmpty() ? usual : surveys.get(i).halfWidth();
      all.add(new EdgeFinder(ink, territory, i, spines.get(i), guess));
    }
    List<Integer> found =
        IntStream.range(0, all.size()).filter(i -> all.get(i).foundInk()).boxed().toList();
    if (found.isEmpty()) {
      throw new LiftException(LiftException.Reason.NO_INK_UNDER_STROKES);
    }
    indices = found.stream().map(indices::get).toList();
    spines = found.stream().map(spines::get).toList();
    surveys = found.stream().map(all::get).toList();
  }

  private Stroke lifted(Stroke traced, int number, InkAssignment ownership) {
    SampledCentreLine spine = spines.get(number);
    EdgeFinder survey = surveys.get(number);
    Skeleton skeleton = skeleton(spine, survey.halfWidth(), traced.skeleton());
    double[] radii = IntStream.range(0, spine.size()).mapToDouble(survey::radius).toArray();
    double[] smooth = Smoothing.of(radii, 2 * survey.halfWidth() / SampledCentreLine.STEP);
    double width =
        Math.ceil(
            2 * IntStream.range(0, radii.length).mapToDouble(i -> radii[i]).reduce(1, Math::max));
    ArcLength ruler = new ArcLength(skeleton.curve(), 0.1);
    int steps = (int) Math.ceil(ruler.length() / Math.max(4, 0.7 * survey.halfWidth()));
    double[] positions = new double[steps + 1];
    double[] factors = new double[steps + 1];
    for (int key = 0; key <= steps; key++) {
      double share = (double) key / Math.max(1, steps);
      positions[key] = Math.rint(64 * ruler.positionAt(share * ruler.length())) / 64;
      double radius = smooth[(int) Math.round(share * (smooth.length - 1))];
      factors[key] = Math.max(3, Math.min(50, Math.rint(100 * radius / width))) / 50;
    }
    Profile factor = new Profile(positions, factors);
    ownership.choose(number);
    BristleScanner.Subject subject =
        new BristleScanner.Subject(
            skeleton.curve(),
            width,
            position -> width * factor.at(position),
            0.6 * width + ownership.reach(),
            ownership::grey);
    Bristles bristles = BristleScanner.scan(subject, factor);
    Style style =
        Style.uniform(Style.Tip.HAIRY, 0xff000000 | ink.rgb, width * toPage.scale())
            .withInkLoad(traced.style().inkLoad());
    return traced
        .edited(skeleton.withWidthFactor(factor).withBristles(bristles).transformed(toPage))
        .withStyle(style);
  }

  /** Knots along a spine, with the times and pressures of the trace. */
  private Skeleton skeleton(SampledCentreLine spine, double halfWidth, Skeleton traced) {
    Profile time = traced.timeMs();

    Samples.Builder samples =
        new Samples.Builder(
            Channel.RECORDED.stream().filter(traced.profiles()::containsKey).toList());
    double timeMs = time == null ? 0 : time.first();
    for (int i = 0; i < spine.size(); i++) {
      double position = spine.positions[i];
      double now = timeMs;
      samples.add(
          spine.xs[i],
          spine.ys[i],
          channel ->
              channel == Channel.TIME
                  ? now
                  : channel.wrapped(
                      Objects.requireNonNull(traced.profile(channel)).peakAt(position)));
      if (time != null) {
        double next = i + 2 < spine.size() ? time.at(spine.positions[i + 1]) : time.last();
        timeMs = Math.max(timeMs, next);
      }
    }
    FitSettings settings =
        FitSettings.bounded(Math.max(0.5, halfWidth / 20)).withEffort(FitSettings.Effort.FAST);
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
