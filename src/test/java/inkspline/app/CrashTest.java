package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.files.SystemFilePicker;
import inkspline.app.model.Strokes;
import inkspline.app.model.Workspace;
import inkspline.app.settings.UserFolder;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.testing.Ink;
import inkspline.testing.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;

class CrashTest extends WindowTest {
  /** A real process with two windows of unsaved work: one on a file, one never saved. */
  static final class Victim {
    public static void main(String[] args) {
      Studio studio = new Studio(new UserFolder(Path.of(args[0])), SystemFilePicker::new);
      Platform.startup(
          () -> {
            StudioWindow first = studio.start(Path.of(args[1]));
            first.context().tasks().whenIdle(() -> write(first, studio.openWindow()));
          });
    }

    private static void write(StudioWindow onFile, StudioWindow untitled) {
      Strokes.write(onFile.context().workspace(), "10 10 0 0.25, 90 50 80 0.75");
      Workspace fresh = untitled.context().workspace();
      for (int i = 0; i < 4; i++) {
        Strokes.write(fresh, "10 10 0, 200 " + 100 * i + " 80");
      }
      fresh.undo();
      fresh.editPage(page -> page.withLabel("永"));
      onFile
          .document()
          .whenJournalled(
              () -> untitled.document().whenJournalled(() -> System.out.println("written")));
    }
  }

  @Test
  void afterKillNineTheNextStartGivesBackTheWorkOfBothWindows() throws Exception {
    Path file = file("lesson.ink", Ink.document(Ink.stroke("0 0, 50 50")));
    Process victim =
        new ProcessBuilder(
                Jvm.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dprism.order=sw",
                "-cp",
                Jvm.CLASS_PATH,
                Victim.class.getName(),
                home().root().toString(),
                file.toString())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    try (BufferedReader out = victim.inputReader()) {
      await("the victim's work", () -> out.ready() || !victim.isAlive());
      assertEquals("written", out.readLine(), Files.readString(folder.resolve("errors.txt")));
      start(null);
      assertNull(onFx(WindowTest::dialog), "a living window's work is not offered");
    } finally {
      victim.destroyForcibly().waitFor();
    }
    menu("menu-window-quit");
    await("the end", () -> studio.windows().isEmpty());

    start(null);
    assertTrue(dialogText().contains("Recover unsaved work"));
    answer("recover");
    answer("recover");
    List<StudioWindow> windows = onFx(studio::windows);
    assertEquals(
        Set.of("• lesson.ink — Inkspline: 2 ", "• Untitled — Inkspline: 3 永"),
        onFx(() -> windows.stream().map(CrashTest::describe).collect(Collectors.toSet())));
    await("the old journals to go", () -> journals() == 2);

    use(onFx(() -> windows.get(describe(windows.get(0)).contains("lesson") ? 0 : 1)));
    menu("menu-file-save");
    awaitTasks();
    Document saved = InkFiles.open(file).document();
    assertEquals(0.75, saved.strokes().toList().get(1).samples().pressure(1));
  }

  private static String describe(StudioWindow window) {
    Workspace workspace = window.context().workspace();
    return window.stage().getTitle()
        + ": "
        + workspace.page().strokes().size()
        + " "
        + workspace.page().label();
  }

  private long journals() throws IOException {
    try (Stream<Path> files = Files.list(home().recovery())) {
      return files.count();
    }
  }
}
