package inkspline.format.glb;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import inkspline.solid.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a glTF 2.0 asset of one scene, and writes it as a GLB file. */
final class Gltf {
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int FLOAT = 5126;
  private static final int UNSIGNED_INT = 5125;
  private static final int VERTEX_BUFFER = 34962;
  private static final int INDEX_BUFFER = 34963;
  private static final int NO_TARGET = 0;

  private final JsonObject root = new JsonObject();
  private final List<byte[]> views = new ArrayList<>();
  private final Map<Finish, Integer> materials = new HashMap<>();
  private int binaryLength;

  /** How a surface looks. */
  record Finish(int argb, boolean metallic, double roughness) {}

  /** An asset whose scene holds the first node that is added. */
  Gltf() {
    JsonObject asset = new JsonObject();
    asset.addProperty("version", "2.0");
    asset.addProperty("generator", "Inkspline");
    root.add("asset", asset);
    JsonObject scene = new JsonObject();
    append(scene, "nodes").add(0);
    root.addProperty("scene", add("scenes", scene));
  }

  /** Adds a node without a parent, and returns its number. */
  int addNode(String name) {
    JsonObject node = new JsonObject();
    node.addProperty("name", name);
    return add("nodes", node);
  }

  int addNode(String name, int parent) {
    int number = addNode(name);
    append(node(parent), "children").add(number);
    return number;
  }

  /** Sets a node's translation, rotation or scale. */
  void set(int node, String property, double... values) {
    node(node).add(property, numbers(values));
  }

  /** Gives a node a mesh with its lengths multiplied by a scale. glTF has no empty meshes. */
  void setMesh(int node, Mesh mesh, double scale, Finish finish) {
    if (mesh.triangleCount() == 0) {
      return;
    }
    float[] positions = new float[mesh.positions().length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (float) (mesh.positions()[i] * scale);
    }
    JsonObject attributes = new JsonObject();
    attributes.addProperty("POSITION", addFloats(positions, 3, VERTEX_BUFFER));
    attributes.addProperty("NORMAL", addFloats(mesh.normals(), 3, VERTEX_BUFFER));
    byte[] indices = words(mesh.triangles());
    JsonObject primitive = new JsonObject();
    primitive.add("attributes", attributes);
    primitive.addProperty(
        "indices", add("accessors", accessor(indices, UNSIGNED_INT, 1, INDEX_BUFFER)));
    primitive.addProperty("material", materials.computeIfAbsent(finish, this::addMaterial));
    JsonObject named = new JsonObject();
    named.add("name", node(node).get("name"));
    append(named, "primitives").add(primitive);
    node(node).addProperty("mesh", add("meshes", named));
  }

  /** Adds the times of an animation's keys, in seconds, and returns their number. */
  int addTimes(float... seconds) {
    return addFloats(seconds, 1, NO_TARGET);
  }

  /** Turns a node through quaternions, one for each of some times. */
  void animateRotation(int node, int times, float[] quaternions) {
    animate(node, "rotation", "LINEAR", times, addFloats(quaternions, 4, NO_TARGET));
  }

  /** Makes a node appear at a time above 0. glTF can only hide it by a scale of 0. */
  void reveal(int node, float seconds) {
    int scales = addFloats(new float[] {0, 0, 0, 1, 1, 1}, 3, NO_TARGET);
    animate(node, "scale", "STEP", addTimes(0, seconds), scales);
  }

  void write(OutputStream out) throws IOException {
    JsonObject buffer = new JsonObject();
    buffer.addProperty("byteLength", binaryLength);
    add("buffers", buffer);
    byte[] text = root.toString().getBytes(UTF_8);
    byte[] json = Arrays.copyOf(text, (text.length + 3) / 4 * 4);
    Arrays.fill(json, text.length, json.length, (byte) ' ');
    out.write(words(MAGIC, 2, 28 + json.length + binaryLength, json.length, JSON_CHUNK));
    out.write(json);
    out.write(words(binaryLength, BINARY_CHUNK));
    for (byte[] view : views) {
      out.write(view);
    }
  }

