package inkspline.edit.lift;

import inkspline.brush.Pixels;
import inkspline.brush.Widths;
import inkspline.fit.DocumentFitter;
import inkspline.format.InkFiles;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Detail;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import inkspline.solid.Solids;
import inkspline.testing.SharedInk;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Four characters of the Lantingji Xu with a rough, model-made tracing, and their measures. */
record RealScan(BufferedImage picture, Page traced) {
  /** The scan's ink is darker than this. */
  private static final int INK_LUMA = 80;

  static RealScan open() throws IOException {
    return new RealScan(
        ImageIO.read(SharedInk.path("scans/lanting-four.png").toFile()),
        DocumentFitter.fit(
                InkFiles.open(SharedInk.path("scans/lanting-four-tracing.ink")).document())
            .pages()
            .get(0));
  }

  /** The intersection over union of a page's ink with the scan's. */
  double overlap(Page page) {
    return overlap(Pixels.of(page.strokes(), page.frame(), picture.getWidth()));
  }

  /** The same for the page's solid, seen from above. */
  double footprintOverlap(Page page) {
    BufferedImage footprint = Pixels.paper(picture.getWidth(), picture.getHeight());
    Graphics2D graphics = Scans.smooth(footprint);
    graphics.setColor(Color.BLACK);
    Path2D all = new Path2D.Double();
    for (Part part : Solids.parts(page, SolidStyle.DEFAULT, Detail.FINE)) {
      Mesh mesh = part.mesh();
      for (int i = 0; i < mesh.triangles().length; i += 3) {
        Vector3 a = mesh.position(mesh.triangles()[i]);
        Vector3 b = mesh.position(mesh.triangles()[i + 1]);
        Vector3 c = mesh.position(mesh.triangles()[i + 2]);
        // The underside winds the other way, and would cancel the top.
        if (b.minus(a).cross(c.minus(a)).z() > 0) {
          all.moveTo(a.x(), -a.y());
          all.lineTo(b.x(), -b.y());
          all.lineTo(c.x(), -c.y());
        }
      }
    }
    graphics.fill(all);
    return overlap(footprint);
  }

  /** The least of the strokes' widths halfway along them. */
  static double thinnest(Page page) {
    double thinnest = Double.POSITIVE_INFINITY;
    for (Stroke stroke : page.strokes()) {
      Widths widths = Widths.of(stroke);
      thinnest = Math.min(thinnest, widths.atDistance(widths.arcLength().length() / 2));
    }
    return thinnest;
  }

  private double overlap(BufferedImage drawn) {
    int both = 0;
    int either = 0;
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        boolean inked = Rgb.luma(picture.getRGB(x, y)) < INK_LUMA;
        boolean redrawn = Pixels.darkness(drawn, x, y) > 0.5;
        both += inked && redrawn ? 1 : 0;
        either += inked || redrawn ? 1 : 0;
      }
    }
    return (double) both / either;
  }
}
