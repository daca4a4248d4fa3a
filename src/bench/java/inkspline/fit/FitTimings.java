package inkspline.fit;

import inkspline.ink.AreaThresholds;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each method simplifies the shapes of one corpus set at tolerance 1, and counts what is kept. */
@State(Scope.Benchmark)
public class FitTimings {
  @Param({"kanji", "words", "sentences", "lecture"})
  public String set;

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Geometry> lines = new ArrayList<>();
  private final List<Double> pageAreas = new ArrayList<>();

  @Setup
  public void load() {
    GeometryFactory factory = new GeometryFactory();
    for (Page page : SharedInk.corpus(set).shapeOnly().pages()) {
      for (Stroke stroke : page.strokes()) {
        Samples samples = stroke.samples();
        Coordinate[] points = new Coordinate[samples.size()];
        for (int i = 0; i < points.length; i++) {
          points[i] = new Coordinate(samples.x(i), samples.y(i));
        }
        strokes.add(stroke);
        lines.add(
            points.length == 1 ? factory.createPoint(points[0]) : factory.createLineString(points));
        pageAreas.add(DocumentFitter.areaOf(page));
      }
    }
  }

  @Benchmark
  public long jts() {
    long kept = 0;
    for (Geometry line : lines) {
      kept += DouglasPeuckerSimplifier.simplify(line, 1).getNumPoints();
    }
    return kept;
  }

  /** Flegal's method as published: the area test and the spline, with no measure of the error. */
  @Benchmark
  public long areaTest() {
    long kept = 0;
    for (int i = 0; i < strokes.size(); i++) {
      Samples samples = strokes.get(i).samples();
      int[] knots = FlegalSelector.select(samples, AreaThresholds.MEMO, pageAreas.get(i));
      kept += FlegalFitter.curve(samples, knots).knotCount();
    }
    return kept;
  }

  /** What {@code --method flegal} runs: the area test, the spline and the measure of its error. */
  @Benchmark
  public long flegal() {
    return fit(FitSettings.bounded(1).withMethod(FitSettings.Method.FLEGAL));
  }

  @Benchmark
  public long fast() {
    return fit(FitSettings.bounded(1).withEffort(FitSettings.Effort.FAST));
  }

  @Benchmark
  public long best() {
    return fit(FitSettings.bounded(1));
  }

  private long fit(FitSettings settings) {
    long kept = 0;
    for (int i = 0; i < strokes.size(); i++) {
      kept +=
          StrokeFitter.fit(strokes.get(i), settings, pageAreas.get(i))
              .skeleton()
              .curve()
              .knotCount();
    }
    return kept;
  }
}
