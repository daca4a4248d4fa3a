package inkspline.format.remarkable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;

/** Reads one page, an {@code .rm} file of version 3, 5 or 6, or a zipped notebook of them. */
public final class RemarkableReader {
  private static final String MAGIC = "reMarkable .lines file, version=";
  private static final int HEADER_BYTES = 43;
  private static final Box SCREEN = new Box(0, 0, 1404, 1872);

  /** Versions 3 and 5 keep the screen's coordinates when it is on its side; 6 keeps the page's. */
  private static final Similarity TO_LANDSCAPE = new Similarity(0, 1, SCREEN.height(), 0);

  private static final double MM_A_PIXEL = 25.4 / 226;

  /** Around ink for which a page was lengthened by scrolling, in pixels. */
  private static final double MARGIN = 50;

  private final InkCollector ink;

  private RemarkableReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return startsAsPage(source.bytes()) || (source.isZip() && source.countAscii(".content") > 0);
  }

  public static Contents read(Source source) throws IOException {
    RemarkableReader reader = new RemarkableReader(source);
    if (source.isZip()) {
      Notebook notebook = Notebook.read(source, reader.ink.omissions());
      for (Notebook.Entry page : notebook.pages()) {
        reader.page(
            page.bytes(),
            notebook.landscape(),
            place -> place + " of " + Phrases.quoted(page.name()));
      }
    } else {
      reader.page(source.bytes(), false, place -> place);
    }
    return Contents.of(reader.ink.finish());
  }

  /** A page that was never written on has no bytes. */
  private void page(byte[] bytes, boolean landscape, UnaryOperator<String> places) {
    Fields file = new Fields(ByteBuffer.wrap(bytes));
    Box screen = landscape ? new Box(0, 0, SCREEN.height(), SCREEN.width()) : SCREEN;
    try {
      int version = bytes.length == 0 ? 0 : file.take(HEADER_BYTES).get(MAGIC.length()) - '0';
      if (version == 6 && startsAsPage(bytes)) {
        screen = SceneReader.read(file, screen, ink, places);
      } else if ((version == 3 || version == 5) && startsAsPage(bytes)) {
        layers(file, version, landscape ? TO_LANDSCAPE : Similarity.IDENTITY, places);
      } else if (bytes.length > 0) {
        throw new IllegalArgumentException("this is no reMarkable page of version 3, 5 or 6");
      }
    } catch (IllegalArgumentException e) {
      ink.omissions().skip("ending", places.apply("byte " + file.offset()), e);
    }
    Box sheet = screen;
    ink.endPage(
        page ->
            page.withMmPerUnit(MM_A_PIXEL)
                .withSheet(
                    page.inkBounds()
                        .filter(box -> !sheet.contains(box))
                        .map(box -> sheet.union(box.grownBy(MARGIN)))
                        .orElse(sheet)));
  }

  private void layers(Fields file, int version, Similarity toPage, UnaryOperator<String> places) {
    for (int layers = file.nextInt(); layers > 0; layers--) {
      for (int lines = file.nextInt(); lines > 0; lines--) {
        int offset = file.offset();
        int tool = file.nextInt();
        int colour = file.nextInt();
        // Padding and the pen's size, which each point's own width makes needless.
        file.take(version == 5 ? 12 : 8);
        Line line =
            new Line(tool, colour, 0, file.take((long) file.nextInt() * Line.POINT_BYTES), false);
        ink.attempt(() -> places.apply("byte " + offset), () -> line.applyTo(ink, toPage));
      }
      ink.endLayer();
    }
  }

  private static boolean startsAsPage(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, MAGIC.length()), ISO_8859_1).equals(MAGIC);
  }
}
