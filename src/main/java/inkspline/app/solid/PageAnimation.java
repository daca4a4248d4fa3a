package inkspline.app.solid;

import inkspline.brush.Timeline;
import inkspline.figure.Staging;
import inkspline.figure.WriterAnimation;
import inkspline.geometry.Box3;

/**
 * The writer's animation of the page in view, and what it was made from.
 *
 * @param frame the box that the camera fits
 */
public record PageAnimation(
    WriterAnimation writer, Timeline timeline, Staging staging, Box3 frame) {}
