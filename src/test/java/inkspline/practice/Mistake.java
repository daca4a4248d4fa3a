package inkspline.practice;

import inkspline.geometry.Box;
import inkspline.practice.model.StrokePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Synthetic mistakes, each made at a random stroke of a character that was written rightly. */
enum Mistake {
  SWAPPED(Fault.Kind.ORDER),
  REVERSED(Fault.Kind.DIRECTION),
  LEFT_OUT(Fault.Kind.MISSING),
  ADDED(Fault.Kind.EXTRA),
  JOINED(Fault.Kind.JOINED);

  /** The strokes with a mistake, and the numbers by which its fault may be named. */
  record Made(List<StrokePath> strokes, List<Integer> numbers) {}

  final Fault.Kind kind;

  Mistake(Fault.Kind kind) {
    this.kind = kind;
  }

  boolean isPossibleIn(List<StrokePath> strokes) {
    return strokes.size() > 1 || this == REVERSED || this == ADDED;
  }

  Made makeIn(List<StrokePath> right, Random random) {
    List<StrokePath> strokes = new ArrayList<>(right);
    int count = strokes.size();
    int at = random.nextInt(this == JOINED ? count - 1 : count);
    int other = this == SWAPPED ? (at + 1 + random.nextInt(count - 1)) % count : at;
    switch (this) {
      case SWAPPED -> Collections.swap(strokes, at, other);
      case REVERSED -> strokes.set(at, strokes.get(at).reversed());
      case LEFT_OUT -> strokes.remove(at);
      case ADDED -> strokes.add(at, strayLine(right, random));
      case JOINED -> strokes.set(at, strokes.get(at).joinedTo(strokes.remove(at + 1)));
    }
    return new Made(strokes, List.of(at + 1, other + 1));
  }

  boolean isNamedIn(Verdict verdict) {
    return verdict.faults().stream().anyMatch(fault -> fault.kind() == kind);
  }

  boolean isNamedAtItsStroke(Verdict verdict, Made made) {
    return verdict.faults().stream()
        .anyMatch(fault -> fault.kind() == kind && made.numbers().contains(fault.stroke()));
  }

  /** A line between two points of the character's square. */
  private static StrokePath strayLine(List<StrokePath> strokes, Random random) {
    Box ink = Characters.page("", strokes).inkBounds().orElseThrow();
    double[] xy = new double[4];
    Arrays.setAll(
        xy,
        i ->
            (i % 2 == 0 ? ink.centre().x() : ink.centre().y())
                + (random.nextDouble() - 0.5) * ink.longerSide());
    return StrokePath.through(xy);
  }
}
