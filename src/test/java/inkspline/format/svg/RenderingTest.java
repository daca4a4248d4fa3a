package inkspline.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outlines;
import inkspline.format.Reading;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws the strokes that are read from small files, and compares that with librsvg's picture. */
class RenderingTest {
  private static final double MAX_WRONG_FRACTION = 0.03;

  /** Of 255. Two rasterisers shade an edge differently by less than this. */
  private static final int SAME_SHADE = 70;

  static Stream<String> drawings() {
    return SvgFiles.text("renderings.txt").lines().filter(line -> line.matches("[<Z].*"));
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void looksAsItDoesInAViewer(String drawing) throws Exception {
    double wrong = wrongFraction(file(drawing), file(drawing));
    assertTrue(wrong <= MAX_WRONG_FRACTION, wrong + " of the ink differs in " + drawing);
  }

  @Test
  void theComparisonSeesSmallErrors() throws Exception {
    for (String error : new String[] {"transform='translate(1)'", "stroke-width='4'"}) {
      assertTrue(wrongFraction(file("Z"), file("Z[" + error + "]")) > MAX_WRONG_FRACTION, error);
    }
  }

  private static String file(String drawing) {
    String whole =
        drawing.startsWith("<svg") ? drawing : "<svg viewBox='0 0 200 100'>" + drawing + "</svg>";
    return whole
        .replaceAll("(?<=^|>)Z(?:\\[(.*?)])?", "<path d='M10 15 70 12 15 65 65 60' $1/>")
        .replaceFirst(
            "<svg",
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
                + " fill='none' stroke='black' stroke-width='3' stroke-linecap='round'"
                + " stroke-linejoin='round'");
  }

  private static double wrongFraction(String viewed, String read) throws Exception {
    BufferedImage wanted = inViewer(viewed);
    BufferedImage drawn = draw(Reading.read(read).pages().get(0), wanted);
    int paper = wanted.getRGB(wanted.getWidth() - 1, wanted.getHeight() - 1);
    int inked = 0;
    int wrong = 0;
    for (int y = 0; y < wanted.getHeight(); y++) {
      for (int x = 0; x < wanted.getWidth(); x++) {
        inked += differ(wanted.getRGB(x, y), paper) ? 1 : 0;
        wrong += differ(wanted.getRGB(x, y), drawn.getRGB(x, y)) ? 1 : 0;
      }
    }
    return (double) wrong / inked;
  }

  private static BufferedImage inViewer(String file) throws IOException, InterruptedException {
    Process viewer = new ProcessBuilder("rsvg-convert", "-b", "white", "-w", "300").start();
    try (OutputStream in = viewer.getOutputStream()) {
      in.write(file.getBytes(UTF_8));
    }
    BufferedImage image = ImageIO.read(viewer.getInputStream());
    viewer.getInputStream().readAllBytes();
    assertEquals(0, viewer.waitFor());
    return image;
  }

  private static BufferedImage draw(Page page, BufferedImage like) {
    BufferedImage image =
        new BufferedImage(like.getWidth(), like.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(new Color(Objects.requireNonNullElse(page.paperArgb(), -1)));
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    Box sheet = page.frame();
    graphics.scale(image.getWidth() / sheet.width(), image.getWidth() / sheet.width());
    graphics.translate(-sheet.minX(), -sheet.minY());
    for (Stroke stroke : page.strokes()) {
      for (Fill fill : Inking.of(stroke, 0.02)) {
        graphics.setColor(new Color(fill.argb(), true));
        graphics.fill(Outlines.shape(fill.outline()));
      }
    }
    return image;
  }

  private static boolean differ(int one, int other) {
    return one != other
        && IntStream.of(0, 8, 16)
            .anyMatch(at -> Math.abs((one >> at & 0xff) - (other >> at & 0xff)) > SAME_SHADE);
  }
}
