package inkspline.cli;

import static inkspline.format.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. None of them has a display. */
class ProcessTest {
  @TempDir Path folder;
  @TempDir Path logs;

  @Test
  void theCommandLineLoadsNoJavaFxClass() throws Exception {
    Path classes = logs.resolve("classes");
    Path sample = Files.writeString(folder.resolve("a.csv"), "stroke,x,y\n1,0,0\n1,9,9\n");
    java("true", "-Xlog:class+load:file=" + classes, "convert", sample, folder.resolve("a.png"))
        .assertQuiet();
    String loaded = Files.readString(classes);
    assertMentions(loaded, "inkspline.cli.ConvertCommand");
    assertFalse(loaded.contains("javafx") || loaded.contains("inkspline.app."));
  }

  @Test
  void aWriteThatTheSystemStopsKeepsTheOldFile() throws Exception {
    Path input =
        Files.writeString(folder.resolve("a.csv"), "stroke,x,y\n" + "1,0,0\n".repeat(50_000));
    Path output = Files.writeString(folder.resolve("b.csv"), "old");
    java("ulimit -f 100", "-Duser.language=tr", "convert", input, output)
        .assertFailed(1, "b.csv: File too large");
    assertEquals("old", Files.readString(output));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  private Run java(String setUp, String option, Object... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("bash", "-c", setUp + "; exec \"$@\"", "bash"));
    command.add(Jvm.JAVA);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", option));
    command.addAll(List.of("-cp", Jvm.CLASS_PATH, "inkspline.Main"));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(logs.resolve("out").toFile())
            .redirectError(logs.resolve("err").toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    assertTrue(process.waitFor(120, TimeUnit.SECONDS));
    return new Run(
        process.exitValue(),
        Files.readString(logs.resolve("out")),
        Files.readString(logs.resolve("err")));
  }
}
