package inkspline.practice;

import static inkspline.practice.Characters.SHI;
import static inkspline.practice.Characters.YONG;
import static inkspline.practice.Characters.page;
import static inkspline.practice.Characters.paths;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.ink.Document;
import inkspline.practice.Fault.Reason;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final Models MODELS = Models.of(Characters.HAND);

  @Test
  void sizePlaceAndSlantAreNoFaults() {
    for (AffineTransform transform :
        List.of(
            new AffineTransform(1e-4, 0, 0, 1e-4, 3, 3),
            new AffineTransform(40, 0, -14, 40, 1e6, -1e6),
            AffineTransform.getRotateInstance(0.25))) {
      Verdict verdict = check("永", Characters.transformed(YONG, transform));
      assertEquals(List.of(), verdict.faults());
      assertTrue(verdict.score() >= 97, "scored " + verdict.score());
    }
  }

  @Test
  void namesEachKindOfMistakeAtItsStrokeAndNothingElse() {
    Random random = new Random(1);
    for (Mistake mistake : Mistake.values()) {
      for (int trial = 0; trial < 10; trial++) {
        Mistake.Made made = mistake.makeIn(YONG, random);
        Verdict verdict = check("永", made.strokes());
        String seen = mistake + " " + made.numbers() + " " + verdict.faults();
        assertTrue(mistake.isNamedAtItsStroke(verdict, made), seen);
        assertTrue(verdict.faults().stream().allMatch(f -> f.kind() == mistake.kind), seen);
      }
    }
  }

  @Test
  void yongFromEndToStartIsOutOfOrderAndBackwards() {
    List<StrokePath> strokes = new ArrayList<>();
    YONG.forEach(stroke -> strokes.add(0, stroke.reversed()));
    Map<Fault.Kind, Long> counts =
        check("永", strokes).faults().stream()
            .collect(Collectors.groupingBy(Fault::kind, Collectors.counting()));
    assertEquals(Map.of(Fault.Kind.ORDER, 4L, Fault.Kind.DIRECTION, 5L), counts);
  }

  @Test
  void aStrokeInTwoPiecesIsNamedAsThat() {
    List<StrokePath> box = paths("22 28, 28 78", "24 30, 78 27", "78 27, 72 76", "29 73, 73 71");
    assertEquals(List.of(new Fault(Reason.BROKEN, 3, 2)), check("口", box).faults());
  }

  @Test
  void theRankOfTwoLengthsTellsEarthFromScholar() {
    List<StrokePath> scholar = paths("15 45, 85 43", "50 15, 50 80", "22 82, 78 80");
    assertEquals(List.of(new Fault(Reason.TOO_LONG, 1, 1)), check("土", scholar).faults());
    assertTrue(check("士", scholar).isCorrect());
  }

  @Test
  void namesAMisplacedAndAMisshapenStroke() {
    Verdict moved = check("永", yongWith(0, "16 8, 26 17"));
    assertEquals(List.of(new Fault(Reason.TOO_FAR_LEFT, 1, 1)), moved.faults());
    assertTrue(moved.balance() < moved.shape());
    Verdict bent = check("永", yongWith(4, "54 48, 54 80, 84 80, 84 52"));
    assertEquals(List.of(Fault.Kind.SHAPE), bent.faults().stream().map(Fault::kind).toList());
    assertEquals(5, bent.faults().get(0).stroke());
  }

  @Test
  void anUnfinishedCharacterLacksItsLastStrokes() {
    assertEquals(
        List.of(new Fault(Reason.MISSING, 4, 4), new Fault(Reason.MISSING, 5, 5)),
        check("永", YONG.subList(0, 3)).faults());
    assertEquals(5, check("永", List.of()).faults().size());
  }

  @Test
  void scribblesAndTapsFailWithALowScore() {
    Random random = new Random(2);
    for (int count : new int[] {1, 5, 30, 500}) {
      List<StrokePath> scribble =
          Stream.generate(() -> StrokePath.through(random.doubles(24).toArray()))
              .limit(count)
              .toList();
      Verdict verdict = check("永", scribble);
      assertEquals(List.of(new Fault(Reason.UNLIKE, 0, 0)), verdict.faults(), count + " strokes");
      assertTrue(verdict.score() < 40, "scored " + verdict.score());
    }
    assertFalse(check("永", paths("5 5", "5 5")).isCorrect());
  }

  @Test
  void anUprightIsNotALevelStroke() {
    Model one = Model.of(page("一", paths("10 50, 90 48")));
    assertTrue(Checker.check(paths("0 9, 30 5"), one).isCorrect());
    assertFalse(Checker.check(paths("5 0, 6 30"), one).isCorrect());
    assertFalse(Checker.check(paths("5 5"), one).isCorrect());
  }

  @Test
  void saysWhyThereIsNoModel() {
    assertEquals(Reason.NO_MODEL, check("水", YONG).faults().get(0).reason());
    assertEquals(Reason.NO_LABEL, check(" ", YONG).faults().get(0).reason());
  }

  @Test
  void anyVariantOfAModelPasses() {
    List<StrokePath> other = List.of(SHI.get(1), SHI.get(0), SHI.get(2));
    Models both = Models.of(Document.of(List.of(page("士", SHI), page("士", other))));
    assertTrue(Checker.check(page("士", other), both).isCorrect());
    assertFalse(check("士", other).isCorrect());
  }

  private static List<StrokePath> yongWith(int index, String stroke) {
    List<StrokePath> strokes = new ArrayList<>(YONG);
    strokes.set(index, paths(stroke).get(0));
    return strokes;
  }

  private static Verdict check(String label, List<StrokePath> strokes) {
    return Checker.check(page(label, strokes), MODELS);
  }
}
