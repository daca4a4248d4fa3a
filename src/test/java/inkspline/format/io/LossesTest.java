package inkspline.format.io;

import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static inkspline.format.Reading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.Formats;
import inkspline.format.Opened;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.Tracing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossesTest {
  private static final Samples SAMPLES =
      Samples.of(
          new double[] {10, 90},
          new double[] {20, 40},
          Map.of(
              Channel.TIME, new double[] {0, 8},
              Channel.TILT, new double[] {0, 35.5},
              Channel.AZIMUTH, new double[] {359.5, 120}));
  private static final Style NIB =
      Style.uniform(Style.Tip.NIB, 0xffff0000, 4).withNib(new Nib(30, false));
  private static final Page PAGE =
      Page.blank()
          .plus(Stroke.recorded(SAMPLES, NIB))
          .withMmPerUnit(0.2)
          .withLineSpacing(50.0)
          .withPaperArgb(0xff102030);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csv | colours, widths and brushes, paper, tracings
          xopp | times, tilt, azimuth, shapes of brush tips, guide lines, tracings
          inkml | tracings
          """)
  void eachWriterSaysAllThatItDrops(String extension, String lost) throws IOException {
    Document document = Document.of(List.of(PAGE.withTracing(new Tracing.Text("永"))));
    assertEquals(
        List.of("left out the " + lost + "; .ink keeps everything"), notes(document, extension));
  }

  @Test
  void aTableThatIsWrittenAgainLosesNothing() throws IOException {
    assertEquals(List.of(), notes(read("stroke,x,y,t\n1,0,0,0\n1,5,9,10\n"), "csv"));
  }

  @Test
  void inkmlKeepsAllTheRestEvenWherePagesDifferInTheirUnits() {
    Page kai = PAGE.mapStrokes(stroke -> stroke.withStyle(NIB.withTip(Style.Tip.KAI)));
    Document document =
        Document.of(List.of(PAGE, kai.withMmPerUnit(null), PAGE.withMmPerUnit(1.0)));
    assertEquals(document, open(write(document, "inkml")).document());
  }

  @Test
  void aTableKeepsTheAnglesAndEachPagesRealSize() {
    Document document = Document.of(List.of(PAGE, PAGE.withMmPerUnit(null)));
    Opened reopened = open(write(document, "csv"));
    assertEquals(samplesOf(document), samplesOf(reopened.document()));
    assertEquals(
        Arrays.asList(0.2, null),
        reopened.document().pages().stream().map(Page::mmPerUnit).toList());
    assertEquals(List.of(), reopened.notes());
  }

  private static List<String> notes(Document document, String extension) throws IOException {
    Export export = new Export(Contents.of(document), ExportOptions.DEFAULT, Progress.NONE);
    Formats.output(extension).write(export, new ByteArrayOutputStream());
    return export.notes();
  }
}
