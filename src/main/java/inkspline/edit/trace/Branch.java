package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of centre line between two junctions, less the parts that lie within them. */
final class Branch {
  /** A direction is taken over this many radii of the line. */
  private static final double DIRECTION_RADII = 1.5;

  /** Where branches meet, or where a single one stops. */
  static final class Junction {
    final List<End> ends = new ArrayList<>();

    boolean isOdd() {
      return ends.size() % 2 == 1;
    }
  }

  /** One end of a branch. */
  final class End {
    final Junction junction;

    /** The node of the medial axis that the branch was cut back from. */
    final Disc node;

    /** The branch, starting from this end. */
    final CentreLine line;

    /** The unit direction in which the branch runs into the junction. */
    final double dx;

    final double dy;

    /** The end at the same junction by which the pen went on. */
    @Nullable End partner;

    private End(Junction junction, Disc node, CentreLine line) {
      this.junction = junction;
      this.node = node;
      this.line = line;
      Disc tip = line.first();
      Disc behind = line.at(DIRECTION_RADII * tip.radius());
      Disc ahead = tip.distanceTo(behind) < tip.radius() / 2 ? node : tip;
      double length = Math.max(Double.MIN_NORMAL, ahead.distanceTo(behind));
      dx = (ahead.x() - behind.x()) / length;
      dy = (ahead.y() - behind.y()) / length;
      junction.ends.add(this);
    }

    Disc tip() {
      return line.first();
    }

    Branch branch() {
      return Branch.this;
    }

    End opposite() {
      return equals(start) ? end : start;
    }
  }

  final End start;
  final End end;

  /** Makes a branch, and adds its ends to the junctions. */
  Branch(Junction from, Disc fromNode, CentreLine line, Junction to, Disc toNode) {
    start = new End(from, fromNode, line);
    end = new End(to, toNode, line.reversed());
  }

  List<End> ends() {
    return List.of(start, end);
  }
}
