package inkspline.format.table;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static inkspline.format.reading.Resources.openBeside;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.Reading;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table leaves open is settled by whole columns, and each guess is noted. */
class TableGuessesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line-number.csv | 0 0 0, 10 0 10, 20 0 20; 0 10 500, 10 10 510, 20 10 520 | "line_number" to number
          nan-separator.csv | 10 20, 20 25; 10 50, 20 55 | end strokes, the first at line 4
          row-names.txt | 10 20, 20 25, 30 22; 10 50, 20 55, 30 52 | name the rows
          interleaved.csv | 10 20 0, 20 25 10, 30 22 20; 10 50 30, 20 55 40, 30 52 50 | alternate
          participants.csv | 10 20, 20 25; 10 50, 20 55 | new page wherever "participant"
          slow-seconds.csv | 10 20 0, 20 25 200, 30 22 400; 10 50 600, 20 55 800, 30 52 1000 | in seconds
          thousands.csv | 980 990, 1010 1020, 1050 1060 | "1,010" to mark thousands
          """)
  void readsAndNotes(String file, String strokes, String note) {
    Opened opened = openBeside(this, file);
    assertStrokes(opened.document(), strokes.split("; "));
    assertNoted(opened, note);
  }

  @ParameterizedTest
  @CsvSource({
    "mouse.x;mouse.y;mouse.leftButton;mouse.time;-",
    "x_raw;y_raw;is_drawing;t;-",
    "touchX;touchY;pen_down;touch time;screenX",
    "x;y;pen_down;t;mouse_x"
  })
  void aHeadingMaySayWhoseValueItIs(String header) {
    String rows = "\n1;2;1;0;9\n3;4;1;10;9\n5;6;0;20;9\n7;8;1;30;9\n";
    assertStrokes(read(header + rows), "1 2 0, 3 4 10", "7 8 30");
  }

  @Test
  void aRowOfTotalsIsNoPoint() {
    Opened opened = open("stroke,x,y\n1,10,20\n1,20,25\nTotal,30,45\n");
    assertStrokes(opened.document(), "10 20, 20 25");
    assertNoted(opened, "\"Total\" is no point");
    assertStrokes(read("stroke,x,y\nanna,1,2\nmax,3,4\n"), "1 2", "3 4");
  }

  @Test
  void rowsOfMinusOneEndStrokesUnlessTheyMayBePoints() {
    Opened opened = open("x,y\n10,20\n20,25\n-1,-1\n10,50\n20,55\n-1,0\n");
    assertStrokes(opened.document(), "10 20, 20 25", "10 50, 20 55");
    assertNoted(opened, "an x of -1");
    assertStrokes(read("x,y\n30,30\n-1,-1\n-9,-9\n"), "30 30, -1 -1, -9 -9");
    assertStrokes(read("x,y\n2,2\n-1,-1\n3,0\n"), "2 2, -1 -1, 3 0");
  }

  @Test
  void eachParticipantAndTrialHasItsOwnPages() {
    assertEquals(2, openBeside(this, "participants.csv").document().pages().size());
    String rows = "A,1,1,1,0,0\nA,1,2,1,0,0\nB,1,1,1,0,0\nB,2,1,1,0,0\n".replaceAll(".*\n", "$0$0");
    assertEquals(4, read("subject,trial,page,stroke,x,y\n" + rows).pages().size());
  }

  @Test
  void headingsGiveARealSize() {
    Page page = openBeside(this, "mixed-units.csv").document().pages().get(0);
    assertEquals(new Box(10, 20, 30, 55), page.inkBounds().orElseThrow());
    assertEquals(1, page.mmPerUnit());
    assertEquals(25.4, read("x,y\nin,in\n1,2\n").pages().get(0).mmPerUnit());
    assertNull(read("x (px),y (px)\n1,2\n").pages().get(0).mmPerUnit());
    assertNoted(open("x_cm,y\n1,2\n"), "only one of x and y");
  }

  @Test
  void bridgesAGapInPressure() {
    Opened opened = openBeside(this, "nan-pressure.csv");
    assertEquals(2, opened.document().strokes().count());
    assertEquals(0.5, samplesOf(opened.document()).get(0).pressure(1));
    assertNoted(opened, "pressure is missing at 1 sample");
  }

  @Test
  void aLoneQuoteIsALabel() {
    Document document = openBeside(this, "quote-label.tsv").document();
    assertStrokes(document, "10 20, 20 25", "10 10, 10 15", "14 10, 14 15");
    assertEquals("\"", document.pages().get(1).label());
    assertEquals("a\"b", read("x y label\n1 2 \"a\\\"b\"\n").pages().get(0).label());
  }

  @Test
  void secondsAddedToAStartInMillisecondsAreUndone() {
    Samples samples = samplesOf(openBeside(this, "epoch-ms-fractions.csv").document()).get(0);
    assertEquals(6, samples.size());
    assertEquals(1_700_000_000_020.0, samples.timeMs(5));
    String rows = "1,0,0,@0\n1,1,1,@0.01\n2,2,2,@0.5\n2,3,3,@0.51\n".replace("@", "170000000000");
    assertEquals(1.7e12 + 510, samplesOf(read("stroke,x,y,t\n" + rows)).get(1).timeMs(1));
  }

  @ParameterizedTest
  @CsvSource({
    "1700000000.25, 1700000000.26, 10, in seconds",
    "1700000000000000, 1700000000008000, 8, microseconds",
    "1700000000000000000, 1700000000008000000, 8, nanoseconds",
    "638400000000000000, 638400000000080000, 8, ticks",
    "45000.5, 45000.5000001, 8.64, days",
    "0, 1, 1, in milliseconds"
  })
  void findsTheUnitOfTime(String first, String second, double stepMs, String unit) {
    Opened opened = open("stroke,x,y,t\n1,0,0," + first + "\n1,1,1," + second + "\n");
    Samples samples = samplesOf(opened.document()).get(0);
    assertEquals(stepMs, samples.timeMs(1) - samples.timeMs(0), 0.02);
    assertNoted(opened, unit);
  }

  @Test
  void aQuotedLabelDoesNotMakeAPointMarkThousandsBetweenCommas() {
    Opened opened = open("stroke,x,y,label\n1,500,1,\"a\"\n1,1.234,2,\"a\"\n");
    assertStrokes(opened.document(), "500 1, 1.234 2");
    assertEquals(List.of(), opened.notes());
  }

  @Test
  void evidenceOfTheDecimalMarkCountsWhereverItLies() {
    String rows = "1\t1,250\t2\n".repeat(6000);
    assertEquals(1.25, firstStroke("id\tx\ty\n" + rows + "1\t1,5\t2\n").samples().x(0));
    assertEquals(1250, firstStroke("id\tx\ty\n" + rows + "1\t990\t2\n").samples().x(0));
    assertStrokes(read("x;y\n1;2\n1,125;2,250\n"), "1 2, 1.125 2.25");
    assertStrokes(read("x;y\n0,5;1\n0,7;1.125\n"), "0.5 1, 0.7 1.125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trazo | 4 4 4 5 5 5 | number the strokes
          n | 0 1 2 0 1 2 | each stroke's points
          time | 0 10 20 400 410 420 | 1 pause
          """)
  void findsStrokesThatNoHeadingMarks(String heading, String cells, String note) {
    String table = "x,y," + heading + "\n0,0,%s\n1,0,%s\n2,0,%s\n0,20,%s\n1,20,%s\n2,20,%s\n";
    Opened opened = open(table.formatted((Object[]) cells.split(" ")));
    assertStrokes(opened.document().shapeOnly(), "0 0, 1 0, 2 0", "0 20, 1 20, 2 20");
    assertNoted(opened, note);
  }

  @Test
  void aRestingPenIsNotLiftedButOneInALineOfTextIs() {
    assertEquals(1, read("x,y,t\n0,0,0\n1,0,10\n2,0,900\n3,0,910\n").strokes().count());
    assertEquals(
        3, read("line,x,y,p\n1,0,0,1\n1,1,1,0\n1,2,2,1\n2,3,3,1\n2,4,4,1\n").strokes().count());
  }

  @Test
  void followsALogOfPointerEvents() {
    Opened opened =
        open(
            """
            type,clientX,clientY
            pointermove,9,9
            pointerdown,0,0
            pointermove,1,1
            pointerup,1,1
            pointermove,9,9
            pointerdown,2,2
            """);
    assertStrokes(opened.document(), "0 0, 1 1", "2 2");
    assertNoted(opened, "\"type\"");
  }

  @Test
  void readsColumnsThatPandasAndRLeaveUnnamed() {
    assertStrokes(read(",0,1\n0,5,6\n1,7,8\n"), "5 6, 7 8");
    assertStrokes(read("\"\",\"V1\",\"V2\"\n\"1\",5,6\n"), "5 6");
    assertStrokes(read("0,1\n500,600\n"), "500 600");
    assertStrokes(read("0,1\n5,6\n"), "0 1, 5 6");
  }

  @Test
  void readsWhatRWrites() {
    assertStrokes(read("stroke,x,y\n1,0,0\nNA,1,1\n1,2,2\n"), "0 0, 1 1, 2 2");
    assertStrokes(read("\"X\",\"x\",\"y\"\n1,5,6\n2,NA,NA\n3,7,8\n"), "5 6", "7 8");
    assertStrokes(read("\"x\",\"y\"\n\"4\",5,6\n\"9\",7,8\n"), "5 6, 7 8");
    assertStrokes(read("\"\";\"x\";\"y\"\n\"1\";5,5;6\n"), "5.5 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tilt,azimuth | 30,90 |
          tiltX,tiltY | 0,30 |
          altitude (deg),azimuth (deg) | 60,90 |
          altitudeAngle,azimuthAngle | 1.0471976,1.5707963 | radians
          altitude,azimuth | 600,1800 | Wintab
          """)
  void readsThePensAngles(String headings, String cells, String note) {
    Opened opened = open("stroke,x,y," + headings + "\n1,0,0," + cells + "\n");
    Samples samples = samplesOf(opened.document()).get(0);
    assertEquals(30, samples.value(Channel.TILT, 0), 1e-4);
    assertEquals(90, samples.value(Channel.AZIMUTH, 0), 1e-4);
    assertEquals(note == null ? 0 : 1, opened.notes().size());
    assertNoted(opened, note == null ? "" : note);
  }

  @Test
  void leavesOutAnAngleThatCannotBeOne() {
    assertNoted(open("stroke,x,y,tilt\n1,0,0,520\n"), "left out 1 column: \"tilt\"");
  }

  @Test
  void readsWacomsSensorExport() {
    Document document =
        read(
            """
            IDX,STATE,X (in M),Y (in M),TIMESTAMP (in S)
            0,PLANE,0.01,0.02,1
            0,PLANE,0.02,0.02,1.01
            1,HOVERING,0.5,0.5,1.02
            2,PLANE,0.03,0.04,2
            """);
    assertStrokes(document, "0.01 0.02 1000, 0.02 0.02 1010", "0.03 0.04 2000");
    assertEquals(1000, document.pages().get(0).mmPerUnit());
  }

  @Test
  void readsWacomsOwnSample() throws IOException {
    Page page = InkFiles.open(SharedInk.path("formats/wacom/ink.csv")).document().pages().get(0);
    Box ink = page.inkBounds().orElseThrow();
    assertEquals(4, page.strokes().size());
    assertEquals(1.290, ink.width() / ink.height(), 0.0006);
    Samples first = page.strokes().get(0).samples();
    assertEquals(4, first.timeMs(1) - first.timeMs(0));
    assertEquals(90 - Math.toDegrees(0.6), first.value(Channel.TILT, 0), 1e-5);
  }

  @Test
  void aRowOfOneWordPartsStrokes() {
    for (String table :
        List.of("x,y\nSTART\n1,2\n3,4\nBREAK\n5,6\nBREAK\n", "x y\n1 2\n3 4\npen_up\n5 6\n")) {
      Reading.assertStrokes(Reading.read(table), "1 2, 3 4", "5 6");
    }
  }
}