  private void animate(int node, String path, String interpolation, int times, int values) {
    if (!root.has("animations")) {
      JsonObject writing = new JsonObject();
      writing.addProperty("name", "writing");
      add("animations", writing);
    }
    JsonObject animation = root.getAsJsonArray("animations").get(0).getAsJsonObject();
    JsonObject sampler = new JsonObject();
    sampler.addProperty("input", times);
    sampler.addProperty("output", values);
    sampler.addProperty("interpolation", interpolation);
    JsonObject target = new JsonObject();
    target.addProperty("node", node);
    target.addProperty("path", path);
    JsonObject channel = new JsonObject();
    channel.addProperty("sampler", append(animation, "samplers").size());
    channel.add("target", target);
    append(animation, "samplers").add(sampler);
    append(animation, "channels").add(channel);
  }

  private int addFloats(float[] values, int width, int target) {
    byte[] bytes = new byte[4 * values.length];
    littleEndian(bytes).asFloatBuffer().put(values);
    double[] min = new double[width];
    double[] max = new double[width];
    for (int i = 0; i < values.length; i++) {
      min[i % width] = i < width ? values[i] : Math.min(min[i % width], values[i]);
      max[i % width] = i < width ? values[i] : Math.max(max[i % width], values[i]);
    }
    JsonObject accessor = accessor(bytes, FLOAT, width, target);
    accessor.add("min", numbers(min));
    accessor.add("max", numbers(max));
    return add("accessors", accessor);
  }

  private JsonObject accessor(byte[] bytes, int componentType, int width, int target) {
    JsonObject view = new JsonObject();
    view.addProperty("buffer", 0);
    view.addProperty("byteOffset", binaryLength);
    view.addProperty("byteLength", bytes.length);
    if (target != NO_TARGET) {
      view.addProperty("target", target);
    }
    views.add(bytes);
    binaryLength += bytes.length;
    JsonObject accessor = new JsonObject();
    accessor.addProperty("bufferView", add("bufferViews", view));
    accessor.addProperty("componentType", componentType);
    accessor.addProperty("count", bytes.length / (4 * width));
    accessor.addProperty("type", width == 1 ? "SCALAR" : "VEC" + width);
    return accessor;
  }

  private int addMaterial(Finish finish) {
    int argb = finish.argb();
    JsonObject model = new JsonObject();
    model.add("baseColorFactor", numbers(linear(argb >> 16), linear(argb >> 8), linear(argb), 1));
    model.addProperty("metallicFactor", finish.metallic() ? 1 : 0);
    model.addProperty("roughnessFactor", finish.roughness());
    JsonObject material = new JsonObject();
    material.add("pbrMetallicRoughness", model);
    material.addProperty("doubleSided", true);
    return add("materials", material);
  }

  /** glTF's colours are linear; ours are sRGB. */
  private static double linear(int channel) {
    double value = (channel & 0xff) / 255.0;
    return value <= 0.04045
        ? value / 12.92
        : Math.min(1, StrictMath.pow((value + 0.055) / 1.055, 2.4));
  }

  private JsonObject node(int number) {
    return root.getAsJsonArray("nodes").get(number).getAsJsonObject();
  }

  private int add(String list, JsonObject item) {
    JsonArray items = append(root, list);
    items.add(item);
    return items.size() - 1;
  }

  /** A list to append to; glTF allows no empty ones, so it is made on first need. */
  private static JsonArray append(JsonObject owner, String list) {
    if (!owner.has(list)) {
      owner.add(list, new JsonArray());
    }
    return owner.getAsJsonArray(list);
  }

  private static JsonArray numbers(double... values) {
    JsonArray numbers = new JsonArray();
    Arrays.stream(values).forEach(numbers::add);
    return numbers;
  }

  private static byte[] words(int... values) {
    byte[] bytes = new byte[4 * values.length];
    littleEndian(bytes).asIntBuffer().put(values);
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
