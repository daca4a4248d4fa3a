package inkspline.format.table;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.gzip;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Named.named;

import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.ImportOptions.StrokeMark;
import inkspline.format.io.Source;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final String CLEAN =
      """
      page,stroke,x,y,t,pressure
      1,1,1010.5,20,0,0.2
      1,1,11.25,-22,5,1
      1,2,30,40,100,0.4
      1,2,31,42.5,105,0.6
      """;
  private static final String ROWS = CLEAN.substring(CLEAN.indexOf('\n') + 1);
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

  static Stream<Named<String>> spellings() {
    return Stream.of(
        named("semicolons", CLEAN.replace(',', ';')),
        named("tabs", CLEAN.replace(',', '\t')),
        named("aligned", CLEAN.replace(",", "   ").replace("\n", " \n  ")),
        named("padded", CLEAN.replace(",", " , ")),
        named("decimal commas", GERMAN),
        named("decimal commas and tabs", GERMAN.replace(';', '\t')),
        named("decimal commas and spaces", GERMAN.replace(';', ' ')),
        named("quoted decimal commas", GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
        named("thousands", GERMAN.replace("1010", "1.010")),
        named("typographic", CLEAN.replace("1010", "1\u202f010").replace('-', '−')),
        named("exponents", CLEAN.replace("1010.5", "1.0105E+3")),
        named("byte-order mark", "\ufeff" + CLEAN),
        named("CRLF", CLEAN.replace("\n", "\r\n")),
        named("CR", CLEAN.replace('\n', '\r')),
        named("no last line end", CLEAN.strip()),
        named("title", "My \"ink, 2024\n12 3\nsep=,\n\n" + CLEAN),
        named("comments", "# x and y in mm\n" + CLEAN.replace("1,2,30", "# next\n1,2,30")),
        named("commented header", "# " + CLEAN),
        named("blank rows", CLEAN.replace("\n1,1,11", "\n\n,,,,,\n1,1,11")),
        named("trailing delimiters", CLEAN.replace("\n", ",\n")),
        named("capitals", "PAGE,Stroke ID,X (px),pos_y,TİME [ms],Force\n" + ROWS),
        named("units row", CLEAN.replace("pressure\n", "pressure\n-,-,px,px,ms,-\n")),
        named("pandas' index", "," + CLEAN.replace("\n1,", "\n0,1,")),
        named("pandas' floats", CLEAN.replace("1,1,1", "1.0,1.0,1").replace("1,2,3", "1.0,2.0,3")),
        named("a mark for each column", GERMAN.replace("0,2", "0.2").replace("0,4", "0.4")),
        named("zeros after a crash", CLEAN + "\0".repeat(9)),
        named("merged cells", CLEAN.replace("1,1,11", ",,11").replace("1,2,31", ",,31")));
  }

  static Stream<Named<String>> shapes() {
    return Stream.of(
        named(
            "order",
            "p,y,timestamp,x,id\n.2,20,0,1010.5,a\n1,-22,5,11.25,a\n.4,40,100,30,b\n.6,42.5,105,31,b"),
        named("pen column", marked(",pen_down", ",1", "0,0,50,0,0\n")),
        named("pen words", marked(",pen", ",down", "0,0,50,0,up\n")),
        named("hover column", marked(",hover", ",FALSE", ",,,,TRUE\n")),
        named("zero pressure", marked("", "", "7,7,50,0\n8,8,55,0\n")),
        named("blank line", marked("", "", "\n")),
        named("double spacing", marked("", "", "\n").replace("\n", "\r\r\n")),
        named("end flag", marked(",eos", ",0", "").replace("5,1,0", "5,1,1")),
        named("seconds by name", scaled("time_s,p", "0,.2", ".005,1", ".1,.4", ".105,.6")),
        named("seconds by size", scaled("t,p", "0,.2", ".005,1", ".1,.4", ".105,.6")),
        named("clock", scaled("t,p", "0:00.0,.2", "0:00.005,1", "0:00.1,.4", "0:00:00.105,.6")),
        named(
            "durations",
            scaled(
                "t,p",
                "0 days 00:00:00,.2",
                "0 days 00:00:00.005,1",
                "0 days 00:00:00.1,.4",
                "0 days 00:00:00.105,.6")),
        named(
            "dates",
            scaled(
                "t,p",
                "1970/1/1 00:00:00,.2",
                "1970/1/1 00:00:00.005,1",
                "1970/1/1 00:00:00.1,.4",
                "1970/1/1 00:00:00.105 UTC,.6")),
        named(
            "local dates",
            scaled(
                "t,p",
                "1/2/24 12:00:00 AM,.2",
                "1/2/24 12:00:00.005 AM,1",
                "1/2/24 12:00:00.1 AM,.4",
                "1/2/24 12:00:00.105 AM,.6")),
        named("microseconds", scaled("t,p", "0,.2", "5000,1", "100000,.4", "105000,.6")),
        named("percent", scaled("t,p", "0,20%", "5,100%", "100,40%", "105,60%")),
        named("a byte of pressure", scaled("t,p", "0,51", "5,255", "100,102", "105,153")));
  }

  @ParameterizedTest
  @MethodSource({"spellings", "shapes"})
  void givesTheSameInkAsTheCleanFile(String table) {
    assertEquals(read(CLEAN), read(table));
  }

  @Test
  void readsTheCleanFileWithoutRemark() {
    assertStrokes(read(CLEAN), "1010.5 20 0 0.2, 11.25 -22 5 1", "30 40 100 0.4, 31 42.5 105 0.6");
    assertEquals(List.of(), open(CLEAN).notes());
    assertEquals(read(CLEAN), open(gzip(CLEAN.getBytes(UTF_8))).document());
  }

  @Test
  void gathersPagesByIdOrByLabel() {
    Document byId = read("page,stroke,x,y\nb,1,0,0\na,1,1,1\nb,2,2,2\n");
    assertStrokes(byId, "0 0", "2 2", "1 1");
    assertEquals(2, byId.pages().size());
    Document byLabel = read("char,stroke,x,y\n#,1,0,0\nb,1,1,1\n#,1,2,2\n");
    assertEquals(List.of("#", "b", "#"), byLabel.pages().stream().map(Page::label).toList());
    assertEquals(2, read(CLEAN + CLEAN).pages().size());
  }

  @Test
  void aSpecimenColumnStartsPagesUnlessItNumbersPoints() {
    Document document = read("sample_id,stroke,x,y\n7,1,0,0\n7,1,1,1\n8,1,2,2\n8,1,3,3\n");
    assertStrokes(document, "0 0, 1 1", "2 2, 3 3");
    assertEquals(2, document.pages().size());
    Opened numbered = open("sample,stroke,x,y\n0,1,0,0\n0,2,1,1\n1,2,2,2\n2,2,3,3\n");
    assertStrokes(numbered.document(), "0 0", "1 1, 2 2, 3 3");
    assertNoted(numbered, "\"sample\"");
  }

  @Test
  void strokeIdsThatStartOverPartTwoWritingsOfOneLabel() {
    String rows = "a,1,0,0\na,2,1,1\na,1,2,2\na,1,2,3\na,2,3,3\na,2,3,4\nb,1,4,4\n";
    Opened labelled = open("label,stroke,x,y\n" + rows);
    assertEquals(
        List.of("a", "a", "b"), labelled.document().pages().stream().map(Page::label).toList());
    assertNoted(labelled, "line 4", "new page");
    Opened bare = open("-,stroke,x,y\n" + rows);
    assertEquals(1, bare.document().pages().size());
    assertNoted(bare, "line 4", "one page");
  }

  @Test
  void dataThatBeginsAsACommentDoesIsNotLostInSilence() {
    Document coloured = read("color,stroke,x,y\n#ff0000,1,0,0\n# red\nblue,2,1,1\n");
    assertStrokes(coloured, "0 0", "1 1");
    assertNoted(open("x,y\n1,2\n#DIV/0!,4\n"), "line 3", "#DIV/0!");
    assertNoted(open("x,y\n#N/A,#N/A\n1,2\n"), "without x and y", "line 2");
    assertNoted(open("stroke,x,y\n#1,1,2\n2,3,3\n"), "comments", "line 2");
    assertEquals(List.of(), open("stroke,x,y\n1,1,2\n# a, b, c\n").notes());
  }

  @Test
  void aFirstRowOfNonNumbersIsNoRowOfUnits() {
    assertNoted(open("x,y\nNaN,NaN\n1,2\n"), "without x and y", "line 2");
  }

  @Test
  void saysWhenLiftedRowsMayBeTheEndsOfStrokes() {
    String ends = "x,y,pen_up\n0,0,0\n1,1,1\n2,2,0\n3,3,1\n";
    assertNoted(open(ends), "2 rows", "eos");
    assertEquals(List.of(), open(ends + "4,4,1\n").notes());
  }

  @Test
  void keepsZeroPressureWhereSomethingElseMarksStrokes() {
    assertStrokes(read("stroke,x,y,t,p\n1,0,0,0,0\n1,1,1,5,1\n"), "0 0 0 0, 1 1 5 1");
    assertStrokes(read("x,y,t,p\n0,0,0,0\n1,1,5,1\n\n2,2,9,1\n"), "0 0 0 0, 1 1 5 1", "2 2 9 1");
    assertStrokes(read("x,y,p\n0,0,0\n1,1,0\n"), "0 0, 1 1");
  }

  @Test
  void keepsColoursAndDates() {
    Document document =
        read(
            "stroke,x,y,time,color\n1,0,0,1970-01-01 00:00:01.5,#ff0000\n2,1,1,1970-01-01T01:00:02+01:00,");
    assertStrokes(document, "0 0 1500", "1 1 2000");
    assertEquals(0xffff0000, document.pages().get(0).strokes().get(0).style().argb());
  }

  @Test
  void saysWhatItLeftOutOrAssumed() {
    assertNoted(open("id,x,y,mood\n1,0,0,3\n2,1,1,3\n"), "\"id\", \"mood\"", "one stroke");
    assertNoted(open("stroke,x,y,p\n1,0,0,700\n"), "scale to 1023", "--max-pressure");
    assertNoted(open("stroke,x,y,t\n1,0,0,.01\n1,1,1,.02\n"), "seconds", "--time-unit");
    assertNoted(open("page,stroke,x,y,label\n1,1,0,0,a\n1,2,1,1,b\n"), "first label", "\"b\"");
    assertNoted(open("stroke;x;y\n1;1.234;500\n"), "\"1.234\"", "--decimal");
    assertNoted(open("stroke,x,y,t\n1,0,0,9\n1,1,1,4\n"), "backwards", "1 sample");
    assertNoted(open("x,y,p\n0,0,1\n0,0,0\n1,1,1\n\n2,2,1\n"), "--strokes blank");
  }

  @Test
  void namesTheOptionThatSettlesAnAmbiguity() throws IOException {
    String commas = "x\ty\n1,234\t5\n";
    assertRefused(commas, "line 2", "\"1,234\"", "--decimal");
    assertStrokes(readWith(commas, '.', List.of(), null), "1234 5");
    assertStrokes(readWith(commas, ',', List.of(), null), "1.234 5");

    String bare = "3\n9 1 2 7\n12 3 4 7\n";
    assertRefused(bare, "line 2", "4 columns", "--columns");
    assertStrokes(readWith(bare, null, List.of("t", "x", "y", "-"), null), "1 2 9, 3 4 12");

    assertRefused("x,X,y\n1,2,3\n", "line 1", "mean the same", "--columns");
    String both = "x,y,t,p\n0,0,0,1\n0,0,5,0\n1,1,10,1\n\n2,2,15,1\n";
    assertEquals(
        3,
        readWith(both, null, List.of(), StrokeMark.BLANK)
            .pages()
            .get(0)
            .strokes()
            .get(0)
            .samples()
            .size());
  }

  @Test
  void takesTwoBareColumnsAsXAndY() {
    assertStrokes(read("1,2\n3,4\n\n5,6\n"), "1 2, 3 4", "5 6");
    assertStrokes(read("1,5 2,5\n3 4\n"), "1.5 2.5, 3 4");
  }

  @Test
  void skipsADamagedRowAndSaysWhere() {
    assertSkipsLastRow(CLEAN.replace("42.5", "NaN"), "y is \"NaN\", not a finite number");
    assertSkipsLastRow(CLEAN.replace("42.5", "1e999"), "not a finite number");
    assertSkipsLastRow(CLEAN.replace("42.5", "1e13"), "limit of 1e12");
    assertSkipsLastRow(CLEAN.replace("42.5", ""), "y is missing");
    assertSkipsLastRow(CLEAN.replace("42.5", "42,5"), "7 cells");
    assertSkipsLastRow(CLEAN.replace("2.5,105,0.6\n", ""), "cut off");
    assertSkipsLastRow(CLEAN.replace("31,42.5,105,0.6\n", "\"31"), "cut off");
    assertSkipsLastRow(CLEAN.replace("42.5", "\"42.5"), "not a finite number");
  }

  @Test
  void aBadTimeOrPressureCostsOnlyThatValue() {
    Opened opened = open("stroke,x,y,t,p\n1,0,0,0,1\n1,1,1,soon,-1\n1,2,2,20,0.5\n");
    assertStrokes(opened.document(), "0 0 0 1, 1 1 10 0.75, 2 2 20 0.5");
    assertNoted(opened, "time at line 3", "pressure is negative", "interpolated");
    Opened outlier = open("stroke,x,y,t\n1,0,0,0\n1,1,1,1e19\n1,2,2,20\n");
    assertStrokes(outlier.document(), "0 0 0, 1 1 10, 2 2 20");
    assertNoted(outlier, "1 time too large");
    assertNoted(open("stroke,x,y,t\n1,0,0,5\n1,1,1,\n1,2,2,\n"), "left out the time of 1 stroke");
  }

  @Test
  void refusesWhatLeavesNoInkOrIsMisunderstoodThroughout() {
    assertRefused("x,y\n1,2\n1,5,2\n1,5,2,5\n", "line 3", "3 cells", "decimal commas");
    assertRefused("Collected in\n2019 2020\nby us.\n", "line 3");
    assertRefused("x,y,pen\n1,2,7\n", "line 2", "not 0 or 1");
    assertRefused("page,stroke,x,y\n", "line 1", "without a point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[[1, 2, 3],\n[4, 5, 6]]", " [\n1, 2, 3,\n4, 5, 6]", "[{\"a\": 1},\n1,2,3"})
  void jsonIsNoTable(String json) throws IOException {
    assertFalse(TableFormat.recognises(Source.of(json.getBytes(UTF_8))));
    assertStrokes(read("[2024 session]\nx,y\n1,2\n"), "1 2");
  }

  private static void assertSkipsLastRow(String table, String cause) {
    Opened opened = open(table);
    assertStrokes(opened.document(), "1010.5 20 0 0.2, 11.25 -22 5 1", "30 40 100 0.4");
    assertNoted(opened, "skipped 1 damaged row at line 5", cause);
  }

  private static Document readWith(
      String text, Character mark, List<String> names, StrokeMark strokes) throws IOException {
    ImportOptions options = new ImportOptions(null, null, mark, names, strokes, null, null, false);
    return InkFiles.read(Source.of(text.getBytes(UTF_8), options)).document();
  }

  private static String marked(String heading, String cell, String lift) {
    return ("x,y,t,p" + heading + "\n")
        + ("1010.5,20,0,0.2" + cell + "\n11.25,-22,5,1" + cell + "\n")
        + lift
        + ("30,40,100,0.4" + cell + "\n31,42.5,105,0.6" + cell + "\n");
  }

  private static String scaled(Object... cells) {
    return "stroke,x,y,%s\n1,1010.5,20,%s\n1,11.25,-22,%s\n2,30,40,%s\n2,31,42.5,%s\n"
        .formatted(cells);
  }
}
