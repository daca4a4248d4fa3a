package inkspline.format.xlsx;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertStrokes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.format.InkFiles;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.ink.Document;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class XlsxReaderTest {
  @Test
  void eachSheetWithPointsIsReadAsATable() throws IOException {
    Source source =
        workbook(
            Workbooks.rows("Notes on the study"),
            Workbooks.rows(
                "My ink", "stroke|x (mm)|y (mm)|label", "1|1.125|2|永, \"b\"", "|3|4E-1|"),
            "",
            Workbooks.rows("x|y|pen", "5,5|6|1")
                + "<row><c><f>A2+1</f><v>7</v></c><c><v>8</v></c><c t='b'><v>1</v></c></row>");
    Document document = InkFiles.read(source).document();
    assertStrokes(document, "1.125 2, 3 0.4", "5.5 6, 7 8");
    assertEquals(2, document.pages().size());
    assertEquals("永, \"b\"", document.pages().get(0).label());
    assertEquals(1, document.pages().get(0).mmPerUnit());
    assertEquals(1, source.notes().size());
    assertMentions(source.notes().get(0), "sheet \"S1\"", "x and y");
  }

  @Test
  void aRowThatIsNotStoredIsBlankAndKeepsItsNumber() throws IOException {
    Source source =
        workbook(
            Workbooks.rows("x|y", "1|2", "2|3")
                + Workbooks.rows("3|4").replace("<row>", "<row r='5'>")
                + "<row r='6'><c t='e'><v>#DIV/0!</v></c><c><v>1</v></c></row>");
    assertStrokes(InkFiles.read(source).document(), "1 2, 2 3", "3 4");
    assertMentions(source.notes().toString(), "sheet \"S1\"", "line 6", "#DIV/0!");
  }

  @Test
  void keepsTheRowsBeforeDamage() throws IOException {
    Source source = workbook(Workbooks.rows("x|y", "1|2") + "<row><c></row>");
    assertStrokes(InkFiles.read(source).document(), "1 2");
    assertMentions(source.notes().toString(), "line 3: the sheet is damaged");
  }

  @Test
  void refusesInOneLine() throws IOException {
    assertFails(workbook(Workbooks.rows("name|age")), "sheet \"S1\"", "--columns");
    assertFails(workbook(""), "empty");
    byte[] whole = Workbooks.of(Workbooks.rows("x|y", "1|2"));
    assertFails(Source.of(Arrays.copyOf(whole, whole.length / 2)), "cut off");
    assertFails(workbook("<row r='2000000000'/>"), "line 1: the sheet is damaged");
  }

  @Test
  void theNumberOfSheetsHasALimit() throws IOException {
    Source source = workbook(new String[1001]);
    assertFails(source, "limit of 1,000 sheets");
  }

  private static void assertFails(Source source, String... parts) {
    assertMentions(
        assertThrows(FormatException.class, () -> InkFiles.read(source)).getMessage(), parts);
  }

  private static Source workbook(String... sheets) throws IOException {
    return Source.of(Workbooks.of(sheets));
  }
}
