package inkspline.format.font;

import inkspline.brush.Inking;
import inkspline.brush.Painter;
import inkspline.edit.compose.Glyph;
import inkspline.edit.compose.Hand;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Compares a font's glyphs, as FontBox and FreeType read them, with the ink that they came from.
 */
final class OutlineJudge {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double ACCURACY = 0.05;
  private static final int MARGIN = 200;

  private final Path file;
  private final TrueTypeFont font;
  private final Hand hand;
  private final Document drawn;

  OutlineJudge(Document document, Path file) throws IOException {
    this.file = Files.write(file, InkFiles.toBytes(document, "ttf", ExportOptions.DEFAULT));
    font = FontWriterTest.parse(file);
    hand = new Hand(document, 1);
    drawn = new Export(Contents.of(document), ExportOptions.DEFAULT, Progress.NONE).fitForDisplay();
  }

  List<String> labels() {
    return List.copyOf(hand.glyphs().keySet());
  }

  org.apache.fontbox.ttf.GlyphData data(String label) throws IOException {
    return font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(label.codePointAt(0)));
  }

  /** The glyph's contours, y down. */
  Geometry contours(String label) throws IOException {
    return edges(
        AffineTransform.getScaleInstance(1, -1).createTransformedShape(data(label).getPath()));
  }

  /** How far either edge is from the other at worst, in font units. */
  double distance(String label) throws IOException {
    Area ink = new Area();
    for (Stroke stroke : strokes(label)) {
      Inking.of(stroke, ACCURACY).forEach(fill -> ink.add(new Area(fill.outline().toPath())));
    }
    Geometry truth = edges(ink);
    Geometry glyph = contours(label);
    return Math.max(farthest(glyph, truth), farthest(truth, glyph));
  }

  /** The intersection over the union of FreeType's picture and ours, at a pixel a unit. */
  double overlap(String label) throws IOException {
    Path png = file.resolveSibling("glyph.png");
    Judges.run(
        "hb-view",
        file,
        Judges.textFile(file, label),
        "--font-size=1000",
        "--margin=" + MARGIN,
        "-o",
        png);
    BufferedImage theirs = ImageIO.read(png.toFile());
    int width = theirs.getWidth();
    int height = theirs.getHeight();
    BufferedImage ours = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int top = -MARGIN - font.getHorizontalHeader().getAscender();
    new Painter(ours, new Box(-MARGIN, top, width - MARGIN, top + height)).strokes(strokes(label));
    int both = 0;
    int either = 0;
    int[] greys = theirs.getRaster().getSamples(0, 0, width, height, 0, (int[]) null);
    int[] alphas = ours.getAlphaRaster().getSamples(0, 0, width, height, 0, (int[]) null);
    for (int i = 0; i < greys.length; i++) {
      both += greys[i] < 128 && alphas[i] >= 128 ? 1 : 0;
      either += greys[i] < 128 || alphas[i] >= 128 ? 1 : 0;
    }
    return (double) both / either;
  }

  private List<Stroke> strokes(String label) {
    Glyph glyph = hand.glyphs().get(label).get(0);
    return glyph.strokesIn(drawn);
  }

  private static double farthest(Geometry from, Geometry to) {
    IndexedFacetDistance index = new IndexedFacetDistance(to);
    double farthest = 0;
    for (Coordinate point : from.getCoordinates()) {
      farthest = Math.max(farthest, index.distance(FACTORY.createPoint(point)));
    }
    return farthest;
  }

  private static Geometry edges(Shape shape) {
    List<LineString> rings = new ArrayList<>();
    List<Coordinate> ring = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator it = shape.getPathIterator(null, ACCURACY); !it.isDone(); it.next()) {
      if (it.currentSegment(at) != PathIterator.SEG_CLOSE) {
        ring.add(new Coordinate(at[0], at[1]));
        continue;
      }
      ring.add(ring.get(0));
      Coordinate[] points = ring.toArray(Coordinate[]::new);
      // The font drops pinholes and specks of under four square units.
      if (org.locationtech.jts.algorithm.Area.ofRing(points) >= 4) {
        rings.add(FACTORY.createLineString(points));
      }
      ring.clear();
    }
    return FACTORY.createMultiLineString(rings.toArray(LineString[]::new));
  }
}
