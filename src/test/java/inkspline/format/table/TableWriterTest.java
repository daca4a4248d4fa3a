package inkspline.format.table;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.Reading;
import inkspline.format.Specimens;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ExportOptions.Channels;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.FormatException;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  private static final ExportOptions AUTO = ExportOptions.DEFAULT;
  private static final SplineCurve CURVE = Ink.curve("0 0, 40 10!, 50 50, 10 60.5");
  private static final Document DRAWN =
      Ink.document(Stroke.drawn(Skeleton.of(CURVE), Style.DEFAULT));

  @Test
  void writesOnlyTheColumnsThatAreKnown() throws IOException {
    Document mixed =
        Document.of(
            List.of(
                Page.of(List.of(Ink.stroke("1.5 -2 0 0.25, 3 4 5 1"))),
                Page.of(List.of(Ink.stroke("1000000 0.0001")))));
    String csv = csv(mixed, AUTO);
    assertEquals(
        "page,stroke,x,y,t,pressure\n1,1,1.5,-2,0,0.25\n1,1,3,4,5,1\n2,1,1000000,0.0001,,\n", csv);
    assertEquals(samplesOf(mixed), samplesOf(read(csv)));
    assertEquals(
        "page,stroke,x,y\n1,1,1000000,0.0001\n",
        csv(mixed, AUTO.withChannels(Channels.XY).withPageIndex(1)));
  }

  @Test
  void knotsReopenAsTheSameDrawnCurve() throws IOException {
    String csv = csv(DRAWN, AUTO.withPoints(Points.KNOTS));
    assertEquals(
        "page,stroke,x,y,corner\n1,1,0,0,0\n1,1,40,10,1\n1,1,50,50,0\n1,1,10,60.5,0\n", csv);
    Stroke reopened = read(csv).pages().get(0).strokes().get(0);
    assertTrue(reopened.isDrawn());
    assertEquals(CURVE, reopened.skeleton().curve());
  }

  @Test
  void withoutSamplesItWritesTheCurve() throws IOException {
    Polyline written =
        Skeleton.through(samplesOf(read(csv(DRAWN, AUTO))).get(0)).curve().flattenEvenly(1);
    SplineCurve line = Skeleton.through(samplesOf(read(csv(DRAWN, AUTO))).get(0)).curve();
    for (double at = 0; at <= CURVE.end(); at += 0.01) {
      double nearest = written.nearestPosition(CURVE.x(at), CURVE.y(at));
      assertEquals(0, line.point(nearest).distanceTo(CURVE.point(at)), 0.007);
    }
    FormatException refusal =
        assertThrows(FormatException.class, () -> csv(DRAWN, AUTO.withPoints(Points.SAMPLES)));
    assertMentions(refusal.getMessage(), "no recorded samples", "--points curve");
  }

  @Test
  void aCurveKeepsItsPausesAndAnEditWinsOverTheSamples() throws IOException {
    List<Stroke> strokes = Specimens.everything().pages().get(0).strokes();
    assertMentions(
        csv(Ink.document(strokes.get(3)), AUTO), "\n1,1,50.5,20,100,0.44\n1,1,50.5,20,400,0.44\n");
    Samples edited = samplesOf(read(csv(Ink.document(strokes.get(2)), AUTO))).get(0);
    assertEquals(Ink.samples("5 5, 30 9"), edited);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-", "@x", "\t=a", " =a", "'=a", "'", "a,\"b\"\n;=c", "永"})
  void aLabelStaysTextAndComesBack(String label) throws IOException {
    Document document = Document.of(List.of(Page.of(List.of(Ink.stroke("1 2"))).withLabel(label)));
    String csv = csv(document, AUTO);
    CSVRecord row = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords().get(1);
    assertEquals(5, row.size());
    assertTrue(row.get(4).endsWith(label));
    assertFalse(row.get(4).matches("(?s)\\s*[=+\\-@].*"), row.get(4));
    assertEquals(label, read(csv).pages().get(0).label());
  }

  private static String csv(Document document, ExportOptions options) throws IOException {
    return new String(InkFiles.toBytes(document, "csv", options), UTF_8);
  }

  @Test
  void aDefaultWidthThatKnotsMovedAStepIsNoLoss() throws IOException {
    // The suited width is a 25th of the length, rounded down: 4 here, and 3.9 for a hair less.
    Style suited = Reading.firstStroke("x,y\n0,0\n100,0\n").style();
    Document shorter = Reading.read("x,y\n0,0\n99.9,0\n");
    for (double factor : new double[] {1, 2}) {
      Document styled = shorter.mapStrokes(s -> s.withStyle(suited.withWidth(factor * 4)));
      Export export = new Export(Contents.of(styled), ExportOptions.DEFAULT, Progress.NONE);
      TableFormat.write(export, OutputStream.nullOutputStream());
      assertEquals(factor == 2, export.notes().toString().contains("widths"));
    }
  }
}
