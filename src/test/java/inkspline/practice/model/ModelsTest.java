package inkspline.practice.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Document;
import inkspline.practice.Characters;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelsTest {
  @Test
  void decodesAPack() {
    byte[] pack = {0, 0, 0x4e, 0, 0, 10, 1, 1, 0, 2, 0, 0, 2, 64, 0, 64, -32};
    Model one = new ModelPack(pack).find("一").orElseThrow();
    assertEquals(new Point(0.25, 0.5), one.strokes().get(0).at(0));
    assertEquals(new Point(0.375, 0.46875), one.strokes().get(0).at(1));
    assertTrue(new ModelPack(pack).find("一一").isEmpty());
  }

  @Test
  void thePackedSetsAreWholeAndUpright() {
    Models chinese = Characters.packed(BuiltInModels.CHINESE);
    Models japanese = Characters.packed(BuiltInModels.JAPANESE);
    assertEquals(List.of(9574, 6744), List.of(chinese.size(), japanese.size()));
    // The ends of 永's last stroke, as the two packages give them.
    Point hanzi = chinese.find("永").orElseThrow().strokes().get(4).at(1);
    assertEquals(0, hanzi.distanceTo(new Point(954 / 1024.0, (900 - 145) / 1024.0)), 1e-3);
    Point kanji = japanese.find("永").orElseThrow().strokes().get(4).at(1);
    assertEquals(0, kanji.distanceTo(new Point(93.5 / 109, 81.14 / 109)), 1e-3);
    assertEquals(5, japanese.find("か\u3099").orElseThrow().strokes().size());
    for (Models set : List.of(chinese, japanese)) {
      for (int i = 0; i < set.size(); i++) {
        Model model = set.get(i);
        for (StrokePath stroke : model.strokes()) {
          Point end = stroke.at(1);
          assertTrue(new Box(-0.1, -0.1, 1.1, 1.1).contains(end.x(), end.y()), model.character());
        }
      }
    }
  }

  @Test
  void inkWithoutLabelsHasNoModels() {
    Document unlabelled = Characters.HAND.mapPages(page -> page.withLabel(""));
    assertThrows(IllegalArgumentException.class, () -> Models.of(unlabelled));
  }
}
