package inkspline.format.knots;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.document;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.fit.FitSummary;
import inkspline.format.io.FormatException;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.FitJudge;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class KnotsCodecTest {
  @Property(tries = 60, seed = "1973")
  void aBoundedFitComesBackExactly(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 9) double tolerance)
      throws FormatException {
    Document fitted = scribbles(seed, FitSettings.bounded(tolerance));
    Document decoded = KnotsCodec.decode(KnotsCodec.encode(fitted));
    assertEquals(stored(fitted), stored(decoded));
    assertEquals(fitted.solidStyle(), decoded.solidStyle());
    assertEquals(fitted.fitSettings(), decoded.fitSettings());
    double error = FitSummary.of(decoded.strokes().toList()).largestError();
    assertTrue(error <= tolerance);
    assertTrue(error >= FitSummary.of(fitted.strokes().toList()).largestError() - 1e-6);
  }

  @Property(tries = 60, seed = "1973")
  void savingAgainNeverDrifts(@ForAll long seed, @ForAll FitSettings.Method method)
      throws FormatException {
    Random random = new Random(seed);
    Similarity turn = Similarity.about(new Point(3, 4), 1.37, 0.4);
    Document mixed =
        scribbles(seed, FitSettings.bounded(0.7).withMethod(method))
            .mapStrokes(
                stroke ->
                    switch (random.nextInt(4)) {
                      case 0 -> stroke.transformed(turn);
                      case 1 -> stroke.edited(stroke.skeleton().transformed(turn)).delayed(3.3);
                      case 2 -> stroke.asRecorded();
                      default -> stroke;
                    });
    byte[] first = KnotsCodec.encode(mixed);
    assertArrayEquals(first, KnotsCodec.encode(mixed));
    assertArrayEquals(first, KnotsCodec.encode(KnotsCodec.decode(first)));
  }

  @Property(tries = 8, seed = "1973")
  void everyTruncationAndFlippedBitIsDamage(@ForAll long seed) {
    byte[] file = KnotsCodec.encode(scribbles(seed, FitSettings.bounded(3)));
    for (int length = 1; length < file.length; length++) {
      assertDamaged(Arrays.copyOf(file, length));
    }
    assertDamaged(Arrays.copyOf(file, file.length + 1));
    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] flipped = file.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      assertDamaged(flipped);
    }
  }

  @Property(tries = 300, seed = "1973")
  void nonsenseUnderAGoodChecksumIsInkOrARefusal(@ForAll long seed) throws FormatException {
    Random random = new Random(seed);
    byte[] file = KnotsCodec.encode(scribbles(seed % 3, FitSettings.bounded(5)));
    byte[] content = Arrays.copyOfRange(file, Envelope.open(file).start(), file.length);
    content[random.nextInt(content.length)] = (byte) random.nextInt();
    try {
      Document document = KnotsCodec.decode(Envelope.wrap(content));
      assertEquals(stored(document), stored(KnotsCodec.decode(KnotsCodec.encode(document))));
    } catch (FormatException refusal) {
      assertTrue(refusal.getMessage().contains("damaged"), refusal::getMessage);
    }
  }

  @Test
  void editsGoInAsMade() throws FormatException {
    Skeleton made =
        Skeleton.of(curve("10.25 20.5, 130.01 77.77!, 140 300.12, 400.33 5"))
            .withWidthFactor(new Profile(new double[] {0, 1, 3}, new double[] {1, 2.35, 0.5}));
    Stroke edited = stroke("10 20, 400 5").edited(made);
    Stroke decoded =
        KnotsCodec.decode(KnotsCodec.encode(document(edited))).pages().get(0).strokes().get(0);
    assertTrue(decoded.isDrawn());
    assertEquals(made, decoded.skeleton().onGrid(null));
  }

  @Test
  void flegalsErrorIncludesItsRounding() throws FormatException {
    Document fitted = scribbles(4, FitSettings.bounded(20).withMethod(FitSettings.Method.FLEGAL));
    List<Stroke> before = fitted.strokes().toList();
    List<Stroke> after = KnotsCodec.decode(KnotsCodec.encode(fitted)).strokes().toList();
    for (int i = 0; i < before.size(); i++) {
      double distance =
          FitJudge.hausdorff(before.get(i).samples(), after.get(i).skeleton().curve(), 2);
      assertTrue(distance <= after.get(i).fit().error());
    }
  }

  @Test
  void aNewerVersionAndAnOversizedDocumentAreRefusedAsSuch() {
    byte[] file = KnotsCodec.encode(Document.blank());
    assertTrue(refusal(withVersion(3, file)).contains("version 3, from a newer Inkspline"));
    byte[] manyItems = Envelope.wrap(new byte[] {-1, -1, -1, -1, 1, 0});
    assertTrue(refusal(withVersion(1, manyItems)).contains("limit of 20 million"));
    assertEquals("this is not a knot file", refusal("page,stroke".getBytes()));
  }

  @Test
  void aTenStrokeCharacterTakesUnderAHundredBytes() {
    Document kanji = SharedInk.corpus("kanji");
    List<Page> pages = kanji.pages().stream().filter(p -> p.strokes().size() == 10).toList();
    assertTrue(pages.size() >= 10);
    for (Page page : pages) {
      Document character = DocumentFitter.fit(Document.of(List.of(page)).shapeOnly());
      int size = KnotsCodec.encode(character).length;
      assertTrue(size < 100, size + " bytes");
    }
  }

  @Test
  void timeAndPressureAtMostAddOneAndAHalfTimesTheShape() {
    Document all =
        DocumentFitter.fit(SharedInk.corpus("sentences"), FitSettings.bounded(1), Progress.NONE);
    assertTrue(KnotsCodec.encode(all).length <= 2.5 * KnotsCodec.encode(all.shapeOnly()).length);
  }

  private static byte[] withVersion(int version, byte[] shortFile) {
    byte[] file = shortFile.clone();
    file[8] = (byte) version;
    CRC32 crc = new CRC32();
    crc.update(file, 7, file.length - 7);
    ByteBuffer.wrap(file).putInt(3, (int) crc.getValue());
    return file;
  }

  private static void assertDamaged(byte[] file) {
    assertTrue(KnotsCodec.recognises(file));
    String message = refusal(file);
    assertTrue(message.contains("damaged"), message);
  }

  private static String refusal(byte[] file) {
    return assertThrows(FormatException.class, () -> KnotsCodec.decode(file)).getMessage();
  }

  /** The pages with all that a knot file drops taken out. */
  private static List<Page> stored(Document document) {
    return document.mapStrokes(stroke -> Stroke.drawn(stroke.skeleton(), stroke.style())).pages();
  }

  private static Document scribbles(long seed, FitSettings settings) {
    Random random = new Random(seed);
    List<Page> pages = new ArrayList<>();
    for (String label : List.of("永", "", "=A1 \"quoted\"\n😀")) {
      List<Stroke> strokes = new ArrayList<>();
      for (int i = label.isEmpty() ? random.nextInt(2) : 3; i > 0; i--) {
        Style.Tip tip = Style.Tip.values()[random.nextInt(Style.Tip.values().length)];
        Style style = new Style(tip, random.nextInt(), random.nextDouble(1, 9), 0.3, 2, 0, 0.75);
        Stroke stroke =
            Stroke.recorded(
                Scribbles.wild(random.nextLong(), 1 + random.nextInt(60)),
                random.nextBoolean() ? style : Style.DEFAULT);
        strokes.add(random.nextInt(4) == 0 ? stroke.shapeOnly() : stroke);
      }
      Box sheet = random.nextBoolean() ? null : new Box(-0.1, 0, random.nextDouble(900), 841.89);
      pages.add(
          new Page(
              strokes, label, sheet, Paper.values()[random.nextInt(Paper.values().length)], null));
    }
    SolidStyle solid = new SolidStyle(SolidStyle.Modelling.BLOCK, 1.5, 100, 0.8, "jade");
    return DocumentFitter.fit(Document.of(pages).withSolidStyle(solid), settings, Progress.NONE);
  }
}
