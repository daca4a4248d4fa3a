package inkspline.figure;

import inkspline.brush.Timeline;
import inkspline.geometry.Angles;
import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.solid.Part;
import inkspline.solid.SolidView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The mannequin writing one page, in the solid's axes and units, on the replay's clock.
 *
 * <p>Its meshes are built once and shared by all animations: a frame is only a {@link Pose}. Any
 * time may be asked for, in any order and from any thread; outside the animation the figure rests.
 */
public final class WriterAnimation {
  /** The head and the trunk follow the brush by keys this far apart, and a little ahead. */
  private static final double GAZE_STEP_MS = 450;

  private static final double GAZE_LEAD_MS = 120;

  /** The camera frames the figure writing this fraction of the distance to the stage's corners. */
  private static final double FRAMED_FRACTION = 0.7;

  /** The picture is this much larger than what it shows. */
  private static final double MARGIN = 1.06;

  private static final int FRAMING_ROUNDS = 5;

  private final Mannequin mannequin;
  private final PoseSolver solver;
  private final Staging staging;
  private final Timeline timeline;
  private final Box3 stage;
  private final Transform toSolid;
  private final Transform toFigure;
  private final BrushPath path;

  /**
   * A rigid part of the figure.
   *
   * @param parent the number of the limb that it hangs on, lower than its own; -1 for the first
   * @param parts in its own frame; none if it is not shown
   */
  public record Limb(String name, int parent, List<Part> parts) {}

  /** For each limb, its frame within its parent's and within the solid's. */
  public record Pose(List<Transform> nested, List<Transform> placed) {}

  /** The angles worth plotting. Each is measured alike for either hand. */
  public enum Motion {
    SHOULDER_SWING,
    SHOULDER_PITCH,
    ELBOW_BEND,
    FOREARM_TWIST,
    WRIST_BEND
  }

  WriterAnimation(Mannequin mannequin, Page page, Timeline timeline, Box3 stage, Staging staging) {
    this.mannequin = mannequin;
    this.staging = staging;
    this.timeline = timeline;
    this.stage = stage;
    solver = new PoseSolver(mannequin);
    double unit = Math.max(stage.size().x(), stage.size().y()) / mannequin.parameter("paperSize");
    Transform axes =
        new Transform(
            new Vector3(-unit, 0, 0),
            new Vector3(0, 0, unit),
            new Vector3(0, unit, 0),
            Vector3.ZERO);
    Vector3 centre = new Vector3(stage.centre().x(), stage.centre().y(), 0);
    Vector3 origin = centre.minus(axes.apply(handed(mannequin.vectorParameter("paperCentre"))));
    toSolid = new Transform(axes.x(), axes.y(), axes.z(), origin);
    toFigure = toSolid.inverse();
    Vector3 rest = toSolid.apply(handed(mannequin.vectorParameter("restingTip")));
    path =
        new BrushPath(
            page,
            timeline,
            staging,
            new BrushPath.Scale(
                rest, unit * mannequin.parameter("sink"), unit * mannequin.parameter("lift")));
  }

  /**
   * Sizes the figure so that it can write anywhere on a stage.
   *
   * @param stage holds all the page's ink, as the bounds of its scene do
   */
  public static WriterAnimation of(Page page, Timeline timeline, Box3 stage, Staging staging) {
    return new WriterAnimation(Mannequin.standard(), page, timeline, stage, staging);
  }

  /** When the brush leaves its rest, which is before the first stroke begins at 0. */
  public double startMs() {
    return -BrushPath.APPROACH_MS;
  }

  /** When it is back at its rest. */
  public double endMs() {
    return timeline.durationMs() + BrushPath.APPROACH_MS;
  }

  /** The first is the root: its frame is in millimetres, with y up and z ahead of the writer. */
  public List<Limb> limbs() {
    return mannequin.joints().stream()
        .map(
            joint ->
                new Limb(joint.name(), joint.parent(), isShown(joint) ? joint.parts() : List.of()))
        .toList();
  }

  public Pose pose(double timeMs) {
    return pose(turns(timeMs));
  }

