package inkspline.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.trace.CentreLine;
import inkspline.geometry.Box;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Transcript;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The characters here are the built-in models, set in lines by {@link SyntheticPage}. */
class SegmentationTest {
  private static final String POEM = "春眠不覺曉處處聞啼鳥夜來風雨聲";

  @ParameterizedTest
  @CsvSource({
    POEM + ",5,true",
    POEM + ",8,false",
    "一二三川小言,6,true",
    "一二三川小言,3,false",
    "三,1,false",
    "川,1,true",
    "Jumping4jiffy,7,false"
  })
  void eachCharacterGetsItsOwnInk(String text, int perLine, boolean vertical) throws Exception {
    SyntheticPage page = SyntheticPage.of(text, perLine, vertical);
    Photograph photograph =
        page.photograph(Photograph.Setup.of(0.7, 4).withTurn(-4).withShadow(0.4));

    List<Cell> cells =
        Traces.segment(Traces.scan(photograph.image()), new Transcript(text, vertical)).cells();

    assertEquals(page.labels(), cells.stream().map(Cell::label).toList());
    for (int i = 0; i < cells.size(); i++) {
      assertTrue(
          SyntheticPage.holds(cells.get(i), page.truth(photograph).get(i), 4),
          cells.get(i).label());
      assertEquals(i / perLine, cells.get(i).line());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "春眠不覺曉處處啼鳥夜來風雨聲, 春眠不覺曉處處?啼鳥夜來風雨聲",
    "春眠不覺曉處處聞啼鳥花夜來風雨聲, 春眠不覺曉處處聞啼鳥[花]夜來風雨聲",
    "春眠不覺曉，處處聞啼鳥。夜來風雨聲, 春眠不覺曉[，]處處聞啼鳥[。]夜來風雨聲",
    "處處聞啼鳥, ?????處處聞啼鳥?????",
    "春眠, 春眠?????????????"
  })
  void aMismatchStaysWhereItIs(String text, String expected) throws Exception {
    assertEquals(
        expected, reading(Traces.segment(scan(POEM, 5, true), new Transcript(text, true))));
  }

  @Test
  void aMarkJoinsOrDividesWhatIsInIt() throws Exception {
    Scan scan = scan("日月明", 3, false);
    List<Cell> cells = Traces.segment(scan, new Transcript("日月明", false)).cells();
    Box both = cells.get(0).reach().union(cells.get(1).reach());
    Box last = cells.get(2).reach();
    Box half = new Box(last.minX(), last.minY(), last.minX() + 0.38 * last.width(), last.maxY());

    List<Cell> marked =
        Traces.segment(scan, new Transcript("明日月", false, List.of(both, half))).cells();

    assertEquals(List.of("明", "日", "月"), marked.stream().map(Cell::label).toList());
    assertEquals(both, marked.get(0).reach());
    assertEquals(last, marked.get(1).reach().union(marked.get(2).reach()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withoutATextStrokesFollowTheLines(boolean vertical) throws Exception {
    SyntheticPage page = SyntheticPage.of(POEM, 5, vertical);
    Photograph photograph = page.photograph(Photograph.Setup.of(0.7, 4).withTurn(3));
    List<List<CentreLine>> truth = page.truth(photograph);

    Segmentation found =
        Traces.segment(Traces.scan(photograph.image()), new Transcript("", vertical));

    List<Integer> order =
        found.cells().stream()
            .flatMap(cell -> cell.strokes().stream())
            .map(
                line ->
                    IntStream.range(0, truth.size())
                        .boxed()
                        .max(
                            Comparator.comparingDouble(
                                i -> TraceJudge.near(List.of(line), truth.get(i), 4).fraction()))
                        .orElseThrow())
            .toList();
    assertEquals(order.stream().sorted().toList(), order);
    assertEquals(POEM.length(), Set.copyOf(order).size());
    assertEquals(3, Math.toDegrees(found.skewRadians()), 1.5);
  }

  @ParameterizedTest
  @CsvSource({
    "lanting.jpg,永和九年歲在癸丑暮春之初會于會稽山陰之蘭亭脩禊事,true",
    "fox.jpg,Thequickbrownfoxjumpsoverthelazydog.,false"
  })
  void findsTheCharactersOfRealScans(String file, String text, boolean vertical) throws Exception {
    Scan scan = Traces.scan(ImageIO.read(SharedInk.path("scans/" + file).toFile()));
    assertEquals(text, reading(Traces.segment(scan, new Transcript(text, vertical))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTextThatFitsOnlyTheOtherDirectionIsReadSo(boolean vertical) throws Exception {
    Segmentation found = Traces.segment(scan(POEM, 5, vertical), new Transcript(POEM, !vertical));
    assertEquals(vertical, found.vertical());
    assertEquals(POEM, reading(found));
  }

  @ParameterizedTest
  @CsvSource({
    "lanting.jpg,永和九年,true,24",
    "lanting.jpg,永,true,24",
    "alphabet.jpg,abcdefghijklmnopqrstuvwxyz,false,52"
  })
  void aTextMayCoverOnlyTheStartOfARealScan(String file, String text, boolean vertical, int all)
      throws Exception {
    Scan scan = Traces.scan(ImageIO.read(SharedInk.path("scans/" + file).toFile()));
    String reading = reading(Traces.segment(scan, new Transcript(text, vertical)));
    assertEquals(text, reading.substring(0, text.length()));
    assertEquals(all, reading.length(), 3);
  }

  @ParameterizedTest
  @CsvSource({"一,false", "一,true", "一二,false", "l,false", "l,true"})
  void aLongFineLineStaysOneCharacter(String text, boolean vertical) throws Exception {
    Photograph photograph =
        SyntheticPage.of(text, 2, vertical).photograph(Photograph.Setup.of(7, 4));
    assertEquals(
        text.length(),
        Traces.segment(Traces.scan(photograph.image()), new Transcript(text, vertical))
            .cells()
            .size());
  }

  private static Scan scan(String text, int perLine, boolean vertical) throws Exception {
    return Traces.scan(
        SyntheticPage.of(text, perLine, vertical).photograph(Photograph.Setup.of(0.7, 4)).image());
  }

  private static String reading(Segmentation found) {
    return found.cells().stream()
        .map(
            cell ->
                cell.isExtra() ? "?" : cell.isMissing() ? "[" + cell.label() + "]" : cell.label())
        .collect(Collectors.joining());
  }
}
