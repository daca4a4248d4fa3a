package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves and sizes the discs of lines until their edges meet the ink's contours.
 *
 * <p>The medial axis swerves and swells wherever strokes meet. Here each point of a contour pulls
 * only on the nearest stroke, and stiffness carries a stroke and its width on where it has no edge
 * of its own. It is iterated closest point, solved by Gauss-Seidel sweeps. Lengths are fractions of
 * the character's size.
 */
final class ContourFit {
  private static final int ROUNDS = 5;
  private static final int SWEEPS = 12;

  // Weights, beside the 2 that a disc gets from a contour on either side.
  private static final double BENDING = 1.0;
  private static final double TAPERING = 1.0;
  private static final double ANCHORING = 0.02;

  /** A line that turns by more than about 60° at a disc has a corner there, and is not stiff. */
  private static final double CORNER_COSINE = 0.5;

  /** A contour further than this from a line's edge is not that line's. */
  private static final double MAX_RESIDUAL = 0.04;

  private static final double MIN_RADIUS = 0.002;

  /** A point of a contour, the segments that it may belong to, and the length it stands for. */
  private record Site(Point point, int[] segments, double weight) {}

  /** Each disc as x, y and radius: as it is now, and as it was given. */
  private final double[][] discs;

  private final double[][] anchors;

  /** Whether a disc and the next are on one line. */
  private final boolean[] linked;

  /** The weight of the second difference about each disc. */
  private final double[] stiffness;

  /** For each disc, the contours' normal equations: three rows, with their right-hand sides. */
  private final double[][][] pulls;

  private ContourFit(List<CentreLine> lines) {
    anchors =
        lines.stream()
            .flatMap(line -> line.discs().stream())
            .map(disc -> new double[] {disc.x(), disc.y(), disc.radius()})
            .toArray(double[][]::new);
    discs = Arrays.stream(anchors).map(double[]::clone).toArray(double[][]::new);
    linked = new boolean[discs.length];
    stiffness = new double[discs.length];
    pulls = new double[discs.length][][];
    int first = 0;
    for (CentreLine line : lines) {
      Arrays.fill(linked, first, first + line.discs().size() - 1, true);
      first += line.discs().size();
    }
    for (int i = 1; i < discs.length; i++) {
      stiffness[i] = linked[i - 1] && linked[i] && !isCorner(i) ? BENDING : 0;
    }
  }

  /** The lines, each with as many discs as it had, which is at least two. */
  static List<CentreLine> of(List<CentreLine> lines, List<List<Point>> contours) {
    ContourFit fit = new ContourFit(lines);
    List<Site> sites = contours.stream().flatMap(ring -> fit.sites(ring).stream()).toList();
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.setAll(fit.pulls, i -> new double[3][4]);
      sites.forEach(fit::pull);
      for (int step = 0; step < SWEEPS * fit.discs.length; step++) {
        fit.relax(step % fit.discs.length);
      }
    }
    List<CentreLine> fitted = new ArrayList<>();
    int first = 0;
    for (CentreLine line : lines) {
      int end = first + line.discs().size();
      fitted.add(
          new CentreLine(
              Arrays.stream(fit.discs, first, end).map(d -> new Disc(d[0], d[1], d[2])).toList()));
      first = end;
    }
    return fitted;
  }

  private boolean isCorner(int i) {
    double[] a = discs[i - 1];
    double[] b = discs[i];
    double[] c = discs[i + 1];
    return Distances.cosine(b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]) < CORNER_COSINE;
  }

  private List<Site> sites(List<Point> ring) {
    List<Site> sites = new ArrayList<>();
    int[] near = new int[discs.length];
    double length = 0;
    for (int k = 0; k < ring.size(); k++) {
      Point point = ring.get(k);
      length += point.distanceTo(ring.get((k + 1) % ring.size()));
      if (length > InkGraph.SPACING / 3) {
        int count = 0;
        for (int i = 0; i < discs.length; i++) {
          double dx = discs[i][0] - point.x();
          double dy = discs[i][1] - point.y();
          double limit = discs[i][2] + MAX_RESIDUAL;
          if (linked[i] && dx * dx + dy * dy < limit * limit) {
            near[count++] = i;
          }
        }
        sites.add(new Site(point, Arrays.copyOf(near, count), length / InkGraph.SPACING));
        length = 0;
      }
    }
    return sites;
  }

  /** Asks the two discs of the segment whose edge is nearest to bring that edge to a site. */
  private void pull(Site site) {
    double x = site.point().x();
    double y = site.point().y();
    int nearest = -1;
    double residual = MAX_RESIDUAL;
    double along = 0;
    double[] normal = {0, 0, 1};
    for (int i : site.segments()) {
      double[] a = discs[i];
      double[] b = discs[i + 1];
      double t = Distances.nearestFraction(x, y, a[0], a[1], b[0], b[1]);
      double dx = x - a[0] - t * (b[0] - a[0]);
      double dy = y - a[1] - t * (b[1] - a[1]);
      double distance = Distances.length(dx, dy);
      double beyond = distance - a[2] - t * (b[2] - a[2]);
      if (beyond < residual && distance > 0) {
        nearest = i;
        residual = beyond;
        along = t;
        normal[0] = dx / distance;
        normal[1] = dy / distance;
      }
    }
    if (nearest >= 0) {
      addPull(nearest, normal, residual, site.weight() * (1 - along));
      addPull(nearest + 1, normal, residual, site.weight() * along);
    }
  }

  private void addPull(int i, double[] normal, double residual, double weight) {
    double target = residual + normal[0] * discs[i][0] + normal[1] * discs[i][1] + discs[i][2];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        pulls[i][row][column] += weight * normal[row] * normal[column];
      }
      pulls[i][row][3] += weight * normal[row] * target;
    }
  }

  /** Gives each of a disc's three values its best, with all else held. */
  private void relax(int i) {
    double[] disc = discs[i];
    for (int axis = 0; axis < 3; axis++) {
      double[] row = pulls[i][axis];
      double force = row[3] - row[0] * disc[0] - row[1] * disc[1] - row[2] * disc[2];
      force += ANCHORING * (anchors[i][axis] - disc[axis]);
      double weight = row[axis] + ANCHORING;
      for (int k = Math.max(0, i - 1); k <= Math.min(i + 1, discs.length - 1); k++) {
        if (axis < 2 && stiffness[k] > 0) {
          double share = k == i ? -2 : 1;
          force -= stiffness[k] * share * (discs[k - 1][axis] - 2 * discs[k][axis] + discs[k + 1][axis]);
          weight += stiffness[k] * share * share;
        } else if (axis == 2 && k != i && linked[Math.min(i, k)]) {
          force += TAPERING * (discs[k][axis] - disc[axis]);
          weight += TAPERING;
        }
      }
      disc[axis] += force / weight;
    }
    disc[2] = Math.max(MIN_RADIUS, disc[2]);
  }
}
