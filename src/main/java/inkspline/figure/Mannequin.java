package inkspline.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The figure's joints, shapes and posture, as styles/figures/mannequin.json gives them. */
final class Mannequin {
  /** Starts the name of each joint of the arm that does not write. */
  static final String RESTING = "resting-";

  private final JsonObject data;
  private final List<Joint> joints = new ArrayList<>();

  Mannequin(JsonObject data) {
    this.data = data;
    data.getAsJsonArray("body").forEach(joint -> add(joint.getAsJsonObject(), ""));
    data.getAsJsonArray("arm").forEach(joint -> add(joint.getAsJsonObject(), ""));
    data.getAsJsonArray("arm").forEach(joint -> add(joint.getAsJsonObject(), RESTING));
    add(data.getAsJsonObject("brush"), "");
  }

  /** The one that ships, built on first use. */
  static Mannequin standard() {
    return Standard.MANNEQUIN;
  }

  static JsonObject standardData() {
    try (InputStream in =
        Mannequin.class.getResourceAsStream("/inkspline/styles/figures/mannequin.json")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      return JsonParser.parseString(text).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parents come before their children. */
  List<Joint> joints() {
    return joints;
  }

  /** The index of the joint with a name, or -1. */
  int indexOf(String name) {
    return joints.stream().map(Joint::name).toList().indexOf(name);
  }

  /** A number from the file's "habits". */
  double parameter(String name) {
    return data.getAsJsonObject("habits").get(name).getAsDouble();
  }

  /** A point or a direction from the file's "habits". */
  Vector3 vectorParameter(String name) {
    return vector(data.getAsJsonObject("habits"), name);
  }

  private void add(JsonObject json, String prefix) {
    boolean resting = !prefix.isEmpty();
    String name = prefix + json.get("name").getAsString();
    String parent = json.has("on") ? json.get("on").getAsString() : "";
    JointAngles pose = angles(json, resting ? "resting" : "pose");
    List<Part> parts = new ArrayList<>();
    for (JsonElement shape : json.getAsJsonArray("shapes")) {
      parts.add(part(name, shape.getAsJsonObject()));
    }
    joints.add(
        new Joint(
            name,
            Math.max(indexOf(prefix + parent), indexOf(parent)),
            vector(json, "at"),
            pose,
            resting ? JointAngles.NONE : angles(json, "press"),
            json.has("least") ? angles(json, "least") : pose,
            json.has("most") ? angles(json, "most") : pose,
            resting,
            resting || !json.has("shownWith")
                ? Staging.Shown.FIGURE
                : Staging.Shown.valueOf(
                    json.get("shownWith").getAsString().toUpperCase(Locale.ROOT)),
            List.copyOf(parts)));
  }

  private Part part(String joint, JsonObject json) {
    String colour = json.has("colour") ? json.get("colour").getAsString() : "wood";
    String hex = data.getAsJsonObject("colours").get(colour).getAsString().substring(1);
    Mesh mesh = Transform.of(vector(json, "at"), angles(json, "turn"), 1).apply(shape(json).mesh());
    return new Part(joint + "-" + colour, 0xff000000 | HexFormat.fromHexDigits(hex), mesh);
  }

  private static LathedPart shape(JsonObject json) {
    if (json.has("ball")) {
      double radius = json.get("ball").getAsDouble();
      SevenPointPatch octant = SevenPointPatch.sphereOctant();
      return new LathedPart(octant, octant, radius, radius, radius, radius);
    }
    double[] size = numbers(json, "size");
    double[] bends = numbers(json, "bends");
    return new LathedPart(
        SevenPointPatch.octant(bends[0], bends[1]),
        SevenPointPatch.octant(bends[0], bends[2]),
        size[0],
        size[1],
        size[2],
        size[3]);
  }

  private static Vector3 vector(JsonObject owner, String name) {
    double[] values = numbers(owner, name);
    return new Vector3(values[0], values[1], values[2]);
  }

  private static JointAngles angles(JsonObject owner, String name) {
    double[] values = numbers(owner, name);
    return new JointAngles(values[0], values[1], values[2]);
  }

  /** A list of numbers; three zeros where it is left out. */
  private static double[] numbers(JsonObject owner, String name) {
    return owner.has(name)
        ? owner.getAsJsonArray(name).asList().stream()
            .mapToDouble(JsonElement::getAsDouble)
            .toArray()
        : new double[3];
  }

  private static final class Standard {
    static final Mannequin MANNEQUIN = new Mannequin(standardData());

    private Standard() {}
  }
}
