package inkspline.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import inkspline.brush.Timeline;
import inkspline.figure.Staging.Shown;
import inkspline.figure.WriterAnimation.Limb;
import inkspline.figure.WriterAnimation.Pose;
import inkspline.geometry.Box3;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import inkspline.solid.print.MeshChecker;
import inkspline.solid.render.SceneBuilder;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriterAnimationTest {
  private static final List<Joint> JOINTS = Mannequin.standard().joints();
  private static final int BRUSH = Mannequin.standard().indexOf("brush");
  private static final Staging HIGH = Staging.DEFAULT.withLift(1);

  /** Round the edge of the page, pressing ever harder, then a cross stroke and a dot. */
  private static final Page FRAME =
      page(
          "0 0 0 0.1, 100 0 400 0.3, 100 100 800 0.6, 0 100 1200 1",
          "0 0 1600 0.5, 100 100 2000 0.5",
          "50 10 2400 0.4");

  @Test
  void writesToEveryCornerWithEitherHand() {
    assertWritesWell(FRAME, HIGH);
    assertWritesWell(FRAME, HIGH.withLeftHanded(true));
  }

  @ParameterizedTest
  @CsvSource({"kanji, 125", "words, 150", "sentences, 46", "lecture, 70", "awkward, 1"})
  void writesRealInk(String set, int everyPages) {
    List<Page> fitted = SharedInk.fittedPages(set, everyPages);
    for (int i = 0; i < fitted.size(); i++) {
      assertWritesWell(fitted.get(i), HIGH.withLeftHanded(i % 2 == 1));
    }
  }

  @Test
  void noLimitKeepsTheBrushFromAnyPartOfThePaperWhereverTheWriterLooks() {
    Mannequin mannequin = Mannequin.standard();
    PoseSolver poser = new PoseSolver(mannequin);
    double half = mannequin.parameter("paperSize") / 2;
    List<Vector3> places =
        IntStream.range(0, 18)
            .mapToObj(
                i ->
                    new Vector3(
                        half * (i % 3 - 1),
                        i < 9 ? -mannequin.parameter("sink") : 80,
                        half * (i / 3 % 3 - 1)))
            .map(mannequin.vectorParameter("paperCentre")::plus)
            .toList();
    for (Vector3 tip : places) {
      for (Vector3 gaze : places) {
        List<Transform> nested = poser.place(poser.pose(tip, gaze, 1), false);
        Vector3 reached = Vector3.ZERO;
        for (int joint = BRUSH; joint >= 0; joint = JOINTS.get(joint).parent()) {
          reached = nested.get(joint).apply(reached);
        }
        assertEquals(0, reached.distanceTo(tip), 1e-6, tip + " looking at " + gaze);
      }
    }
  }

  @Test
  void anEmptyPageAndASingleDotPlay() {
    assertWritesWell(Page.blank(), HIGH);
    assertWritesWell(page("5 5"), HIGH);
    assertTrue(perform(Page.blank(), HIGH).tip(0).z() > 0);
    assertTrue(perform(page("5 5"), HIGH).tip(0).z() < 0);
  }

  @Test
  void keepsTheRecordedPaceAndSinksWithPressure() {
    WriterAnimation performance = perform(FRAME, HIGH);
    assertEquals(50, performance.tip(200).x(), 0.5);
    assertEquals(-50, performance.tip(600).y(), 0.5);
    assertEquals(0.8 / 0.2, performance.tip(1000).z() / performance.tip(200).z(), 0.05);
    assertTrue(performance.tip(200).z() < 0);
  }

  @Test
  void fliesHigherWithTheLiftAndSetsOffLaterWithTheEasing() {
    double low = perform(FRAME, HIGH.withLift(0)).tip(1400).z();
    assertTrue(low > 0 && perform(FRAME, HIGH).tip(1400).z() > 5 * low);
    assertEquals(-75, perform(FRAME, HIGH.withEasing(0)).tip(1300).y(), 1e-6);
    assertTrue(perform(FRAME, HIGH.withEasing(1)).tip(1300).y() < -85);
    assertThrows(IllegalArgumentException.class, () -> HIGH.withLift(1.1));
  }

  @Test
  void noJointJumpsEvenWhereTheRecordedClockStandsStill() {
    Page page =
        page(
            "0 0 0 0, 20 0 100 0, 20 0 100 1, 40 0 100 1, 60 0 200 1, 70 0 200 1",
            "0 90 500 1, 90 90 800 0");
    WriterAnimation performance = perform(page, HIGH);
    double[] before = performance.motions(-2000);
    for (double timeMs = -2000; timeMs < 2500; timeMs += 0.5) {
      double[] now = performance.motions(timeMs);
      for (int i = 0; i < now.length; i++) {
        assertEquals(before[i], now[i], 0.4, "at " + timeMs);
      }
      before = now;
    }
    assertArrayEquals(
        performance.motions(Double.NEGATIVE_INFINITY),
        performance.motions(Double.POSITIVE_INFINITY),
        1e-9);
  }

  @Test
  void framesAndPerformancesShareTheirMeshes() {
    WriterAnimation one = perform(FRAME, HIGH);
    List<Limb> before = one.limbs();
    double[] positions = before.get(BRUSH).parts().get(0).mesh().positions().clone();
    one.posedParts(700);
    List<Limb> after = perform(page("5 5"), HIGH.withLeftHanded(true)).limbs();
    for (int i = 0; i < before.size(); i++) {
      assertSame(before.get(i).parts(), after.get(i).parts());
    }
    assertArrayEquals(positions, after.get(BRUSH).parts().get(0).mesh().positions());
  }

  @Test
  void showsTheBrushTheHandOrAll() {
    assertEquals(List.of("brush"), shown(Shown.BRUSH));
    assertEquals(3 + 5 * 3, shown(Shown.HAND).size());
    assertTrue(
        shown(Shown.FIGURE).containsAll(List.of("chest", "head", "upper-arm", "resting-hand")));
  }

  @Test
  void aLeftHanderIsTheMirrorImageOfARightHander() {
    Page upright = page("0 0 0 1, 0 100 500 1");
    List<Transform> right = perform(upright, HIGH).pose(250).placed();
    List<Transform> left = perform(upright, HIGH.withLeftHanded(true)).pose(250).placed();
    assertTrue(right.get(Mannequin.standard().indexOf("forearm")).origin().x() > 50);
    for (int i = 0; i < right.size(); i++) {
      Vector3 place = right.get(i).origin();
      assertEquals(
          0, new Vector3(-place.x(), place.y(), place.z()).distanceTo(left.get(i).origin()), 1e-6);
    }
  }

  @Test
  void fingersHoldTheHandleAndEveryPartIsAClosedSolid() {
    List<Transform> placed = perform(FRAME, HIGH).pose(500).placed();
    for (String finger : List.of("thumb-3", "index-3", "middle-3", "ring-3")) {
      int joint = Mannequin.standard().indexOf(finger);
      Mesh pad =
          placed
              .get(BRUSH)
              .inverse()
              .nest(placed.get(joint))
              .apply(JOINTS.get(joint).parts().get(1).mesh());
      double fromAxis =
          IntStream.range(0, pad.vertexCount())
              .mapToDouble(i -> Math.hypot(pad.position(i).x(), pad.position(i).z()))
              .min()
              .orElseThrow();
      assertEquals(5, fromAxis, 2.5, finger);
    }
    for (Joint joint : JOINTS.stream().filter(joint -> !joint.mirrored()).toList()) {
      for (Part part : joint.parts()) {
        assertEquals(
            Set.of(),
            MeshChecker.check(part.mesh().positions(), part.mesh().triangles()).defects(),
            part.name());
      }
    }
  }

  @Test
  void proportionsAndLimitsComeFromTheData() {
    JsonObject data = Mannequin.standardData();
    JsonObject forearm = data.getAsJsonArray("arm").get(1).getAsJsonObject();
    forearm.add("at", JsonParser.parseString("[0, 0, 290]"));
    Timeline timeline = Timeline.of(FRAME, true);
    WriterAnimation longer =
        new WriterAnimation(new Mannequin(data), FRAME, timeline, stage(FRAME), HIGH);
    assertEquals(
        0, longer.pose(600).placed().get(BRUSH).origin().distanceTo(longer.tip(600)), 1e-6);
    int elbow = WriterAnimation.Motion.ELBOW_BEND.ordinal();
    assertTrue(longer.motions(600)[elbow] > perform(FRAME, HIGH).motions(600)[elbow] + 2);
    forearm.add("least", JsonParser.parseString("[0, -60, -110]"));
    WriterAnimation stiff =
        new WriterAnimation(new Mannequin(data), FRAME, timeline, stage(FRAME), HIGH);
    assertEquals(60, stiff.motions(600)[elbow]);
  }

  @Test
  void slicesOfTheSolidAppearWhereTheBrushIs() {
    Page page =
        page(
            "0 90 0, 70 30 300, 50 0 500, 30 30 700, 100 90 1000",
            "0 50 1300, 99 50 1800, 9 50 2200");
    Timeline timeline = Timeline.of(page, true);
    WriterAnimation performance = perform(page, HIGH);
    List<SolidSlicer.Slice> slices = SolidSlicer.of(page, SolidStyle.DEFAULT, timeline, 30);
    assertTrue(slices.size() > 30);
    for (SolidSlicer.Slice slice : slices) {
      assertEquals(
          0,
          slice.mesh().bounds().orElseThrow().centre().distanceTo(performance.tip(slice.timeMs())),
          8);
    }
    assertEquals(2200, slices.get(slices.size() - 1).timeMs(), 60);
  }

  /** Judges the frames themselves, not the targets and angles from which they were made. */
  private static void assertWritesWell(Page page, Staging staging) {
    Timeline timeline = Timeline.of(page, true);
    WriterAnimation performance = perform(page, staging);
    int frames = 90;
    for (int frame = 0; frame <= frames; frame++) {
      double timeMs =
          performance.startMs() + (performance.endMs() - performance.startMs()) * frame / frames;
      Pose pose = performance.pose(timeMs);
      Transform brush = pose.placed().get(BRUSH);
      assertEquals(1, brush.y().unit().z(), 1e-9, "the brush is upright");
      if (timeline.at(timeMs).penDown()) {
        SplineCurve curve = page.strokes().get(timeline.at(timeMs).stroke()).skeleton().curve();
        Point ink = curve.point(performance.moment(timeMs).position());
        double allowed = 0.005 * page.frame().longerSide();
        assertEquals(
            0, ink.distanceTo(new Point(brush.origin().x(), -brush.origin().y())), allowed);
        assertTrue(brush.origin().z() <= 1e-6 * allowed, "the tip touches");
      }
      for (int i = 1; i < JOINTS.size(); i++) {
        assertJointHolds(i, pose, staging, frame % 10 == 0);
      }
    }
  }

  private static void assertJointHolds(
      int number, Pose pose, Staging staging, boolean everyVertex) {
    Joint joint = JOINTS.get(number);
    Transform own = pose.placed().get(number);
    Transform relative = pose.placed().get(joint.parent()).inverse().nest(own);
    assertEquals(joint.at().length(), relative.origin().length(), 1e-4, joint.name());
    assertEquals(1, relative.x().cross(relative.y()).dot(relative.z()), 1e-9);
    JointAngles turn = anglesOf(joint, relative, staging);
    JointAngles excess = turn.plus(joint.limited(turn), -1);
    assertEquals(
        0,
        Math.abs(excess.swing()) + Math.abs(excess.pitch()) + Math.abs(excess.roll()),
        1e-6,
        joint.name() + turn);
    double unit = own.x().length();
    for (Part part : everyVertex ? joint.parts() : List.<Part>of()) {
      double lowest = own.apply(part.mesh()).bounds().orElseThrow().min().z() / unit;
      assertTrue(
          lowest > -1e-6 || part.name().equals("brush-bristles"), part.name() + " at " + lowest);
    }
  }

  /** An elbow bends past 90°, where the angles are the other of the two sets that fit. */
  private static JointAngles anglesOf(Joint joint, Transform relative, Staging staging) {
    JointAngles turn =
        (joint.mirrored() == staging.leftHanded() ? relative : relative.mirrored()).turn();
    return joint.name().endsWith("forearm") && Math.abs(turn.swing()) > 90
        ? new JointAngles(0, -180 - turn.pitch(), Math.IEEEremainder(turn.roll() + 180, 360))
        : turn;
  }

  private static List<String> shown(Shown shown) {
    return perform(FRAME, HIGH.withShown(shown)).limbs().stream()
        .filter(limb -> !limb.parts().isEmpty())
        .map(Limb::name)
        .toList();
  }

  private static WriterAnimation perform(Page page, Staging staging) {
    return WriterAnimation.of(page, Timeline.of(page, true), stage(page), staging);
  }

  private static Box3 stage(Page page) {
    return SceneBuilder.boundsOf(page, SolidStyle.DEFAULT);
  }

  private static Page page(String... strokes) {
    return Page.of(Arrays.stream(strokes).map(Ink::stroke).toList());
  }
}
