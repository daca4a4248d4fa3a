package inkspline.edit.trace;

import inkspline.brush.Painter;
import inkspline.brush.kai.Kai;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Photograph;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Draws {@link TrainingWriting} with pens and brushes, on paper that is smooth or rough. */
final class TrainingPictures {
  /** The side of the tile of noise, a power of two, and of its grain. */
  private static final int TILE = 512;

  private static final int GRAIN = 6;

  /** Ink, and the strokes that made it. */
  record Picture(InkMask mask, List<CentreLine> truth) {}

  private final TrainingWriting writing;
  private final Random random;

  /** Smooth, with a deviation of about 1. */
  private final float[] noise = new float[TILE * TILE];

  TrainingPictures(TrainingWriting writing, Random random) {
    this.writing = writing;
    this.random = random;
    for (int i = 0; i < noise.length; i++) {
      float value = (float) random.nextGaussian() / GRAIN;
      for (int j = 0; j < GRAIN * GRAIN; j++) {
        noise[(i + j / GRAIN * TILE + j % GRAIN) % noise.length] += value;
      }
    }
  }

  Picture next() {
    boolean cjk = random.nextDouble() < 0.65;
    boolean brush = random.nextDouble() < (cjk ? 0.2 : 0.06);
    List<CentreLine> lines = cjk ? writing.character(brush) : writing.word();
    double pen =
        brush ? writing.between(5, 10) : cjk ? random.nextDouble(2, 8) : writing.between(2.5, 12);
    if (cjk) {
      // A hand leaves room between its strokes, so a crowded character has a finer pen.
      pen = Math.min(pen, 28 / Math.sqrt(lines.size()));
    }
    double pixels = writing.between(6, Math.min(16, 3.5 * pen));
    Picture picture =
        cjk && brush && random.nextDouble() < 0.6
            ? withKai(lines, pen, pixels / pen)
            : withRoundTip(lines, pen, pixels, brush);
    return random.nextDouble() < (brush ? 0.7 : 0.25) ? roughened(picture, pixels) : picture;
  }

  private Picture withRoundTip(List<CentreLine> lines, double pen, double pixels, boolean brush) {
    double swell = brush ? writing.between(0.2, 0.45) : Math.max(0, random.nextGaussian(0, 0.12));
    Photograph photograph =
        Photograph.ofBrush(
            lines.stream().map(line -> swelling(line, pen / 2, swell)).toList(),
            Photograph.Setup.of(pixels / pen, pixels)
                .withBlur(pixels * writing.between(0.06, 0.22))
                .withTurn(random.nextGaussian(0, 2))
                .withSeed(random.nextLong()));
    return new Picture(photograph.mask(), photograph.truth());
  }

  /** The brush of regular script, whose entries and corners are pointed. */
  private Picture withKai(List<CentreLine> lines, double pen, double scale) {
    List<Stroke> strokes = new ArrayList<>();
    for (CentreLine line : lines) {
      Style style =
          Style.DEFAULT.withTip(Style.Tip.KAI).withWidth(pen * writing.between(0.75, 1.35));
      CentreLine sparse = new CentreLine(line.mapped(d -> new Disc(d.x(), d.y(), 1)).spaced(2));
      strokes.add(Stroke.recorded(sparse.toStroke(style.argb()).samples(), style));
    }
    Document written = Document.of(List.of(Page.of(strokes)));
    Page page =
        DocumentFitter.fit(written, DocumentFitter.settingsFor(written), Progress.NONE)
            .pages()
            .get(0);
    Box box = TrainingWriting.bounds(lines).grownBy(2 * pen);
    int width = (int) Math.ceil(box.width() * scale);
    int height = (int) Math.ceil(box.height() * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    new Painter(
            image,
            new Box(
                box.minX(), box.minY(), box.minX() + width / scale, box.minY() + height / scale))
        .strokes(Kai.shape(page).strokes());
    Similarity toPixels = new Similarity(scale, 0, -scale * box.minX(), -scale * box.minY());
    return new Picture(
        InkMask.of(width, height, (x, y) -> image.getRGB(x, y) < 0),
        lines.stream().map(line -> line.transformed(toPixels)).toList());
  }

  /** Gives a line radii that swell and taper, by fractions of them. */
  private CentreLine swelling(CentreLine line, double radius, double swell) {
    DoubleUnaryOperator pressure = writing.wave(0.6 * swell, 8 * radius, 60 * radius);
    double own = radius * Math.exp(random.nextGaussian(0, 0.5 * swell));
    double landing = random.nextDouble(-1.5, 1) * swell;
    double leaving = random.nextDouble(-2.5, 0.7) * swell;
    double step = radius / 2;
    List<Disc> spaced = line.spaced(step);
    List<Disc> discs = new ArrayList<>();
    for (Disc disc : spaced) {
      int i = discs.size();
      double change =
          pressure.applyAsDouble(i * step)
              + landing * Math.exp(-i / 4.0)
              + leaving * Math.exp((i + 1 - spaced.size()) / 8.0);
      double swollen = Math.max(0.35 * radius, Math.min(2.5 * radius, own * Math.exp(change)));
      discs.add(new Disc(disc.x(), disc.y(), swollen));
    }
    return new CentreLine(discs);
  }

  /** With ragged edges, and holes where the ink did not take. */
  private Picture roughened(Picture picture, double penPixels) {
    double stride = GRAIN / (penPixels * writing.between(0.3, 0.7));
    double shift = penPixels * writing.between(0.03, 0.11);
    double holesAbove = writing.between(2.1, 4);
    int start = random.nextInt(noise.length);
    InkMask mask = picture.mask();
    InkMask rough =
        InkMask.of(
            mask.width(),
            mask.height(),
            (x, y) -> {
              int at = start + (int) (y * stride) * TILE + (int) (x * stride);
              return mask.contains(x + 0.5 + shift * noise(at, 0), y + 0.5 + shift * noise(at, 1))
                  && noise(at, 2) < holesAbove;
            });
    return new Picture(rough, picture.truth());
  }

  private double noise(int index, int channel) {
    return noise[(index + channel * noise.length / 3) & (noise.length - 1)];
  }
}
