package inkspline.format.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.ControlNet;
import inkspline.geometry.Vector3;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import inkspline.solid.SmsSurface;
import inkspline.testing.Ink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimatedGlbTest {
  private static final ExportOptions WRITER =
      ExportOptions.DEFAULT.withView(ExportOptions.View.WRITER);
  private static final Document TEN =
      Ink.document(
          Ink.stroke("0 50 0 0.5, 50 50 300 0.5, 100 50 600 0.5"),
          Ink.stroke("50 0 900 0.5, 50 50 1200 0.5, 50 100 1500 0.5"));

  @TempDir Path folder;

  @Test
  void theValidatorAcceptsACharacterADotAndAnEmptyPage() throws Exception {
    for (Document document : List.of(TEN, Ink.document(Ink.stroke("5 5")), Document.blank())) {
      byte[] glb = InkFiles.toBytes(document, "glb", WRITER);
      assertEquals(1, Judges.gltfOf(glb).getAsJsonArray("animations").size());
      assertEquals(List.of(), Judges.gltfComplaints(Files.write(folder.resolve("a.glb"), glb)));
    }
  }

  @Test
  void playedAsAViewerWouldTheBrushIsOnEachSliceAsItAppears() throws Exception {
    Player player = new Player(InkFiles.toBytes(TEN, "glb", WRITER));
    List<Integer> slices = player.named("slice");
    assertTrue(slices.size() > 15);
    for (int slice : slices) {
      float seconds = player.keys(slice, "input").orElseThrow()[1];
      Vector3 tip = player.place(player.named("brush").get(0), Vector3.ZERO, seconds);
      // The paper is 0.23 m wide, and the ink a twentieth of that.
      assertEquals(0, tip.distanceTo(player.middleOf(slice)), 0.014, "at " + seconds);
    }
  }

  @Test
  void followsTheSpeedAndHurriesALongReplay() throws Exception {
    ExportOptions twice = WRITER.withPicture(PictureOptions.DEFAULT.withSpeed(2));
    Player player = new Player(InkFiles.toBytes(TEN, "glb", twice));
    float[] times = player.keys(player.named("forearm").get(0), "input").orElseThrow();
    assertEquals((0.7 + 1.5 + 0.7) / 2, times[times.length - 1], 0.03);
    Export export = new Export(Contents.of(TEN), WRITER, Progress.NONE);
    assertEquals(2.9, ExportAnimation.of(export).speedWithin(1, export), 0.06);
    assertTrue(export.notes().get(0).contains("times the recorded pace"));
  }

  @Test
  void refusesSurfacesThatHaveNoStrokes() throws Exception {
    SmsSurface surface = new SmsSurface(new ControlNet(2, new double[12]), 2, 2);
    Export export =
        new Export(new Contents(Document.blank(), List.of(surface)), WRITER, Progress.NONE);
    assertThrows(FormatException.class, () -> ExportAnimation.of(export));
  }

  /** Plays the file by the specification alone, taking the nearest key. */
  private record Player(JsonObject gltf, ByteBuffer binary) {
    Player(byte[] glb) {
      this(Judges.gltfOf(glb), binaryOf(ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN)));
    }

    List<Integer> named(String name) {
      return nodes()
          .filter(i -> item("nodes", i).get("name").getAsString().equals(name))
          .boxed()
          .toList();
    }

    Vector3 place(int node, Vector3 local, float seconds) {
      float[] q = floats(item("nodes", node), "rotation", new float[] {0, 0, 0, 1});
      Optional<float[]> times = keys(node, "input");
      if (times.isPresent()) {
        int key = Math.round(seconds / times.get()[1]);
        q = Arrays.copyOfRange(keys(node, "output").orElseThrow(), 4 * key, 4 * key + 4);
      }
      Vector3 twice = vector(q).cross(local).times(2);
      Vector3 moved =
          local
              .plus(twice.times(q[3]))
              .plus(vector(q).cross(twice))
              .plus(vector(floats(item("nodes", node), "translation", new float[3])));
      for (int parent : nodes().toArray()) {
        for (float child : floats(item("nodes", parent), "children", new float[0])) {
          if (child == node) {
            return place(parent, moved, seconds);
          }
        }
      }
      return moved;
    }

    Vector3 middleOf(int node) {
      JsonObject mesh = item("meshes", item("nodes", node).get("mesh").getAsInt());
      JsonObject primitive = mesh.getAsJsonArray("primitives").get(0).getAsJsonObject();
      JsonObject accessor =
          item("accessors", primitive.getAsJsonObject("attributes").get("POSITION").getAsInt());
      return vector(floats(accessor, "min", null))
          .plus(vector(floats(accessor, "max", null)))
          .times(0.5);
    }

    Optional<float[]> keys(int node, String side) {
      JsonObject animation = item("animations", 0);
      return animation.getAsJsonArray("channels").asList().stream()
          .map(JsonElement::getAsJsonObject)
          .filter(channel -> channel.getAsJsonObject("target").get("node").getAsInt() == node)
          .map(
              channel ->
                  animation.getAsJsonArray("samplers").get(channel.get("sampler").getAsInt()))
          .map(sampler -> read(item("accessors", sampler.getAsJsonObject().get(side).getAsInt())))
          .findAny();
    }

    private float[] read(JsonObject accessor) {
      JsonObject view = item("bufferViews", accessor.get("bufferView").getAsInt());
      float[] values = new float[view.get("byteLength").getAsInt() / 4];
      binary.asFloatBuffer().get(view.get("byteOffset").getAsInt() / 4, values);
      return values;
    }

    private IntStream nodes() {
      return IntStream.range(0, gltf.getAsJsonArray("nodes").size());
    }

    private JsonObject item(String list, int index) {
      return gltf.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    private static ByteBuffer binaryOf(ByteBuffer file) {
      return file.position(28 + file.getInt(12)).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static float[] floats(JsonObject owner, String name, float[] absent) {
      return owner.has(name) ? new Gson().fromJson(owner.get(name), float[].class) : absent;
    }

    private static Vector3 vector(float[] values) {
      return new Vector3(values[0], values[1], values[2]);
    }
  }
}
