package inkspline.solid;

import inkspline.brush.NibShape;
import inkspline.geometry.ControlNet;
import inkspline.geometry.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Lays five-row control nets over a broad edge's stroke, shaped as a letter cutter's V-cut: two
 * flat flanks under a sharp ridge, which is as high as the line is broad, and a sloping facet at
 * each end.
 *
 * <p>A column lies along the nib, from rim to rim, and its three middle rows coincide, which makes
 * the ridge a crease under any βs. Where the stroke turns back across the nib's own line the
 * columns would run backwards; there, and at corners, one net ends and the next begins.
 */
final class ChiselNets {
  /** Where the nib turns, columns are no further apart than this, in radians and in radii. */
  private static final double MOST_TWIST = 0.1;

  private static final double LONGEST_TWISTING_LEG = 2;
  private static final double SHORTEST_TWISTING_LEG = 0.3;

  /**
   * The rims follow opposite corners of the nib, and change corners where it moves square to its
   * edge. They do so gradually, while the cosine between the move and the edge is below this.
   */
  private static final double CORNER_CHANGE = 0.3;

  /** The two end facets together take at most twice this fraction of a net's length. */
  private static final double LONGEST_FACET = 0.45;

  /** A spline passes through a control vertex that is given this often. */
  private static final int CREASE = 3;

  /** The nib at a ball; the edge is a unit vector, which never flips from one to the next. */
  private record Pose(Ball ball, Vector3 edge) {
    Vector3 centre() {
      return new Vector3(ball.x(), ball.y(), 0);
    }

    /** The point so many half lengths along the edge, and half thicknesses to its left. */
    Vector3 point(double along, double across) {
      return centre()
          .plus(edge.times(along * NibShape.LENGTH * ball.radius()))
          .plus(normal().times(across * NibShape.THICKNESS * ball.radius()));
    }

    Vector3 normal() {
      return Vector3.UP.cross(edge);
    }
  }

  private record Column(Vector3 left, Vector3 ridge, Vector3 right) {}

  private final BallChain chain;
  private final double relief;
  private final List<Pose> poses = new ArrayList<>();

  private ChiselNets(BallChain chain, double relief) {
    this.chain = chain;
    this.relief = relief;
  }

  /**
   * The balls come from {@link ColumnChooser}; one alone gives a pyramid.
   *
   * @param relief the ridge's height over half the line's breadth
   */
  static List<ControlNet> over(List<Ball> balls, BallChain chain, double relief) {
    ChiselNets nets = new ChiselNets(chain, relief);
    nets.poses.add(nets.poseAt(balls.get(0), new Vector3(1, 0, 0)));
    balls.subList(1, balls.size()).forEach(nets::addPosesUpTo);
    return nets.nets();
  }

  private void addPosesUpTo(Ball ball) {
    Pose from = poses.get(poses.size() - 1);
    Pose to = poseAt(ball, from.edge);
    Ball middle = from.ball.towards(ball, 0.5);
    double twist =
        Math.max(
            from.edge.distanceTo(to.edge), from.edge.distanceTo(poseAt(middle, from.edge).edge));
    double radii = from.ball.distanceTo(ball) / chain.widestRadius();
    if (twist > MOST_TWIST
        ? radii > SHORTEST_TWISTING_LEG
        : twist > 0 && radii > LONGEST_TWISTING_LEG) {
      addPosesUpTo(middle);
      addPosesUpTo(ball);
    } else {
      poses.add(to);
    }
  }

  private Pose poseAt(Ball ball, Vector3 edgeBefore) {
    double radians = chain.nibRadiansAt(ball.arcLength());
    Vector3 edge = new Vector3(Math.cos(radians), Math.sin(radians), 0);
    return new Pose(ball, edge.dot(edgeBefore) < 0 ? edge.times(-1) : edge);
  }

  private List<ControlNet> nets() {
    List<ControlNet> nets = new ArrayList<>();
    int last = poses.size() - 1;
    int first = 0;
    boolean startSlopes = true;
    for (int i = 1; i < last; i++) {
      boolean turnsBack = side(i - 1) != side(i);
      double turn = poses.get(i).ball.turn(poses.get(i - 1).ball, poses.get(i + 1).ball);
      if (turnsBack || Math.abs(turn) > FlowingNets.SHARPEST_TURN) {
        nets.add(net(poses.subList(first, i + 1), side(first), startSlopes, turnsBack));
        first = i;
        startSlopes = turnsBack;
      }
    }
    nets.add(net(poses.subList(first, last + 1), last == 0 ? 1 : side(first), startSlopes, true));
    return nets;
  }

