package inkspline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inkspline.app.controls.Themes;
import inkspline.app.model.Theme;
import inkspline.testing.Jvm;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fonts are read once a process, so each set of them gets its own. */
@EnabledOnOs(OS.LINUX)
class FallbackFontsTest {
  /** Simplified, traditional, both kana, and a code that no font has, which gives the box. */
  private static final List<String> CHARACTERS = List.of("视", "國", "あ", "カ", "\uDBFF\uDFFD");

  @TempDir Path folder;

  /** Prints how many different pictures the characters give in a label, plain and bold. */
  static final class Labels {
    public static void main(String[] args) {
      ToolkitSetup.prepare();
      WarmUp.start().join();
      Platform.startup(() -> {});
      try {
        for (String weight : List.of("normal", "bold")) {
          Set<String> pictures = new HashSet<>();
          CHARACTERS.forEach(character -> pictures.add(pixelsOf(character, weight)));
          System.out.print(pictures.size() + " ");
        }
      } finally {
        Platform.exit();
      }
    }

    private static String pixelsOf(String text, String weight) {
      Scene scene =
          FxTest.onFx(
              () -> {
                Label label = new Label(text);
                label.setStyle("-fx-font-weight: " + weight);
                Scene small = new Scene(new StackPane(label), 24, 24);
                Themes.apply(small, Theme.LIGHT);
                return small;
              });
      BufferedImage picture = FxTest.picture(scene);
      return Arrays.toString(picture.getRGB(0, 0, 24, 24, null, 0, 24));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NotoSansCJK-Regular.ttc", "NotoSansCJK-Regular.ttc|DejaVuSans.ttf"})
  void controlsShowChineseAndJapaneseWithOnlyTheseFonts(String names) throws Exception {
    Path fonts = Files.createDirectory(folder.resolve("fonts"));
    List<Path> files =
        output(new ProcessBuilder("fc-list", "--format=%{file}\n"))
            .lines()
            .distinct()
            .map(Path::of)
            .filter(file -> file.getFileName().toString().matches(names))
            .toList();
    assertFalse(files.isEmpty(), "bin/test installs the fonts");
    for (Path file : files) {
      Files.copy(file, fonts.resolve(file.getFileName()));
    }
    Path config =
        Files.writeString(
            folder.resolve("fonts.conf"),
            "<fontconfig><dir>%s</dir><cachedir>%s</cachedir></fontconfig>"
                .formatted(fonts, folder));
    ProcessBuilder labels =
        new ProcessBuilder(
            Jvm.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Dprism.order=sw",
            "-cp",
            Jvm.CLASS_PATH,
            Labels.class.getName());
    labels.environment().put("FONTCONFIG_FILE", config.toString());
    assertEquals("5 5 ", output(labels), Files.readString(folder.resolve("errors.txt")));
  }

  private String output(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectError(folder.resolve("errors.txt").toFile()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
