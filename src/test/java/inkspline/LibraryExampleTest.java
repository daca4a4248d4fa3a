package inkspline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
  private static final Pattern FRONT_END_JAR =
      Pattern.compile("(javafx|controlsfx|jna|picocli)[^/\\\\]*\\.jar$");

  @Test
  void theManualsExampleCompilesAndRunsWithoutJavaFx(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("docs/library.md"));
    Files.writeString(folder.resolve("Hook.java"), manual.split("```java\n")[1].split("```")[0]);
    String classPath =
        Arrays.stream(Jvm.CLASS_PATH.split(File.pathSeparator))
            .filter(FRONT_END_JAR.asPredicate().negate())
            .collect(joining(File.pathSeparator));
    Process process =
        new ProcessBuilder(Jvm.JAVA, "-cp", classPath, "Hook.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.matches("3 knots, \\d\\d bytes, \\d{3,} triangles\\R"), output);
    assertTrue(Files.size(folder.resolve("hook.stl")) > 1000);
  }
}
