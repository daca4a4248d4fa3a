package inkspline.format.inkml;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static inkspline.format.Reading.write;
import static inkspline.format.reading.Resources.openBeside;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import inkspline.format.Opened;
import inkspline.format.Specimens;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class InkmlTest {
  private static final String XY = "<channel name='X'/><channel name='Y'/>";

  @Test
  void differencesPersistByChannelAndValuesRunTogether() {
    assertStrokes(
        read(ink("<trace>100 200,'10'20,\"1\"-2,3-5,**,!7'1,8 2</trace>")),
        "100 200, 110 220, 121 238, 135 251, 152 259, 7 260, 8 262");
    assertStrokes(read(ink("<trace>#A - 1.5e1,0.5.25, * 3,</trace>")), "10 -15, 0.5 0.25, 0.5 3");
  }

  @Test
  void readsContextsContinuationsLiftsAndViews() {
    Document document = read(Specimens.INKML);
    assertStrokes(
        document,
        "10 10 10 0.5, 15 12.5 15 0.5, 21 14.5 20 0.5, 30 20 25 0.1",
        "50 25 30 0.2",
        "3 4, 5 6");
    assertEquals("é", document.pages().get(0).label());
  }

  @Test
  void aContextLastsUntilTheNextAndUnitsAreMadeToMatch() {
    String millimetres = format("<channel name='X' units='mm'/><channel name='Y' units='mm'/>");
    String swapped =
        format("<channel name='Y' units='cm' orientation='-ve'/><channel name='X' units='cm'/>");
    assertStrokes(
        read(
            ink(
                "<context xml:id='a'>"
                    + millimetres
                    + "</context><trace>1 2</trace>"
                    + "<context>"
                    + swapped
                    + "</context><trace>1 2</trace>"
                    + "<trace contextRef='#a'>3 4</trace><trace>3 4</trace>"
                    + "<trace contextRef='#DefaultContext'>5 6</trace>")),
        "1 2",
        "20 -10",
        "3 4",
        "40 -30",
        "5 6");
  }

  @Test
  void appliesACanvasTransformThatIsDefinedFurtherDown() {
    assertStrokes(
        read(
            ink(
                "<trace contextRef='c'>1 2</trace><definitions><canvasTransform xml:id='t'>"
                    + "<mapping type='affine'><affine>0 -1 10, 2 0 0,</affine></mapping>"
                    + "</canvasTransform><context xml:id='c' canvasTransformRef='#t'/></definitions>")),
        "8 2");
  }

  @Test
  void readsOneNotesHimetricBrushes() {
    String file =
        """
        <inkml:ink xmlns:inkml="http://www.w3.org/2003/InkML"><inkml:definitions>
        <inkml:context xml:id="c"><inkml:inkSource xml:id="s"><inkml:traceFormat>
        <inkml:channel name="X" type="integer" min="-2.14748E9" max="2.14748E9" units="himetric"/>
        <inkml:channel name="Y" type="integer" min="-2.14748E9" max="2.14748E9" units="himetric"/>
        </inkml:traceFormat></inkml:inkSource></inkml:context>
        <inkml:brush xml:id="base"><inkml:brushProperty name="color" value="#FFFC00"/></inkml:brush>
        <inkml:brush xml:id="b" brushRef="#base">
        <inkml:brushProperty name="width" value="0.4" units="cm"/>
        <inkml:brushProperty name="transparency" value="127"/>
        <inkml:brushProperty name="rasterOp" value="maskPen"/></inkml:brush></inkml:definitions>
        <inkml:trace contextRef="#c" brushRef="#b">0 0, 900 0</inkml:trace></inkml:ink>
        """;
    assertEquals(
        new Style(Style.Tip.MARKER, 0x80fffc00, 400, 0, 1, 0, 1), firstStroke(file).style());
  }

  @Test
  void readsInkInAnotherRootWithoutItsHovering() {
    Opened opened =
        open(
            "<paper><workImage>"
                + "A".repeat(70_000)
                + "</workImage>"
                + ink(
                    format(XY + "<channel name='Z'/>")
                        + "<trace type='penUp'>9 9 9</trace><trace>1 2 0</trace>")
                + "</paper>");
    assertStrokes(opened.document(), "1 2");
    assertNoted(opened, "1 picture", "\"Z\"");
  }

  @Test
  void crohmesSegmentationAddsNoStrokes() {
    Document document =
        read(
            ink(
                format(XY + "<channel name='T'/>")
                    + "<annotation type='writer'>w1</annotation>"
                    + "<annotation type='truth'> $x^2$ </annotation>"
                    + "<annotationXML><math><mi>x</mi></math></annotationXML>"
                    + "<trace id='0'>1 2, 3 4</trace><traceGroup><annotation type='truth'>x"
                    + "</annotation><traceView traceDataRef='0'/></traceGroup>"));
    assertStrokes(document, "1 2, 3 4");
    assertEquals("$x^2$", document.pages().get(0).label());
  }

  @Test
  void timesCountFromTheirTimestampOrTheirTrace() {
    String stamps =
        "<timestamp xml:id='a' time='1000'/><timestamp xml:id='b' timestampRef='#a' timeOffset='500'/>";
    String seconds = "<channel name='T' units='s' respectTo='#%s'/>";
    assertStrokes(
        read(
            ink(
                "<definitions>"
                    + stamps
                    + "</definitions>"
                    + format(XY + seconds.formatted("a"))
                    + "<trace>0 0 0.035</trace>"
                    + format(XY + seconds.formatted("b"))
                    + "<trace>0 0 0.035</trace>"
                    + format(XY + "<channel name='T'/>")
                    + "<trace timeOffset='900'>0 0 5</trace>"
                    + format(XY)
                    + "<trace timeOffset='950' duration='20'>0 0,1 1,2 2</trace>")),
        "0 0 35",
        "0 0 535",
        "0 0 905",
        "0 0 950, 1 1 960, 2 2 970");
  }

  @Test
  void saysWhatDoesNotMatchTheFormat() {
    assertNoted(open(ink("<trace>1 2 3</trace>")), "no traceFormat names");
    assertNoted(open(ink(format(XY + "<channel name='F'/>") + "<trace>1 2</trace>")), "lack");
    assertNoted(open(ink("<definitions><trace>1 2</trace></definitions>")), "unused trace");
    assertRefused(ink(format(XY) + "\n<trace>1 2 3 4</trace>"), "line 2", "4 values");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused("<?xml version='1.0'?>\n" + ink("\n<trace>1 NaN</trace>"), "line 3", "\"NaN\"");
    assertRefused(ink("<trace>1 2, 3</trace>"), "lacks its X or its Y");
    assertRefused(ink("<trace>'1 '2</trace>"), "begins with a difference");
    assertRefused(ink("<context xml:id='a' contextRef='#a'/>"), "200 deep");
    assertRefused("<ink>\n<trace>1 2, 3", "line 2", "cut off");
  }

  @Test
  void keepsTheWholeTracesOfADamagedFile() {
    Opened opened =
        open(
            """
            <ink><brush xml:id='b'><brushProperty name='width' value='thick'/></brush>
            <trace brushRef='#b'>1 1</trace>
            <trace>2 2, 3 NaN</trace>
            <trace contextRef='other.xml#c'>4 4</trace>
            <trace>5 5, 6 6""");
    assertStrokes(opened.document(), "1 1", "4 4");
    assertNoted(opened, "brush definition at line 1", "trace at line 3", "no context", "cut off");
  }

  @Test
  void pressureCountsFromItsMinimum() {
    Samples samples = samplesOf(openBeside(this, "pressure-minimum.inkml").document()).get(0);
    assertEquals(
        List.of(0.0, 0.5, 1.0),
        List.of(samples.pressure(0), samples.pressure(1), samples.pressure(2)));
  }

  @Test
  void findsTheInkInAMultipartMessage() {
    assertStrokes(openBeside(this, "multipart-inkml.txt").document(), "10 10, 100 10, 100 50");
    assertRefused(
        "--b\r\nContent-Type: application/inkml+xml\r\n\r\n<?xml version='1.0'?>\r\n"
            + ink("<trace>1 x</trace>")
            + "\r\n--b--",
        "line 5");
  }

  @Test
  void takesTheRealSizeAndTheAnglesFromTheResolutions() {
    String file =
        """
        <ink><inkSource><traceFormat>
        <channel name='X' units='cm'/><channel name='Y' units='cm'/>
        <channel name='OTx' units='deg'/><channel name='OTy' units='deg'/></traceFormat>
        <channelProperties>
        <channelProperty channel='X' name='resolution' value='1000' units='1/cm'/>
        <channelProperty channel='OTy' name='resolution' value='100' units='1/deg'/>
        </channelProperties></inkSource><trace>1 0 0 -3000</trace></ink>
        """;
    assertEquals(0.01, read(file).pages().get(0).mmPerUnit());
    assertEquals(30, firstStroke(file).samples().value(Channel.TILT, 0));
    assertEquals(270, firstStroke(file).samples().value(Channel.AZIMUTH, 0));
    assertNull(read(ink("<trace>1 2</trace>")).pages().get(0).mmPerUnit());
  }

  @Test
  void officesZeroAnglesAreNoAngles() {
    String channels = format(XY + "<channel name='OA'/><channel name='OE'/>");
    assertEquals(
        List.of(), firstStroke(ink(channels + "<trace>1 2 0 0</trace>")).samples().channels());
  }

  @Test
  void anotherProgramFindsTheRealSizeWithoutOurAnnotations() {
    Page page = Page.of(List.of(Ink.stroke("1 2"))).withMmPerUnit(0.25);
    String file = new String(write(Document.of(List.of(page)), "inkml"), UTF_8);
    Page bare = read(file.replace("inkspline.", "other.")).pages().get(0);
    assertEquals(0.25, bare.mmPerUnit());
    assertEquals(Ink.samples("1 2"), bare.strokes().get(0).samples());
  }

  @Test
  void whatItWritesIsWellFormedAndComesBackEqual() throws Exception {
    Style style = new Style(Style.Tip.BRUSH, 0x80123456, 3.3, 0.7, 2, 0.3, 0.9);
    Document document =
        Document.of(
            List.of(
                Page.of(
                        List.of(
                            Ink.stroke("1.5 -2 1000 0.25, 30 4 1005.5 1").withStyle(style),
                            Ink.stroke("7 8")))
                    .withLabel(" <a & \"永\">\n")
                    .withSheet(new Box(-5, -5, 50, 60)),
                Page.of(List.of())));
    byte[] file = write(document, "inkml");
    assertEquals(document, open(file).document());
    assertEquals(List.of(), open(file).notes());
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    org.w3c.dom.Document dom = parsers.newDocumentBuilder().parse(new ByteArrayInputStream(file));
    assertEquals(2, dom.getElementsByTagNameNS(InkmlReader.NAMESPACE, "trace").getLength());
  }

  private static String ink(String content) {
    return "<ink xmlns='http://www.w3.org/2003/InkML'>" + content + "</ink>";
  }

  private static String format(String channels) {
    return "<traceFormat>" + channels + "</traceFormat>";
  }
}
