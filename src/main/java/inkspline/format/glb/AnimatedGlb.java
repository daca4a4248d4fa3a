package inkspline.format.glb;

import inkspline.figure.SolidSlicer;
import inkspline.figure.Transform;
import inkspline.figure.WriterAnimation;
import inkspline.format.io.Export;
import inkspline.format.mesh.ExportAnimation;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.solid.Material;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the performance, life-size: nested limbs that turn, and ink that appears in slices. */
final class AnimatedGlb {
  private static final int MAX_SECONDS = 300;
  private static final int KEYS_A_SECOND = 100;
  private static final double SLICE_MS = 30;
  private static final int MOST_SLICE_STEPS = 1500;
  private static final double SATIN = 0.55;
  private static final Gltf.Finish PAPER = new Gltf.Finish(0xfffaf4e6, false, 1);

  private final Gltf gltf = new Gltf();
  private final int root = gltf.addNode("writer");
  private final ExportAnimation animation;
  private final WriterAnimation writer;
  private final double speed;

  private AnimatedGlb(ExportAnimation animation, double speed) {
    this.animation = animation;
    this.speed = speed;
    writer = animation.writer();
  }

  static void write(Export export, OutputStream out) throws IOException {
    ExportAnimation animation = ExportAnimation.of(export);
    AnimatedGlb scene = new AnimatedGlb(animation, animation.speedWithin(MAX_SECONDS, export));
    scene.animate(scene.addLimbs(), export);
    scene.addPaperAndInk();
    scene.gltf.write(out);
  }

  /** Adds the figure at rest, and returns each limb's node. The first limb is the root. */
  private int[] addLimbs() {
    List<WriterAnimation.Limb> limbs = writer.limbs();
    List<Transform> rest = writer.pose(writer.startMs()).nested();
    int[] nodes = new int[limbs.size()];
    for (int i = 0; i < nodes.length; i++) {
      WriterAnimation.Limb limb = limbs.get(i);
      nodes[i] = gltf.addNode(limb.name(), i == 0 ? root : nodes[limb.parent()]);
      if (i > 0) {
        Vector3 at = rest.get(i).origin().times(GlbWriter.METRES_PER_MM);
        gltf.set(nodes[i], "translation", at.x(), at.y(), at.z());
        gltf.set(nodes[i], "rotation", rest.get(i).quaternion());
      }
      for (Part part : limb.parts()) {
        add(part.name(), nodes[i], part.mesh(), new Gltf.Finish(part.argb(), false, SATIN));
      }
    }
    return nodes;
  }

  private void animate(int[] nodes, Export export) {
    int steps = (int) Math.ceil(seconds(writer.endMs()) * KEYS_A_SECOND);
    float[] times = new float[steps + 1];
    float[][] turns = new float[nodes.length][4 * times.length];
    for (int key = 0; key <= steps; key++) {
      export.progress().report((double) key / times.length);
      double timeMs = writer.startMs() + animation.durationMs() * key / steps;
      times[key] = seconds(timeMs);
      List<Transform> nested = writer.pose(timeMs).nested();
      for (int limb = 1; limb < nodes.length; limb++) {
        store(nested.get(limb).quaternion(), turns[limb], 4 * key);
      }
    }
    int keyTimes = gltf.addTimes(times);
    for (int limb = 1; limb < nodes.length; limb++) {
      float[] keys = turns[limb];
      // One limb always has keys, so that even a writer who only rests has an animation.
      if (limb == 1 || IntStream.range(4, keys.length).anyMatch(i -> keys[i] != keys[i % 4])) {
        gltf.animateRotation(nodes[limb], keyTimes, keys);
      }
    }
  }

  /** Of a turn's two quaternions, takes the one nearer to the key before. */
  private static void store(double[] quaternion, float[] keys, int at) {
    double agreement = 0;
    for (int i = 0; i < 4 && at > 0; i++) {
      agreement += quaternion[i] * keys[at - 4 + i];
    }
    for (int i = 0; i < 4; i++) {
      keys[at + i] = (float) (agreement < 0 ? -quaternion[i] : quaternion[i]);
    }
  }

  private void addPaperAndInk() {
    Transform toDesk = writer.pose(0).placed().get(0).inverse();
    Box3 top = animation.paper().top();
    double[] corners = new double[12];
    for (int i = 0; i < 4; i++) {
      corners[3 * i] = top.corner(i).x();
      corners[3 * i + 1] = top.corner(i).y();
    }
    int paper =
        add("paper", root, toDesk.apply(Mesh.of(corners, new int[] {0, 1, 3, 0, 3, 2})), PAPER);
    add("paper-edges", paper, toDesk.apply(animation.paper().sides().mesh()), PAPER);

    int ink = gltf.addNode("ink", root);
    int[] strokes =
        IntStream.range(0, animation.page().strokes().size())
            .map(i -> gltf.addNode("stroke-" + (i + 1), ink))
            .toArray();
    Material material = Material.namedOrDefault(animation.style().material());
    double stepMs = Math.max(SLICE_MS * speed, animation.durationMs() / MOST_SLICE_STEPS);
    for (SolidSlicer.Slice slice :
        SolidSlicer.of(animation.page(), animation.style(), animation.timeline(), stepMs)) {
      int argb = material.colourFor(animation.page().strokes().get(slice.stroke()).style().argb());
      int node =
          add(
              "slice",
              strokes[slice.stroke()],
              toDesk.apply(slice.mesh()),
              GlbWriter.finish(material, argb));
      gltf.reveal(node, seconds(slice.timeMs()));
    }
  }

  private int add(String name, int parent, Mesh millimetres, Gltf.Finish finish) {
    int node = gltf.addNode(name, parent);
    gltf.setMesh(node, millimetres, GlbWriter.METRES_PER_MM, finish);
    return node;
  }

  private float seconds(double timeMs) {
    return (float) ((timeMs - writer.startMs()) / speed / 1000);
  }
}
