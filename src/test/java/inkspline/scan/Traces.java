package inkspline.scan;

import inkspline.edit.lift.LiftException;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Segmenter;
import inkspline.scan.layout.Transcript;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the steps of tracing, as the command line does. */
final class Traces {
  private Traces() {}

  static Scan scan(BufferedImage picture) throws LiftException {
    return Scan.of(picture, new Box(0, 0, picture.getWidth(), picture.getHeight()), Progress.NONE);
  }

  static Segmentation segment(Scan scan, Transcript transcript) {
    return Segmenter.segment(
        scan.strokes(), transcript, models(BuiltInModels.CHINESE), Progress.NONE);
  }

  static PictureTracer.Traced trace(
      Scan scan, Transcript transcript, BuiltInModels first, boolean split) {
    return PictureTracer.trace(
        scan, segment(scan, transcript), models(first), split, Progress.NONE);
  }

  static Document of(BufferedImage picture, String text) throws LiftException {
    return trace(scan(picture), new Transcript(text, false), BuiltInModels.CHINESE, false)
        .document();
  }

  /** The fitted curves. */
  static List<CentreLine> linesOf(Document document) {
    return document
        .strokes()
        .map(stroke -> stroke.skeleton().curve().flatten(0.05))
        .map(
            line ->
                new CentreLine(
                    IntStream.range(0, line.size())
                        .mapToObj(i -> new Disc(line.x(i), line.y(i), 1))
                        .toList()))
        .toList();
  }

  private static Function<String, List<Model>> models(BuiltInModels first) {
    return first.loadWithOther().orElseThrow()::variantsOf;
  }
}
