package inkspline.format.table;

import java.util.Locale;

/** What a column means, and the headings that say so: the most usual first. */
enum Role {
  PAGE("page pageid pageno pagenumber pageindex pagenum seite 页 页码 頁 頁碼 ページ 페이지"),
  STROKE(
      "stroke strokeid strokeno strokenumber strokeindex strokenum strokeidx trace traceid"
          + " strich 笔画 笔划 筆畫 筆劃 筆画 画 ストローク 획"),
  X(
      "x xpos posx xposition positionx xcoord coordx xcoordinate penx clientx x坐标 x座標 x좌표"
          + " splinex sensorx offsetx pagex"),
  Y(
      "y ypos posy yposition positiony ycoord coordy ycoordinate peny clienty y坐标 y座標 y좌표"
          + " spliney sensory offsety pagey"),
  TIME(
      "t time timestamp ts elapsed elapsedtime datetime when zeit 时间 时间戳 時間 時刻 시간 sensortimestamp"),
  PRESSURE(
      "pressure p force f press penpressure normalpressure druck 压力 压感 壓力 壓感 筆圧 筆壓 圧力"
          + " 필압 압력 sensorpressure"),
  /** 1 while the pen touches. */
  DOWN(
      "pendown down pen isdown ispendown penstate penstatus contact touch touching onsurface"
          + " buttonstatus drawing isdrawing istouching mousedown mouseleftbutton 落笔"),
  /** 1 while the pen is lifted. */
  UP("penup up ispenup hover hovering inair"),
  /** 1 at a stroke's last point. */
  END("eos endofstroke strokeend"),
  CORNER("corner"),
  LABEL("label character char glyph word truth 标签 字 標籤 文字 ラベル 라벨 글자"),
  COLOUR("colour color 颜色 顏色 色"),
  TILT("tilt tiltangle"),
  ALTITUDE("altitude altitudeangle elevation penaltitude sensoraltitude"),
  AZIMUTH("azimuth azimuthangle penazimuth sensorazimuth"),
  TILT_X("tiltx xtilt"),
  TILT_Y("tilty ytilt"),
  MM_PER_UNIT("mmperunit"),
  /** Counts a stroke's points. Only its values show a column to be one. */
  POINT_NUMBER(""),
  /** Names a person, a sitting or a file, each of which has pages of its own. */
  RECORDING(
      "participant participantid subject subjectid writer writerid user userid person personid"
          + " student studentid session sessionid task taskid trialid trial recordingid recording"
          + " repetition filename file"),
  /** Names one piece of writing, or numbers the points. */
  SPECIMEN("sampleid sample drawingid charid characterid glyphid wordid signatureid"),
  /** Numbers the strokes or the rows. */
  ID(
      "id idx line lineid lineno linenumber lineindex path pathid segment segmentid curve curveid"
          + " group groupid index"),
  /** May say whether the pen touches. */
  STATE("state status event eventtype type action phase button buttons");

  private final String headings;

  Role(String headings) {
    this.headings = " " + headings + " ";
  }

  /** 0 for the most usual heading, more for a synonym, and -1 for one that means something else. */
  int rankOf(String name) {
    return name.isEmpty() ? -1 : headings.indexOf(" " + name + " ");
  }

  /** Whether the heading only suggests the role, and the column's values decide. */
  boolean isTentative() {
    return this == RECORDING || this == SPECIMEN || this == ID || this == STATE;
  }

  boolean isAngle() {
    return this == TILT || this == ALTITUDE || this == AZIMUTH || this == TILT_X || this == TILT_Y;
  }

  /** Its name in a message. */
  String noun() {
    return this == DOWN || this == UP ? "the pen's state" : name().toLowerCase(Locale.ROOT);
  }
}
