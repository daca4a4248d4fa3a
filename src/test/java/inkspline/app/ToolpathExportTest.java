package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.gcode.Machines;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.ToolpathOptions;
import inkspline.testing.Ink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class ToolpathExportTest extends WindowTest {
  @Test
  void checksPassesOnAndRemembersAMachine() throws IOException {
    start(file("two.ink", Ink.document(Ink.stroke("90 0, 190 5"), Ink.stroke("0 90, 9 99"))));
    awaitFits();
    menu("export-gcode");
    enter("#export-plotter-penUp", "G0 Z-9");
    assertTrue(isBlocked());
    assertTrue(textOf("#export-plotter-problem").contains("servo codes"));

    choose("#export-machine", "Router with a V bit");
    choose("#export-order", "Least travel");
    enter("#export-mm-field", "40");
    enter("#export-v-carve-feed", "1,500");
    assertTrue(isBlocked());
    assertEquals(
        "“Feed, mm/min” must be a number from 1 to 30000.", textOf("#export-v-carve-problem"));
    enter("#export-v-carve-feed", "1500");
    enter("#export-v-carve-passMm", "0,25");
    assertFalse(isBlocked());
    Machine bit =
        Machines.builtIn(Machine.Tool.V_CARVE)
            .with(Map.of(Setting.FEED, 1500.0, Setting.PASS_MM, 0.25));
    ExportOptions options =
        ExportOptions.DEFAULT
            .withPicture(PictureOptions.DEFAULT.withSizeMm(40.0))
            .withToolpath(new ToolpathOptions(bit, ToolpathOptions.Order.SHORTEST));
    byte[] expected = InkFiles.toBytes(onFx(workspace::document), "gcode", options);
    assertArrayEquals(expected, finish("first.gcode"));
    menu("export-gcode");
    assertArrayEquals(expected, finish("again.gcode"));
  }

  private boolean isBlocked() {
    Node button = find("#button-export");
    return onFx(button::isDisabled);
  }

  private byte[] finish(String name) throws IOException {
    Path file = folder.resolve(name);
    picks.add(file);
    answer("export");
    return Files.readAllBytes(file);
  }
}
