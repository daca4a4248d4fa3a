package inkspline.testing;

import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import java.util.Arrays;
import java.util.List;

/** A small printed hand on Latin guides, where y = 96, 216, 432 and 540, with a few CJK pages. */
public final class SyntheticHand {
  public static final Document DOCUMENT =
      Document.of(
          List.of(
              letter("T", "150 96, 450 96", "300 96, 300 432"),
              letter("A", "160 432, 300 96!, 440 432", "205 325, 395 325"),
              letter("V", "160 96, 300 432!, 440 96"),
              letter("H", "190 96, 190 432", "410 96, 410 432", "190 264, 410 264"),
              letter(
                  "o",
                  "300 216, 225 250, 205 330, 240 412, 300 432, 375 398, 395 318, 360 236, 300 216"),
              letter("n", "220 216, 220 432", "220 290, 300 216, 370 270, 378 432"),
              letter("r", "250 216, 250 432", "250 300, 310 222, 375 232"),
              letter("e", "215 325, 385 310!, 300 216, 212 320, 290 432, 380 400"),
              letter("e", "215 335, 375 300!, 290 216, 212 330, 290 432, 390 385"),
              letter("e", "220 315, 390 320!, 310 216, 216 315, 300 432, 370 410"),
              letter("i", "300 216, 300 432", "300 135"),
              letter("f", "380 104, 310 115, 290 200, 290 432", "230 216, 370 216"),
              letter("fi", "350 104, 270 115, 250 200, 250 432", "190 216, 370 216!, 370 432"),
              letter(
                  "g",
                  "380 250, 290 216, 215 320, 290 425, 380 330",
                  "380 216, 380 470, 310 540, 225 505"),
              letter(".", "300 428"),
              letter("´", "280 170, 335 105"),
              letter("¸", "300 432, 330 490, 270 520"),
              square("十", "80 300, 520 300", "300 60, 300 540"),
              square("十", "90 280, 510 270", "310 70, 300 530"),
              square("ー", "100 300, 500 300"),
              square("、", "100 450, 170 530"),
              square("𠀋", "100 150, 500 150", "300 150, 280 380, 120 520")));

  private SyntheticHand() {}

  /** Each stroke is given as for {@link Ink#curve}. */
  public static Page letter(String label, String... strokes) {
    return square(label, strokes).withPaper(Paper.LATIN);
  }

  public static Page square(String label, String... strokes) {
    return Page.blank()
        .withLabel(label)
        .withStrokes(
            Arrays.stream(strokes).map(knots -> Ink.drawn(knots, Ink.evenPen(24))).toList());
  }
}
