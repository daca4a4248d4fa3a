package inkspline.format.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Other people's programs, which bin/test installs. A test is skipped where one is absent. */
public final class Judges {
  private static final Path VALIDATOR = Path.of("target/node/node_modules/gltf-validator");
  private static final String VALIDATE =
      """
      const bytes = new Uint8Array(require('fs').readFileSync(process.argv[2]));
      require(process.argv[1]).validateBytes(bytes).then(r => console.log(JSON.stringify(r)));
      """;
  private static final Pattern REPAIR =
      Pattern.compile(
          "(Total disconnected facets|Degenerate facets|Edges fixed|Facets removed|Facets added"
              + "|Facets reversed|Backwards edges|Normals fixed)\\s*:\\s*(\\d+)");

  private Judges() {}

  /** What admesh had to repair in an STL file. */
  static List<String> admeshRepairs(Path stl) throws Exception {
    String report = run("admesh", stl.toString());
    assertEquals(8, REPAIR.matcher(report).results().count(), report);
    return REPAIR
        .matcher(report)
        .results()
        .filter(count -> !count.group(2).equals("0"))
        .map(count -> count.group(1))
        .toList();
  }

  /** The errors and warnings of Khronos's validator about a GLB file. */
  public static List<String> gltfComplaints(Path glb) throws Exception {
    assumeTrue(Files.exists(VALIDATOR), "needs " + VALIDATOR);
    String report =
        run("node", "-e", VALIDATE, VALIDATOR.toAbsolutePath().toString(), glb.toString());
    JsonObject issues = JsonParser.parseString(report).getAsJsonObject().getAsJsonObject("issues");
    return issues.getAsJsonArray("messages").asList().stream()
        .filter(message -> message.getAsJsonObject().get("severity").getAsInt() < 2)
        .map(Object::toString)
        .toList();
  }

  /** The JSON chunk of a GLB file. */
  public static JsonObject gltfOf(byte[] glb) {
    int length = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
    return JsonParser.parseString(new String(glb, 20, length, UTF_8)).getAsJsonObject();
  }

  private static String run(String... command) throws Exception {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return abort("needs " + command[0]);
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
