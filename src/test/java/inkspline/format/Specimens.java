package inkspline.format;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.Tracing;
import inkspline.testing.Ink;
import java.util.List;

/** Small synthetic files of each format that is read but not written, and a full document. */
public final class Specimens {
  public static final String INKML =
      """
      <?xml version="1.0"?>
      <ink xmlns="http://www.w3.org/2003/InkML">
        <definitions>
          <context xml:id="c"><inkSource xml:id="s"><traceFormat>
            <channel name="X" units="cm"/><channel name="Y" units="cm"/>
            <channel name="F" max="100"/><intermittentChannels><channel name="S" default="T"/>
            </intermittentChannels></traceFormat><sampleRate value="200"/><channelProperties>
            <channelProperty channel="X" name="resolution" value="100" units="1/cm"/>
            <channelProperty channel="Y" name="resolution" value="200" units="1/cm"/>
          </channelProperties></inkSource><timestamp xml:id="t" time="5"/></context>
          <brush xml:id="b"><brushProperty name="width" value="0.1" units="cm"/></brush>
          <trace xml:id="d">1 2,3 4,5 6</trace>
        </definitions>
        <annotation type="truth">é</annotation>
        <traceGroup contextRef="#c" brushRef="#b">
          <trace xml:id="a" continuation="begin" timeOffset="10">10 20 50,'5'5'0,"1"-1*</trace>
          <trace priorRef="#a" continuation="end">!30 !40 !10,40 40 10 F,50 50 20 T</trace>
          <traceView traceDataRef="#d" from="2" to="3"/>
        </traceGroup>
      </ink>
      """;
  public static final String XOURNAL =
      """
      <?xml version="1.0" standalone="no"?>
      <xournal fileversion="4"><page width="595" height="842">
      <background type="solid" color="white" style="lined"/><layer>
      <stroke tool="pen" color="#3333ccff" width="2 1 0.5 0">10 10 20 15 30 10</stroke>
      <stroke tool="highlighter" color="yellow" width="8.5">10 30 40 30</stroke>
      <text x="1" y="2">é</text></layer></page></xournal>
      """;
  public static final String UNIPEN =
      """
      .VERSION 1.0
      .COORD X Y T P
      .HIERARCHY WORD
      .SEGMENT WORD 0-1,2:0-2:1 OK "é"
      .PEN_DOWN
      0 5 0 0.5
      10 20 10 1
      .PEN_UP
      15 20 20 0
      .PEN_DOWN
      20 0 30 0.25
      30 20 40 0.5
      """;
  public static final String TEGAKI =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <character><utf8>二</utf8><width>500</width><height>400</height><strokes>
      <stroke><point x="1" y="2" timestamp="0"/><point x="30" y="4" timestamp="20"/></stroke>
      <stroke><point x="5" y="60" pressure="0.5"/><point x="70" y="80" pressure="1"/></stroke>
      </strokes></character>
      """;
  public static final String SVG =
      """
      <!DOCTYPE svg [<!ATTLIST g kvg:element CDATA #IMPLIED>]>
      <svg viewBox="0 0 109 109"><style>.a { stroke: red; stroke-width: 3px }</style>
      <g kvg:element="十" transform="rotate(10 5 5) scale(1.5)" style="fill:none">
      <path id="p" class="a" d="M10,20c5,1 10,2 30,0s9 9 20 0a5 6 0 0 1 9 9z"/>
      <circle cx="9" cy="9" r="4" stroke="rgb(0,0,255)"/></g><use href="#p" x="5"/></svg>
      """;
  public static final String HANZI =
      """
      {"character":"一","strokes":["M 100 420 L 900 440 Q 930 400 900 360 L 100 380 Z"],
      "medians":[[[125,400],[200,404],[880,400]]],"radStrokes":[0]}
      """;

  private Specimens() {}

  /** Uses every field, and a stroke in each state. */
  public static Document everything() {
    FitSettings settings =
        new FitSettings(
            FitSettings.Method.FLEGAL,
            0.5,
            FitSettings.Effort.FAST,
            new AreaThresholds(0.001, 0.0002, 2));
    Skeleton skeleton =
        new Skeleton(
            Ink.curve("10 10, 50.5 20!, 40 60, 10 70"),
            new Grid(5, -1),
            new Profile(new double[] {0, 1, 1, 3}, new double[] {0, 100, 400, 600}),
            new Profile(new double[] {0, 2.5}, new double[] {0.2, 0.8}),
            Profile.constant(1.5));
    Stroke recorded = Ink.stroke("10 10 0 0.2, 50.25 20 100 0.5, 10 70 600 0.8");
    Fit fit = new Fit(settings, 0.25);
    Style marker = new Style(Style.Tip.MARKER, 0x80ff8000, 12.5, 0.1, 2, 0.3, 0.4);
    List<Stroke> strokes =
        List.of(
            recorded,
            recorded.fitted(skeleton, fit),
            recorded.edited(Skeleton.of(Ink.curve("5 5, 30 9"))).withStyle(marker),
            Stroke.drawn(skeleton, Style.DEFAULT),
            Stroke.drawn(skeleton, marker).fitted(skeleton, fit),
            Ink.stroke("0.1 0.30000000000000004"));
    return new Document(
        List.of(
            new Page(strokes, "永 \"<&>\"", new Box(0, 0, 100, 90), Paper.MI, new Tracing.Text("永")),
            new Page(List.of(), "", null, Paper.NINE_SQUARES, new Tracing.Picture(new byte[] {1}))),
        settings,
        new SolidStyle(SolidStyle.Modelling.BLOCK, 1.5, 100, 0.75, "jade"));
  }
}
