package inkspline.format.picture;

import static inkspline.format.picture.SvgWriter.attribute;
import static inkspline.format.picture.SvgWriter.significant;

import inkspline.brush.ArcLength;
import inkspline.brush.Timeline;
import inkspline.format.text.Decimals;
import inkspline.ink.Stroke;
import java.util.StringJoiner;

/** The SMIL elements that draw centre lines at the pace of a replay, over and over. */
final class SvgAnimation {
  private static final double KEY_INTERVAL_MS = 40;
  private static final int MAX_KEYS = 2000;

  private final Timeline timeline;
  private final double loopMs;
  private final String loop;

  SvgAnimation(Timeline timeline, double speed) {
    this.timeline = timeline;
    loopMs = timeline.durationMs() + PictureLayout.FINAL_HOLD_MS * speed;
    loop =
        attribute("dur", significant(loopMs / speed / 1000) + "s")
            + attribute("repeatCount", "indefinite");
  }

  /** The last attributes of a stroke's path, the end of its opening tag, and its animations. */
  String drawing(int index, Stroke stroke) {
    ArcLength arcLength =
        new ArcLength(stroke.skeleton().curve(), BezierOutline.accuracyFor(stroke));
    double startMs = timeline.startMs(index);
    String appearing =
        "<animate attributeName=\"opacity\" calcMode=\"discrete\" values=\"0;1\""
            + attribute("keyTimes", "0;" + fraction(startMs))
            + loop
            + "/>\n";
    if (arcLength.length() == 0) {
      return ">\n" + appearing;
    }
    // The dash is longer than the line, so that it covers the end however a viewer measures it.
    double dash = 2 * arcLength.length();
    double lastingMs = timeline.endMs(index) - startMs;
    int keys = (int) Math.max(1, Math.min(MAX_KEYS, lastingMs / KEY_INTERVAL_MS));
    StringJoiner times = new StringJoiner(";").add("0");
    StringJoiner offsets = new StringJoiner(";").add(significant(dash));
    for (int key = 0; key <= keys; key++) {
      double timeMs = startMs + lastingMs * key / keys;
      double written =
          key == keys ? arcLength.length() : arcLength.distanceAt(timeline.at(timeMs).position());
      times.add(fraction(timeMs));
      offsets.add(significant(dash - written));
    }
    return attribute("stroke-dasharray", significant(dash))
        + ">\n"
        + appearing
        + "<animate attributeName=\"stroke-dashoffset\""
        + attribute("values", offsets.add("0"))
        + attribute("keyTimes", times.add("1"))
        + loop
        + "/>\n";
  }

  private String fraction(double timeMs) {
    return Decimals.rounded(timeMs / loopMs, 7);
  }
}
