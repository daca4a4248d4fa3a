package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One touch of the pen, from down to up. Immutable.
 *
 * <p>It is in one of three states. <em>Recorded</em>: samples only, and the skeleton is their
 * polyline. <em>Fitted</em>: a skeleton, a {@link Fit} and, unless it came from a knot file, the
 * samples. <em>Drawn</em>: a skeleton that a person edited or a file gave, which no refit replaces.
 *
 * <p>Strokes compare by value. A cache should key on their identity, which documents preserve.
 */
public final class Stroke {
  /** How much wider than its style a hairy brush's stray hairs spread. */
  private static final double STRAY_HAIRS = 1.2;

  /** A hairy brush's hairs stay at least this far apart, in widths, however thin the stroke. */
  private static final double MIN_HAIR_SPREAD = 0.4;

  /** The hooks and feet of regular script leave the pen's line by up to half this many widths. */
  private static final double KAI_SPREAD = 4;

  private final @Nullable Samples samples;
  private final @Nullable Skeleton skeleton;
  private final @Nullable Fit fit;
  private final Style style;
  private final Box bounds;

  private Stroke(
      @Nullable Samples samples, @Nullable Skeleton skeleton, @Nullable Fit fit, Style style) {
    this.samples = samples;
    this.skeleton = skeleton;
    this.fit = fit;
    this.style = style;
    Box own =
        skeleton == null ? Objects.requireNonNull(samples).bounds() : skeleton.curve().bounds();
    // Shared where it can be: a data set has millions of short polylines.
    bounds = samples != null && own.equals(samples.bounds()) ? samples.bounds() : own;
  }

  /** A stroke of samples that is yet to be fitted. */
  public static Stroke recorded(Samples samples, Style style) {
    return new Stroke(samples, null, null, style);
  }

  /** A stroke without samples, whose skeleton no fit replaces. */
  public static Stroke drawn(Skeleton skeleton, Style style) {
    return new Stroke(null, skeleton, null, style);
  }

  /** This stroke with a skeleton that a fit gave. */
  public Stroke fitted(Skeleton newSkeleton, Fit newFit) {
    return new Stroke(samples, newSkeleton, newFit, style);
  }

  /** This stroke with a skeleton that a person made. The samples are kept. */
  public Stroke edited(Skeleton newSkeleton) {
    return new Stroke(samples, newSkeleton, null, style);
  }

  /** This stroke as it was recorded, edits dropped; itself if it has no samples. */
  public Stroke asRecorded() {
    return samples == null ? this : recorded(samples, style);
  }

  /** The same stroke in another style. */
  public Stroke withStyle(Style newStyle) {
    return new Stroke(samples, skeleton, fit, newStyle);
  }

  /** What the pen did, or null for a stroke that was drawn or came from a knot file. */
  public @Nullable Samples samples() {
    return samples;
  }

  /** The skeleton; a stroke that is only recorded builds it anew on each call. */
  public Skeleton skeleton() {
    return skeleton != null ? skeleton : Skeleton.through(Objects.requireNonNull(samples));
  }

  /** How the skeleton was fitted, or null for a stroke that is only recorded, or drawn. */
  public @Nullable Fit fit() {
    return fit;
  }

  /** How it is inked. */
  public Style style() {
    return style;
  }

  /** Whether its samples or its skeleton have a channel. */
  public boolean has(Channel channel) {
    return (samples != null && samples.has(channel))
        || (skeleton != null && skeleton.profile(channel) != null);
  }

  /** Whether it has been neither fitted nor edited. */
  public boolean isRecordedOnly() {
    return skeleton == null;
  }

  /** Whether its skeleton was made by a person or given by a file. */
  public boolean isDrawn() {
    return skeleton != null && fit == null;
  }

  /** The box around the centre line. */
  public Box bounds() {
    return bounds;
  }

  /** A box that holds all of its ink, the width included, found without drawing it. */
  public Box reach() {
    Profile factor = skeleton == null ? null : skeleton.widthFactor();
    double widest = factor == null ? 1 : 0;
    if (skeleton == null && samples != null && samples.has(Channel.WIDTH_FACTOR)) {
      widest = Arrays.stream(samples.continuous(Channel.WIDTH_FACTOR)).reduce(0, Math::max);
    }
    for (int key = 0; factor != null && key < factor.size(); key++) {
      widest = Math.max(widest, factor.value(key));
    }
    if (style.tip() == Style.Tip.HAIRY) {
      Bristles bristles = skeleton == null ? null : skeleton.bristles();
      widest =
          bristles == null
              ? STRAY_HAIRS * Math.max(MIN_HAIR_SPREAD, widest)
              : 2 * bristles.halfExtent(factor);
    }
    widest *= style.tip() == Style.Tip.KAI ? KAI_SPREAD : 1;
    return bounds.grownBy(widest * style.width() / 2);
  }

  /** Moves, turns and scales everything, the width and the fit's tolerance included. */
  public Stroke transformed(Similarity transform) {
    double scale = transform.scale();
    Fit scaled =
        fit == null
            ? null
            : new Fit(
                fit.settings().withTolerance(fit.settings().tolerance() * scale),
                fit.error() * scale);
    return new Stroke(
        samples == null ? null : samples.transformed(transform),
        skeleton == null ? null : skeleton.transformed(transform),
        scaled,
        style.withWidth(style.width() * scale));
  }

  /** The same stroke, written this much later; ink without times is unchanged. */
  public Stroke delayed(double delayMs) {
    Skeleton later = skeleton == null ? null : skeleton.map(Channel.TIME, time -> time + delayMs);
    return new Stroke(samples == null ? null : samples.delayed(delayMs), later, fit, style);
  }

  /** The same stroke without any channel. */
  public Stroke shapeOnly() {
    return new Stroke(
        samples == null ? null : samples.shapeOnly(),
        skeleton == null ? null : skeleton.shapeOnly(),
        fit,
        style);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Stroke stroke
            && bounds.equals(stroke.bounds)
            && style.equals(stroke.style)
            && Objects.equals(fit, stroke.fit)
            && Objects.equals(skeleton, stroke.skeleton)
            && Objects.equals(samples, stroke.samples));
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }

  @Override
  public String toString() {
    return "Stroke[" + samples + ", " + skeleton + ", " + fit + ", " + style + "]";
  }
}
