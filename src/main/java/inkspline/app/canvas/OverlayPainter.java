package inkspline.app.canvas;

import inkspline.app.model.Overlay;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.util.Set;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Draws the three figures of Flegal's memo, and stroke numbers. */
public record OverlayPainter(Set<Overlay> overlays, Palette palette) implements StrokePainter {
  private static final Color SAMPLE = Color.web("#1d6fb8");
  private static final Color RECONSTRUCTION = Color.web("#14532d");
  private static final double CROSS_PX = 4.5;
  private static final double BADGE_PX = 9;
  private static final double BADGE_FONT_PX = 11;
  private static final double HALF_DIGIT_PX = 3.4;
  private static final double SAMPLE_RADIUS_PX = 1.5;
  private static final double CURVE_WIDTH_PX = 1.3;
  private static final double CROSS_WIDTH_PX = 1.6;

  /** Whether any of the memo's figures is on; they read best over pale ink. */
  public boolean showsMemo() {
    return overlays.contains(Overlay.SAMPLES)
        || overlays.contains(Overlay.KNOTS)
        || overlays.contains(Overlay.RECONSTRUCTION);
  }

  @Override
  public void draw(Layer layer, Stroke stroke, int index, double upTo) {
    Skeleton skeleton = stroke.skeleton();
    SplineCurve curve = skeleton.curve();
    Samples samples = stroke.samples();
    if (overlays.contains(Overlay.SAMPLES) && samples != null) {
      int count = countUpTo(samples, skeleton, upTo);
      for (int i = 0; i < count; i++) {
        layer.dot(samples.x(i), samples.y(i), SAMPLE_RADIUS_PX, SAMPLE);
      }
    }
    if (overlays.contains(Overlay.RECONSTRUCTION) && !stroke.isRecordedOnly()) {
      Polyline line =
          overlays.contains(Overlay.FIVE_POINTS)
              ? curve.flattenEvenly(SplineCurve.MEMO_SEGMENTS)
              : curve.flatten(layer.view().accuracy());
      layer.line(line, upTo, RECONSTRUCTION, CURVE_WIDTH_PX);
    }
    if (overlays.contains(Overlay.KNOTS) && !stroke.isRecordedOnly()) {
      for (int knot = 0; knot < curve.knotCount() && knot <= upTo; knot++) {
        cross(layer.graphics(), layer.view().toPane(curve.knot(knot)), curve.isCorner(knot));
      }
    }
    if (usesIndex()) {
      number(layer, stroke, curve, index + 1);
    }
  }

  @Override
  public double marginPx() {
    return 4 * BADGE_PX;
  }

  @Override
  public boolean usesIndex() {
    return overlays.contains(Overlay.STROKE_NUMBERS);
  }

  private static int countUpTo(Samples samples, Skeleton skeleton, double position) {
    Profile times = skeleton.timeMs();
    if (position >= skeleton.curve().end()) {
      return samples.size();
    }
    if (times == null || !samples.hasTime()) {
      return (int) (samples.size() * position / skeleton.curve().end());
    }
    double nowMs = times.at(position);
    int count = 0;
    while (count < samples.size() && samples.timeMs(count) <= nowMs) {
      count++;
    }
    return count;
  }

  /** A smooth knot is an upright cross, and a corner a slanted one. */
  private void cross(GraphicsContext graphics, Point at, boolean corner) {
    double dx = corner ? CROSS_PX * 0.8 : CROSS_PX;
    double dy = corner ? dx : 0;
    graphics.setStroke(palette.accent());
    graphics.setLineWidth(CROSS_WIDTH_PX);
    graphics.strokeLine(at.x() - dx, at.y() - dy, at.x() + dx, at.y() + dy);
    graphics.strokeLine(at.x() + dy, at.y() - dx, at.x() - dy, at.y() + dx);
  }

  /**
   * Draws the number just before the stroke's start, opposite to its direction, clear of the ink.
   */
  private void number(Layer layer, Stroke stroke, SplineCurve curve, int number) {
    Point start = layer.view().toPane(curve.knot(0));
    double halfWidthPx = stroke.style().width() * layer.view().scale() / 2;
    Point ahead = start;
    for (double at = 0.25; at <= curve.end() && ahead.distanceTo(start) < halfWidthPx; at += 0.25) {
      ahead = layer.view().toPane(curve.point(at));
    }
    double angle =
        ahead.equals(start)
            ? Math.PI / 4
            : Math.atan2(ahead.y() - start.y(), ahead.x() - start.x());
    double offset = Math.min(halfWidthPx, BADGE_PX) + BADGE_PX + 2;
    double x = start.x() - offset * Math.cos(angle);
    double y = start.y() - offset * Math.sin(angle);
    String text = Integer.toString(number);
    double halfBadge =
        Math.max(BADGE_PX, Math.min(1.7 * BADGE_PX, HALF_DIGIT_PX * text.length() + 3));
    GraphicsContext graphics = layer.graphics();
    graphics.setFill(palette.accent());
    graphics.fillRoundRect(
        x - halfBadge, y - BADGE_PX, 2 * halfBadge, 2 * BADGE_PX, 2 * BADGE_PX, 2 * BADGE_PX);
    graphics.setFill(palette.paper());
    graphics.setFont(Font.font(null, FontWeight.BOLD, BADGE_FONT_PX));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.fillText(text, x, y, 2 * halfBadge - 4);
  }
}
