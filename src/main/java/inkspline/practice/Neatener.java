package inkspline.practice;

import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Profiles;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.practice.match.Match;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws each stroke of a character part of the way to its place in the model. The character keeps
 * its size, place and slant, and each stroke its style, direction, pressure, timing and samples.
 */
public final class Neatener {
  /** A span gets knots at most this fraction of the model's square apart, so that it can bend. */
  private static final double KNOT_SPACING = 0.06;

  private Neatener() {}

  /**
   * The page with its paired strokes moved; extra and broken ones stay. Fit it first: a stroke that
   * is only recorded keeps a knot at every sample.
   *
   * @param match of this page's strokes
   * @param amount from 0, which changes nothing, to 1, which puts the strokes on the model
   */
  public static Page neaten(Page page, Match match, double amount) {
    if (amount == 0) {
      return page;
    }
    AffineTransform toPage = match.modelToPage();
    double spacing = KNOT_SPACING * Math.sqrt(toPage.getDeterminant());
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    for (Match.Pair pair : match.pairs()) {
      if (pair.written().count() == 1) {
        Stroke stroke = strokes.get(pair.written().first());
        Skeleton skeleton = subdivided(stroke.skeleton(), spacing);
        SplineCurve curve = moved(skeleton.curve(), pair, toPage, amount);
        strokes.set(pair.written().first(), stroke.edited(skeleton.withCurve(curve)));
      }
    }
    return page.withStrokes(strokes);
  }

  private static SplineCurve moved(
      SplineCurve curve, Match.Pair pair, AffineTransform toPage, double amount) {
    StrokePath target = pair.model().path().transformed(toPage);
    Profile correspondence = smoothed(pair.aligned().correspondence(pair.model().shape()));
    double[] xs = curve.knotXs();
    double[] ys = curve.knotYs();
    double[] lengths = new double[xs.length];
    for (int i = 1; i < xs.length; i++) {
      lengths[i] = lengths[i - 1] + curve.knot(i).distanceTo(curve.knot(i - 1));
    }
    double length = lengths[xs.length - 1];
    for (int i = 0; i < xs.length; i++) {
      Point place = target.at(length > 0 ? correspondence.at(lengths[i] / length) : 0.5);
      xs[i] += amount * (place.x() - xs[i]);
      ys[i] += amount * (place.y() - ys[i]);
    }
    return new SplineCurve(xs, ys, curve.corners());
  }

  /** Warping stalls and jumps, which would bunch the knots; a binomial filter evens it out. */
  private static Profile smoothed(double[] fractions) {
    int last = fractions.length - 1;
    double[] positions = new double[last + 1];
    Arrays.setAll(positions, i -> (double) i / last);
    double[] even = fractions.clone();
    for (int i = 1; i < last; i++) {
      even[i] = (fractions[i - 1] + 2 * fractions[i] + fractions[i + 1]) / 4;
    }
    return new Profile(positions, even);
  }

  /** Nearly the same skeleton, with more knots on its long spans. */
  private static Skeleton subdivided(Skeleton skeleton, double spacing) {
    SplineCurve curve = skeleton.curve();
    DoubleStream.Builder added = DoubleStream.builder();
    for (int span = 0; span < curve.end(); span++) {
      int parts = (int) (curve.knot(span).distanceTo(curve.knot(span + 1)) / spacing) + 1;
      for (int part = 0; part < parts; part++) {
        added.add(span + (double) part / parts);
      }
    }
    double[] positions = added.add(curve.end()).build().toArray();
    boolean[] corners = new boolean[positions.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = positions[i] == (int) positions[i] && curve.isCorner((int) positions[i]);
    }
    SplineCurve finer =
        new SplineCurve(
            Arrays.stream(positions).map(curve::x).toArray(),
            Arrays.stream(positions).map(curve::y).toArray(),
            corners);
    double[] knots = IntStream.range(0, positions.length).asDoubleStream().toArray();
    return Profiles.carry(skeleton, finer, new Profile(positions, knots));
  }
}
