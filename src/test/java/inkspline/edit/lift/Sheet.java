package inkspline.edit.lift;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;

/** A synthetic photograph of looped writing on a sheet, built from the paper up, with its truth. */
final class Sheet {
  static final Color PAPER = new Color(235, 230, 215);
  static final Color BLACK = new Color(30, 30, 35);
  static final Color BLUE_RULE = new Color(150, 180, 220);

  private final BufferedImage picture;
  private final Graphics2D graphics;
  private final BufferedImage truth;

  Sheet() {
    this(480, 320);
  }

  Sheet(int width, int height) {
    picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    truth = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    graphics = Scans.smooth(picture);
    paper(PAPER);
  }

  Sheet paper(Color colour) {
    graphics.setColor(colour);
    graphics.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    return this;
  }

  /** Turns all that follows about the centre. */
  Sheet turned(double degrees) {
    graphics.rotate(Math.toRadians(degrees), picture.getWidth() / 2.0, picture.getHeight() / 2.0);
    return this;
  }

  /** Something that is not writing. */
  Sheet mark(Color colour, Shape shape) {
    graphics.setColor(colour);
    graphics.fill(shape);
    return this;
  }

  Sheet ruled(Color colour, int gap) {
    for (int y = -5 * gap; y < picture.getHeight() + 5 * gap; y += gap) {
      mark(colour, line(-gap * 5, y + 9, picture.getWidth() + gap * 5, y + 9, 1.5));
    }
    return this;
  }

  Sheet squared(Color colour, int gap) {
    for (int x = -5 * gap; x < picture.getWidth() + 5 * gap; x += gap) {
      mark(colour, line(x + 9, -gap * 5, x + 9, picture.getHeight() + gap * 5, 1.5));
    }
    return ruled(colour, gap);
  }

  Sheet write(Color colour, Shape shape) {
    Graphics2D known = Scans.smooth(truth);
    known.setTransform(graphics.getTransform());
    known.fill(shape);
    return mark(colour, shape);
  }

  /** Lines of words all over the sheet. */
  Sheet written(Color colour) {
    for (int y = 70; y < picture.getHeight() - 60; y += 80) {
      words(colour, y);
    }
    return this;
  }

  Sheet words(Color colour, int y) {
    for (int x = 60; x < picture.getWidth() - 140; x += 130) {
      write(colour, word(x, y));
    }
    return this;
  }

  /** A table with grain, around the sheet. */
  Sheet on(Color table) {
    SplittableRandom random = new SplittableRandom(2);
    AffineTransform turn = graphics.getTransform();
    Shape sheet =
        turn.createTransformedShape(
            new Rectangle(25, 25, picture.getWidth() - 50, picture.getHeight() - 50));
    for (int y = 0; y < picture.getHeight(); y++) {
      double grain = 0.6 + 0.4 * random.nextDouble();
      for (int x = 0; x < picture.getWidth(); x++) {
        if (!sheet.contains(x, y)) {
          picture.setRGB(x, y, shaded(table.getRGB(), grain, 0));
        }
      }
    }
    return this;
  }

  /** Multiplies each pixel by the light at its x and y, and adds noise of a deviation. */
  Sheet lit(DoubleBinaryOperator light, double noise) {
    SplittableRandom random = new SplittableRandom(1);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        picture.setRGB(
            x,
            y,
            shaded(picture.getRGB(x, y), light.applyAsDouble(x, y), noise * random.nextGaussian()));
      }
    }
    return this;
  }

  /** With a phone's noise, and light that fades to the right. */
  Sheet photographed() {
    return lit((x, y) -> 1 - 0.3 * x / picture.getWidth(), 3);
  }

  BufferedImage picture() {
    return picture;
  }

  /** The map has the writing, nearly to the pixel, and next to nothing away from it. */
  void assertOnlyWritingIsFound() throws LiftException {
    InkMap ink = InkMap.of(picture);
    Plane written =
        ink.greys.mask(i -> (truth.getRGB(i % ink.width(), i / ink.width()) & 255) > 127);
    Plane nearWritten = written.dilated(2);
    Plane nearFound = ink.greys.dilated(1);
    int both = 0;
    int either = 0;
    int wrong = 0;
    for (int i = 0; i < written.size(); i++) {
      boolean inked = written.at(i) > 0;
      both += inked && ink.isInk(i) ? 1 : 0;
      either += inked || ink.isInk(i) ? 1 : 0;
      wrong +=
          (inked ? nearFound.at(i) <= Coverage.HALF : ink.isInk(i) && nearWritten.at(i) == 0)
              ? 1
              : 0;
    }
    assertTrue(both > 0.85 * either, "overlap " + (double) both / either);
    assertTrue(wrong <= 0.005 * either, wrong + " pixels lost or astray, of " + either);
  }

  static Shape line(double x0, double y0, double x1, double y1, double width) {
    return pen(width).createStrokedShape(new Line2D.Double(x0, y0, x1, y1));
  }

  /** Four loops, a hundred pixels long, in a pen of four. */
  static Shape word(double x, double y) {
    Path2D path = new Path2D.Double();
    path.moveTo(x, y + 18);
    for (double t = 0; t < 8 * Math.PI; t += 0.1) {
      path.lineTo(x + 4 * t + 11 * Math.sin(t), y + (14 + 4 * Math.cos(0.4 * t)) * Math.cos(t));
    }
    return pen(4).createStrokedShape(path);
  }

  static BasicStroke pen(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static int shaded(int rgb, double light, double offset) {
    int shaded = 0;
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      shaded |= Rgb.packed(light * Rgb.channel(rgb, channel) + offset, channel);
    }
    return shaded;
  }
}
