package inkspline.format.table;

import java.util.Locale;

/** What a column means, and the headings that say so: the most usual first. */
enum Role {
  PAGE("page pageid pageno pagenumber pageindex pagenum seite 页 页码"),
  /** Names one recording, or numbers the points; the column's values decide which. */
  SPECIMEN(
      "sampleid sample trialid trial recordingid recording drawingid charid characterid glyphid"
          + " wordid filename file"),
  STROKE(
      "stroke strokeid strokeno strokenumber strokeindex strokenum strokeidx trace traceid"
          + " strich 笔画 笔划 筆畫"),
  X("x xpos posx xposition positionx xcoord coordx xcoordinate penx clientx x坐标"),
  Y("y ypos posy yposition positiony ycoord coordy ycoordinate peny clienty y坐标"),
  TIME("t time timestamp ts elapsed elapsedtime datetime zeit 时间 时间戳"),
  PRESSURE("pressure p force f press penpressure normalpressure druck 压力 压感"),
  /** 1 while the pen touches. */
  DOWN(
      "pendown down pen isdown ispendown penstate penstatus contact touch touching onsurface"
          + " buttonstatus drawing 落笔"),
  /** 1 while the pen is lifted. */
  UP("penup up ispenup hover hovering inair"),
  /** 1 at a stroke's last point. */
  END("eos endofstroke strokeend"),
  CORNER("corner"),
  LABEL("label character char glyph word truth 标签 字"),
  COLOUR("colour color 颜色"),
  /** Numbers the strokes or the rows; the column's values decide which. */
  ID("id");

  private final String headings;

  Role(String headings) {
    this.headings = " " + headings + " ";
  }

  /** 0 for the most usual heading, more for a synonym, and -1 for one that means something else. */
  int rankOf(String name) {
    return headings.indexOf(" " + name + " ");
  }

  /** Its name in a message. */
  String noun() {
    return this == DOWN || this == UP ? "the pen's state" : name().toLowerCase(Locale.ROOT);
  }
}
