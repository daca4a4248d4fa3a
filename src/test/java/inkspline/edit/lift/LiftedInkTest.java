package inkspline.edit.lift;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Inking;
import inkspline.brush.Outlines;
import inkspline.brush.Painter;
import inkspline.brush.Pixels;
import inkspline.edit.KnotEdits;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What becomes of a streaked 永 once it is lifted. */
class LiftedInkTest {
  private static final Box SHEET = Page.DEFAULT_SHEET;
  private static BufferedImage picture;
  private static Document document;
  private static Stroke sweep;

  @BeforeAll
  static void lift() throws Exception {
    Scans.Scan scan = Scans.streaked(0, 600);
    picture = scan.picture();
    Page page = Lifter.lift(scan.traced(), picture, Progress.NONE).page();
    document = Document.of(List.of(page));
    sweep = page.strokes().get(4);
  }

  @Test
  void itLooksLikeThePictureAndIsSmaller() throws IOException {
    assertTrue(Scans.similarity(picture, drawn(document)) >= 0.85);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(picture, "png", png);
    assertTrue(bytes(document, "knots").length < png.size() / 4);
    assertTrue(bytes(document, "ink").length < png.size());
  }

  @Test
  void bothFilesKeepItAndSavingAgainDoesNotDrift() throws IOException {
    assertEquals(document, InkFiles.read(bytes(document, "ink")).document());
    byte[] knots = bytes(document, "knots");
    Document reopened = InkFiles.read(knots).document();
    assertEquals(
        sweep.skeleton().bristles(),
        reopened.pages().get(0).strokes().get(4).skeleton().bristles());
    assertEquals(1, Pixels.overlap(drawn(document), drawn(reopened)), 0.03);
    assertArrayEquals(knots, bytes(reopened, "knots"));
  }

  @Test
  void aPdfShowsItsStreaks() throws IOException {
    Document one = Document.of(List.of(Page.blank().plus(sweep)));
    ExportOptions inch = ExportOptions.DEFAULT.withPicture(PictureOptions.DEFAULT.withSizeMm(25.4));
    try (PDDocument pdf = Loader.loadPDF(InkFiles.toBytes(one, "pdf", inch))) {
      BufferedImage shown = new PDFRenderer(pdf).renderImageWithDPI(0, 600.1f);
      assertTrue(Scans.similarity(drawn(sweep), shown) > 0.85);
    }
  }

  @Test
  void itTurnsAndScalesWithTheStroke() {
    Stroke turned = sweep.transformed(Similarity.about(new Point(0, 0), 10, Math.PI));
    BufferedImage image = Pixels.of(List.of(turned), new Box(-6000, -6000, 0, 0), 600);
    BufferedImage back = Pixels.paper(600, 600);
    back.getGraphics().drawImage(image, 600, 600, -600, -600, null);
    assertEquals(1, Pixels.overlap(drawn(sweep), back), 0.02);
    Box ink = Outlines.bounds(Inking.of(turned, 1).get(0).outline());
    assertEquals(turned.reach(), turned.reach().union(ink));
  }

  @Test
  void itFollowsKnotEdits() {
    Skeleton skeleton = sweep.skeleton();
    int last = skeleton.curve().end();
    Point end = skeleton.curve().knot(last);
    Stroke pulled = sweep.edited(KnotEdits.move(skeleton, last, new Point(end.x(), end.y() + 60)));
    assertTrue(inkOf(pulled).maxY() > end.y() + 55 && inkOf(sweep).maxY() < end.y() + 35);
    Stroke inserted = sweep.edited(KnotEdits.insert(skeleton, 1.5));
    assertEquals(1, Pixels.overlap(drawn(sweep), drawn(inserted)), 0.2);
    Stroke widened = sweep.edited(KnotEdits.scaleWidth(skeleton, last / 2, 2));
    assertTrue(amount(drawn(widened)) > 1.08 * amount(drawn(sweep)));
    assertEquals(skeleton.bristles(), KnotEdits.toggleCorner(skeleton, 1).bristles());
  }

  @Test
  void itReplaysAlongTheStroke() {
    double before = 0;
    for (double fraction : new double[] {0.3, 0.6, 1}) {
      BufferedImage image = Pixels.paper(600, 600);
      new Painter(image, SHEET)
          .fills(Inking.upTo(sweep, fraction * sweep.skeleton().curve().end(), 0.1));
      assertTrue(amount(image) > 1.05 * before);
      before = amount(image);
    }
    assertEquals(amount(drawn(sweep)), before);
  }

  private static Box inkOf(Stroke stroke) {
    return Outlines.bounds(Inking.of(stroke, 0.1).get(0).outline());
  }

  private static double amount(BufferedImage image) {
    double sum = 0;
    for (int i = 0; i < 600 * 600; i++) {
      sum += Pixels.darkness(image, i % 600, i / 600);
    }
    return sum;
  }

  private static BufferedImage drawn(Stroke stroke) {
    return Pixels.of(List.of(stroke), SHEET, 600);
  }

  private static BufferedImage drawn(Document whole) {
    return Pixels.of(whole.strokes().toList(), SHEET, 600);
  }

  private static byte[] bytes(Document saved, String extension) throws IOException {
    return InkFiles.toBytes(saved, extension, ExportOptions.DEFAULT);
  }
}
