package inkspline.scan.layout;

import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.practice.match.Glyph;
import inkspline.practice.match.OrientationMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the fragments in reading order, and the runs of them that could each be one character. */
final class Runs {
  /** The widest character, in character sizes, unless there is no nearer cut. */
  private static final double WIDEST = 2;

  private static final int MAX_FRAGMENTS = 60;

  /** Of cuts through ink that lie within this many character sizes, only the cheapest is tried. */
  private static final double CUT_SPACING = 0.1;

  /** The gain for each character size of clear paper at a cut, and its bounds. */
  private static final double GAP_GAIN = 20;

  private static final double MAX_GAP_GAIN = 4;
  private static final double MAX_OVERLAP_COST = 4;

  /** The cost of parting ink that touches, which grows with the root of the contacts' number. */
  private static final double CONTACT_COST = 3;

  /** Where characters stand apart, the further cost of any contact, and the gain without one. */
  private static final double APART_CONTACT_COST = 6;

  private static final double APART_GAIN = 2;

  /** Fragments from one index up to another, which is left out. */
  final class Run {
    final int from;
    final int to;
    final Size size;
    private @Nullable OrientationMap shape;

    private Run(int from, int to, Size size) {
      this.from = from;
      this.to = to;
      this.size = size;
    }

    List<Fragment> fragments() {
      return fragments.subList(from, to);
    }

    int line() {
      return lines[from];
    }

    boolean endsLine() {
      return to == lines.length || lines[to] != lines[from];
    }

    boolean isMarked() {
      return marks[from] >= 0;
    }

    /** The cost of ending a character here; below 0 where a gap favours it. */
    double cutCost() {
      return cutCosts[to];
    }

    OrientationMap shape() {
      if (shape == null) {
        shape = new OrientationMap(Glyph.of(fragments().stream().map(Fragment::path).toList()));
      }
      return shape;
    }
  }

  private final List<Fragment> fragments = new ArrayList<>();
  private final double characterSize;
  private final double apart;

  /** By fragment: its line, and the mark that it is in or −1. */
  private final int[] lines;

  private final int[] marks;

  /** By the index of the fragment after the cut. */
  private final double[] cutCosts;

  private final BitSet candidates;
  private final List<List<Run>> starting;

  /**
   * {@code marked} are boxes on the page, each of which holds exactly one character. {@code apart}
   * is how surely characters are single connected shapes with paper between them, from 0 to 1.
   */
  Runs(List<List<Fragment>> byLine, List<Box> marked, double characterSize, double apart) {
    this.apart = apart;
    this.characterSize = characterSize;
    List<Group> groups = grouped(byLine, marked);
    groups.forEach(group -> fragments.addAll(group.fragments()));
    lines =
        groups.stream()
            .flatMapToInt(group -> group.fragments().stream().mapToInt(fragment -> group.line()))
            .toArray();
    marks =
        groups.stream()
            .flatMapToInt(group -> group.fragments().stream().mapToInt(fragment -> group.mark()))
            .toArray();
    cutCosts = new double[fragments.size() + 1];
    for (int from = 0, to = 1; to <= fragments.size(); to++) {
      if (to == fragments.size() || lines[to] != lines[from]) {
        priceCuts(from, to);
        from = to;
      }
    }
    candidates = new BitSet();
    IntStream.rangeClosed(0, fragments.size()).filter(this::isCandidate).forEach(candidates::set);
    starting =
        IntStream.range(0, fragments.size())
            .mapToObj(from -> candidates.get(from) ? find(from) : List.<Run>of())
            .toList();
  }

  int fragmentCount() {
    return fragments.size();
  }

  double characterSize() {
    return characterSize;
  }

  List<Run> startingAt(int fragment) {
    return starting.get(fragment);
  }

  /** One fragment, or all those in a mark, which stay together in the order. */
  private record Group(int line, int mark, List<Fragment> fragments) {}

  private static List<Group> grouped(List<List<Fragment>> byLine, List<Box> marked) {
    List<Group> groups = new ArrayList<>();
    Map<Integer, Group> byMark = new HashMap<>();
    for (int line = 0; line < byLine.size(); line++) {
      for (Fragment fragment : byLine.get(line)) {
        Disc middle = fragment.middle();
        int mark = marked.size() - 1;
        while (mark >= 0 && !marked.get(mark).contains(middle.x(), middle.y())) {
          mark--;
        }
        Group group = mark < 0 ? null : byMark.get(mark);
        if (group == null) {
          group = new Group(line, mark, new ArrayList<>());
          groups.add(group);
          byMark.put(mark, group);
        }
        group.fragments().add(fragment);
      }
    }
    groups.sort(
        Comparator.comparingInt(Group::line)
            .thenComparingDouble(
                group ->
                    group.fragments().stream()
                        .mapToDouble(fragment -> fragment.centre().x())
                        .average()
                        .orElseThrow()));
    return groups;
  }

  private void priceCuts(int from, int to) {
    int[] contacts = new int[to - from];
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < Math.min(to, i + MAX_FRAGMENTS); j++) {
        if (fragments.get(i).touches(fragments.get(j))) {
          IntStream.rangeClosed(i + 1 - from, j - from).forEach(cut -> contacts[cut]++);
        }
      }
    }
    double end = Double.NEGATIVE_INFINITY;
    for (int cut = from + 1; cut < to; cut++) {
      end = Math.max(end, fragments.get(cut - 1).box().maxX());
      double gap =
          Fragment.bounds(fragments.subList(cut, Math.min(to, cut + MAX_FRAGMENTS))).minX() - end;
      cutCosts[cut] =
          CONTACT_COST * Math.sqrt(contacts[cut - from])
              + apart * (contacts[cut - from] > 0 ? APART_CONTACT_COST : -APART_GAIN)
              + Math.max(
                  -MAX_GAP_GAIN, Math.min(MAX_OVERLAP_COST, -GAP_GAIN * gap / characterSize));
    }
    cutCosts[to] = -MAX_GAP_GAIN - apart * APART_GAIN;
  }

  private boolean isCandidate(int cut) {
    if (cut == 0
        || cut == fragments.size()
        || lines[cut] != lines[cut - 1]
        || marks[cut] != marks[cut - 1]) {
      return true;
    } else if (marks[cut] >= 0) {
      return false;
    }
    double x = fragments.get(cut).centre().x();
    return cutCosts[cut] < 0
        || IntStream.range(
                Math.max(1, cut - MAX_FRAGMENTS), Math.min(fragments.size(), cut + MAX_FRAGMENTS))
            .noneMatch(
                other ->
                    cutCosts[other] < cutCosts[cut]
                        && lines[other - 1] == lines[cut]
                        && lines[other] == lines[cut]
                        && Math.abs(fragments.get(other).centre().x() - x)
                            < CUT_SPACING * characterSize);
  }

  private List<Run> find(int from) {
    List<Run> runs = new ArrayList<>();
    Box box = fragments.get(from).box();
    double length = 0;
    for (int last = from;
        last < fragments.size() && lines[last] == lines[from] && marks[last] == marks[from];
        last++) {
      box = box.union(fragments.get(last).box());
      length += fragments.get(last).length();
      if (!runs.isEmpty()
          && (box.width() > WIDEST * characterSize || last - from == MAX_FRAGMENTS)) {
        break;
      } else if (candidates.get(last + 1)) {
        runs.add(new Run(from, last + 1, new Size(box.width(), box.height(), length)));
      }
    }
    return runs;
  }
}