  /** 1 if the leg after a pose leaves to the left of the edge, else -1. */
  private int side(int leg) {
    Pose from = poses.get(leg);
    Pose to = poses.get(leg + 1);
    return to.centre().minus(from.centre()).dot(from.normal().plus(to.normal())) >= 0 ? 1 : -1;
  }

  private ControlNet net(List<Pose> run, int side, boolean startSlopes, boolean endSlopes) {
    int last = run.size() - 1;
    List<Column> body = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      Pose pose = run.get(i);
      Vector3 move =
          run.get(Math.min(last, i + 1)).centre().minus(run.get(Math.max(0, i - 1)).centre());
      body.add(column(pose, last == 0 ? pose.normal() : move.unit(), side));
    }
    double length = run.get(last).ball.arcLength() - run.get(0).ball.arcLength();
    double longestFacet = LONGEST_FACET * Math.min(length, ridgeLength(body));
    Collections.reverse(body);
    if (startSlopes) {
      slopeLastEnd(body, run.get(0).ball, longestFacet);
    }
    addEnd(body, run.get(0), side, -side);
    Collections.reverse(body);
    if (endSlopes) {
      slopeLastEnd(body, run.get(last).ball, longestFacet);
    }
    addEnd(body, run.get(last), side, side);
    return netOf(body);
  }

  private Column column(Pose pose, Vector3 direction, int side) {
    double along = direction.dot(pose.edge);
    double corner = Math.max(-1, Math.min(1, along / CORNER_CHANGE));
    double height =
        relief * pose.ball.radius() * NibShape.breadth(Math.acos(Math.min(1, Math.abs(along))));
    return new Column(
        pose.point(-side, corner),
        pose.centre().plus(Vector3.UP.times(height)),
        pose.point(side, -corner));
  }

  private static double ridgeLength(List<Column> columns) {
    double length = 0;
    for (int i = 1; i < columns.size(); i++) {
      length += columns.get(i).ridge.distanceTo(columns.get(i - 1).ridge);
    }
    return length;
  }

  /** Stops the ridge short of the last column, so that the end slopes as the flanks do. */
  private void slopeLastEnd(List<Column> columns, Ball end, double longest) {
    int at = columns.size() - 1;
    Vector3 apex = columns.get(at).ridge;
    double left = Math.min(longest, apex.z() / relief - NibShape.THICKNESS * end.radius());
    while (left > 0 && at > 0) {
      Vector3 leg = columns.get(--at).ridge.minus(apex);
      apex = leg.length() <= left ? apex.plus(leg) : apex.plus(leg.times(left / leg.length()));
      left -= leg.length();
    }
    for (int i = at + 1; i < columns.size(); i++) {
      columns.set(i, new Column(columns.get(i).left, apex, columns.get(i).right));
    }
  }

  /** Closes the last end at the nib's long side on its left (1) or right (-1), in a point. */
  private static void addEnd(List<Column> columns, Pose pose, int side, int across) {
    Column last = columns.get(columns.size() - 1);
    // Doubled, so that a hairline's rims have reached their corners before its ridge moves.
    columns.add(last);
    Column rim = new Column(pose.point(-side, across), last.ridge, pose.point(side, across));
    columns.addAll(Collections.nCopies(CREASE, rim));
    Vector3 middle = pose.point(0, across);
    columns.add(new Column(middle, middle, middle));
  }

  private static ControlNet netOf(List<Column> columns) {
    double[] vertices = new double[3 * NetColumn.ROWS * columns.size()];
    int at = 0;
    for (Column column : columns) {
      for (Vector3 vertex :
          List.of(column.left, column.ridge, column.ridge, column.ridge, column.right)) {
        vertices[at++] = vertex.x();
        vertices[at++] = vertex.y();
        vertices[at++] = vertex.z();
      }
    }
    return new ControlNet(NetColumn.ROWS, vertices);
  }
}
