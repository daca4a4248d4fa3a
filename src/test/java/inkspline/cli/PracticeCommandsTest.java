package inkspline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.Characters;
import inkspline.practice.Checker;
import inkspline.practice.model.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PracticeCommandsTest {
  @TempDir Path folder;
  private Path teacher;
  private Path homework;

  @BeforeEach
  void writeFiles() throws IOException {
    teacher = folder.resolve("teacher.ink");
    homework = folder.resolve("homework.ink");
    InkFiles.save(Characters.HAND, teacher);
    List<Page> pages =
        List.of(
            Page.blank(),
            Characters.page("土", Characters.paths("50 15, 47 80", "25 38, 72 43", "10 86, 90 80")),
            Characters.page("", Characters.YONG));
    InkFiles.save(Document.of(pages), homework);
  }

  @Test
  void recogniseGivesCandidatesForEachPageWithInk() {
    JsonArray pages = pagesOf("recognise");
    assertEquals(2, pages.size());
    JsonObject last = pages.get(1).getAsJsonObject();
    assertEquals(3, last.get("page").getAsInt());
    assertEquals("永", last.getAsJsonArray("candidates").get(0).getAsString());
  }

  @Test
  void checkNamesFaultsAndSucceedsWhateverTheVerdict() {
    JsonArray pages = pagesOf("check");
    JsonObject earth = pages.get(0).getAsJsonObject();
    assertEquals("土", earth.get("label").getAsString());
    assertFalse(earth.get("correct").getAsBoolean());
    assertEquals(
        "[{'kind':'order','stroke':1,'modelStroke':2,"
            + "'message':'stroke 1 is out of order: it is stroke 2 of the model'}]",
        earth.get("faults").toString().replace('"', '\''));
    assertTrue(pages.get(1).toString().contains("\"no-model\""));
    String text = Run.of("check", homework, "--models", teacher).assertQuiet().out();
    assertTrue(text.startsWith("page 2: 土 wrong, score " + earth.get("score")), text);
  }

  @Test
  void neatenKeepsTheSamplesAndNamesWhatItLeft() throws IOException {
    Path neat = folder.resolve("neat.ink");
    Run run = Run.of("convert", homework, neat, "--neaten", "0.5", "--models", teacher);
    assertTrue(run.err().contains("not neatened: page 3: the page has no label"), run.err());
    Page before = InkFiles.open(homework).document().pages().get(1);
    Page after = InkFiles.open(neat).document().pages().get(1);
    assertEquals(before, after.mapStrokes(Stroke::asRecorded));
    Models models = Models.of(Characters.HAND);
    assertTrue(Checker.check(after, models).score() > Checker.check(before, models).score());
  }

  @Test
  void worksheetListsCharactersWithoutAModel() throws IOException {
    Path pdf = folder.resolve("sheet.pdf");
    Run run = Run.of("worksheet", pdf, "--text", "永水", "--models", teacher);
    assertEquals(0, run.status());
    assertTrue(run.err().strip().endsWith("there is no model for 水"), run.err());
    assertTrue(Files.size(pdf) > 1000);
  }

  @Test
  void refusesBadUsageInOneLine() {
    Path out = folder.resolve("out.ink");
    Run.of("worksheet", out, "--text", "永").assertFailed(2, ".pdf");
    Run.of("worksheet", folder.resolve("a.pdf"), "--text", " ").assertFailed(2, "--text");
    Run.of("check", homework, "--models", "korean").assertFailed(1, "korean", "japanese");
    Run.of("convert", homework, out, "--neaten", "2").assertFailed(2, "0 to 1");
    Run.of("convert", homework, out, "--models", teacher).assertFailed(2, "--neaten");
  }

  private JsonArray pagesOf(String command) {
    String json = Run.of(command, homework, "--models", teacher, "--json").assertQuiet().out();
    return JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("pages");
  }
}
