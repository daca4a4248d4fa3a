package inkspline.edit.compose;

import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Timeline;
import inkspline.format.SampleInk;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComposerTest {
  private static final Layout ROWS = new Layout(false, 100, 0.5, 0);
  private static final Document HAND =
      Document.of(
          List.of(
              page("一", "60 300 5000, 540 300 5600"),
              page("丨", "300 60 0, 300 540 400"),
              page("一", "120 300 0, 480 300 500"),
              page("𠀋", "0 0, 600 600"),
              page("i", "300 200, 300 400"),
              page("ink", "60 300, 540 400"),
              page("é", "270 300, 330 400"),
              page("", "1 1, 2 2")));

  @Test
  void rowsRunRightwardsAndDown() {
    List<Point> centres = centres("一丨\n丨", ROWS);
    assertEquals(List.of(new Point(65, 65), new Point(215, 65), new Point(65, 215)), centres);
  }

  @Test
  void columnsRunDownAndLeftwards() {
    List<Point> centres = centres("一丨丨", new Layout(true, 100, 0.5, 2));
    assertEquals(List.of(new Point(215, 65), new Point(215, 215), new Point(65, 65)), centres);
  }

  @Test
  void pagesOfOneLabelTakeTurnsAtTheChosenSize() {
    List<Stroke> strokes = set("一一一", ROWS).strokes();
    assertEquals(
        List.of(80L, 60L, 80L), strokes.stream().map(s -> Math.round(s.bounds().width())).toList());
    assertEquals(1, strokes.get(0).style().width(), 1e-9);
  }

  @Test
  void missingCharactersAreListedOnceAndLeaveTheirRoom() {
    assertEquals(List.of("永", "𠮷"), Composer.compose(HAND, "一永 𠮷永𠀋", ROWS).missing());
    List<Point> centres = centres("丨永丨", ROWS);
    assertEquals(300, centres.get(1).x() - centres.get(0).x());
  }

  @Test
  void theLongestLabelWinsAndLettersStandClose() {
    assertEquals(1, set("ink", ROWS).strokes().size());
    assertEquals(List.of(), Composer.compose(HAND, "e\u0301", ROWS).missing());
    List<Point> centres = centres("ii", new Layout(false, 100, 0, 0));
    assertEquals(17, centres.get(1).x() - centres.get(0).x(), 1);
  }

  @Test
  void theResultReplaysOneCharacterAfterAnother() {
    Timeline timeline = Timeline.of(set("一丨", ROWS), false);
    assertEquals(600, timeline.endMs(0));
    assertEquals(1000, timeline.startMs(1));
    assertEquals(1400, timeline.durationMs());
  }

  @Test
  void aHandWithoutSheetsKeepsItsSmallCharactersSmall() {
    Document bare =
        Document.of(
            List.of(
                page("口", "0 0, 90 90").withSheet(null),
                page("日", "500 500, 560 590").withSheet(null),
                page("、", "7 7, 17 17").withSheet(null)));
    List<Box> boxes =
        Composer.compose(bare, "口、", ROWS).document().strokes().map(Stroke::bounds).toList();
    assertEquals(9, boxes.get(0).height() / boxes.get(1).height(), 1e-9);
  }

  @Test
  void aPageOfTwoSquaresGivesBothCharactersAndAWordTurnsInAColumn() throws IOException {
    Document pair = SampleInk.all().get(3).open();
    Layout column = new Layout(true, 100, 0, 0);
    Page set = Composer.compose(pair, "國中", column).document().pages().get(0);
    assertEquals(new Box(0, 0, 130, 230), set.frame());
    assertEquals(15, set.strokes().size());
    assertTrue(set.strokes().get(10).bounds().maxY() < set.strokes().get(11).bounds().minY());
    Document word = SampleInk.all().get(4).open();
    Box ink =
        Composer.compose(word, "ink", column).document().pages().get(0).inkBounds().orElseThrow();
    assertTrue(ink.width() < 100 && ink.height() > 100);
  }

  @Test
  void saysWhyNothingCanBeSet() {
    assertRefused("label", document(stroke("0 0, 1 1")), "一");
    assertRefused("empty", HAND, " \n");
    assertRefused("永 和", HAND, "永和");
  }

  private static void assertRefused(String cause, Document hand, String text) {
    var refusal =
        assertThrows(IllegalArgumentException.class, () -> Composer.compose(hand, text, ROWS));
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  private static List<Point> centres(String text, Layout layout) {
    return set(text, layout).strokes().stream()
        .map(stroke -> stroke.bounds().centre())
        .map(centre -> new Point(Math.rint(centre.x()), Math.rint(centre.y())))
        .toList();
  }

  private static Page set(String text, Layout layout) {
    return Composer.compose(HAND, text, layout).document().pages().get(0);
  }

  private static Page page(String label, String samples) {
    return Page.blank().plus(stroke(samples)).withLabel(label);
  }
}