  /** Copies of the parts that are shown, in their places, for a renderer that has no transforms. */
  public List<Part> posedParts(double timeMs) {
    List<Limb> limbs = limbs();
    List<Transform> placed = pose(timeMs).placed;
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < limbs.size(); i++) {
      for (Part part : limbs.get(i).parts) {
        parts.add(new Part(part.name(), part.argb(), placed.get(i).apply(part.mesh())));
      }
    }
    return parts;
  }

  /** How much is written: the timeline's moment, with any jumps in its recorded times bridged. */
  public Timeline.Moment moment(double timeMs) {
    return path.moment(timeMs);
  }

  /** The tip of the brush; z is its height, below 0 while it is pressed down. */
  public Vector3 tip(double timeMs) {
    return path.tip(timeMs);
  }

  /** The degrees of each {@link Motion}, in its order. */
  public double[] motions(double timeMs) {
    JointAngles[] turns = turns(timeMs);
    int arm = mannequin.indexOf("upper-arm");
    return new double[] {
      turns[arm].swing(),
      turns[arm].pitch(),
      -turns[arm + 1].pitch(),
      -turns[arm + 1].roll(),
      -turns[arm + 2].pitch()
    };
  }

  /** A box around the stage, and around what is shown as it rests and as it writes. */
  public Box3 bounds() {
    return Box3.around(framedPoints());
  }

  /** A camera that fills a picture with the animation more closely than {@link #bounds} can. */
  public Camera camera(SolidView view, double aspect) {
    double[] framedPoints = framedPoints();
    Camera camera =
        Camera.fitting(Box3.around(framedPoints), view.eye(), aspect, view.perspective());
    for (int round = 0; round < FRAMING_ROUNDS; round++) {
      double[] projected = new double[framedPoints.length];
      for (int at = 0; at < framedPoints.length; at += 3) {
        Vector3 point =
            camera.project(
                new Vector3(framedPoints[at], framedPoints[at + 1], framedPoints[at + 2]));
        projected[at] = point.x();
        projected[at + 1] = point.y();
      }
      Box3 picture = Box3.around(projected);
      Vector3 offset = picture.centre().times(camera.halfHeight());
      double fill = MARGIN * Math.max(picture.size().x() / aspect, picture.size().y()) / 2;
      camera =
          new Camera(
              camera
                  .target()
                  .plus(camera.right().times(offset.x()))
                  .plus(camera.up().times(offset.y())),
              view.eye(),
              camera.halfHeight() * (1 + 2 * fill) / 3,
              view.perspective());
    }
    Vector3 target =
        camera.target().plus(view.pan().times(Box3.around(framedPoints).size().length()));
    return new Camera(target, view.eye(), camera.halfHeight() / view.zoom(), view.perspective());
  }

  /** A viewing direction from which the writer does not hide the writing. */
  public Angles eye() {
    Angles eye =
        switch (staging.shown()) {
          case BRUSH -> new Angles(105, 42);
          case HAND -> new Angles(120, 38);
          case FIGURE -> new Angles(207, 30);
        };
    return staging.leftHanded() ? new Angles(180 - eye.theta(), eye.phi()) : eye;
  }

  JointAngles[] turns(double timeMs) {
    double boundedMs =
        Math.max(startMs() - 2 * GAZE_STEP_MS, Math.min(endMs() + 2 * GAZE_STEP_MS, timeMs));
    Vector3 tip = path.tip(boundedMs);
    Vector3 gaze = MotionCurves.rounded(path::tip, boundedMs + GAZE_LEAD_MS, GAZE_STEP_MS);
    return solver.pose(inFigure(tip), inFigure(gaze), path.pressure(tip));
  }

  private Pose pose(JointAngles[] turns) {
    List<Transform> nested = solver.place(turns, staging.leftHanded());
    nested.set(0, toSolid.nest(nested.get(0)));
    List<Transform> placed = new ArrayList<>();
    for (Joint joint : mannequin.joints()) {
      Transform own = nested.get(placed.size());
      placed.add(joint.parent() < 0 ? own : placed.get(joint.parent()).nest(own));
    }
    return new Pose(List.copyOf(nested), List.copyOf(placed));
  }

  /** x, y and z of the stage's corners, and of the figure at rest and writing near each corner. */
  private double[] framedPoints() {
    List<Pose> poses = new ArrayList<>(List.of(pose(startMs())));
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < 8; i++) {
      Vector3 corner = stage.corner(i);
      points.add(corner.x()).add(corner.y()).add(corner.z());
      if (i >= 4) {
        Vector3 tip =
            inFigure(corner.times(FRAMED_FRACTION).plus(stage.centre().times(1 - FRAMED_FRACTION)));
        poses.add(pose(solver.pose(tip, tip, 0)));
      }
    }
    for (int i = 0; i < mannequin.joints().size(); i++) {
      Joint joint = mannequin.joints().get(i);
      // A forearm that is shown with the hand alone may run out of the picture.
      boolean framed = staging.shown() == Staging.Shown.FIGURE || !joint.name().equals("forearm");
      for (Part part : framed && isShown(joint) ? joint.parts() : List.<Part>of()) {
        for (Pose pose : poses) {
          Arrays.stream(pose.placed.get(i).apply(part.mesh()).positions()).forEach(points);
        }
      }
    }
    return points.build().toArray();
  }

  private boolean isShown(Joint joint) {
    return joint.shownFrom().compareTo(staging.shown()) <= 0;
  }

  /** A point of the solid as the right-handed mannequin has it. */
  private Vector3 inFigure(Vector3 point) {
    return handed(toFigure.apply(point));
  }

  private Vector3 handed(Vector3 point) {
    return staging.leftHanded() ? new Vector3(-point.x(), point.y(), point.z()) : point;
  }
}
