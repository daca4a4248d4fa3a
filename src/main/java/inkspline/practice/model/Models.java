package inkspline.practice.model;

import inkspline.ink.Document;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A set of model characters. A character may have several models. Thread-safe. */
public interface Models {
  /** A character's models, the preferred one first; none if the set lacks it. */
  List<Model> variantsOf(String character);

  /** The number of models. */
  int size();

  /** One of the models, which are numbered from 0. */
  Model get(int index);

  /** A character's preferred model. */
  default Optional<Model> find(String character) {
    return variantsOf(character).stream().findFirst();
  }

  /**
   * The labelled pages of a document, such as a teacher's hand.
   *
   * @throws IllegalArgumentException if no page has both ink and a label
   */
  static Models of(Document document) {
    List<Model> models =
        document.pages().stream()
            .filter(page -> !key(page.label()).isEmpty() && !page.strokes().isEmpty())
            .map(Model::of)
            .toList();
    if (models.isEmpty()) {
      throw new IllegalArgumentException(
          "no page with ink has a label, so it has no models; label each page with its character");
    }
    return new ListedModels(models);
  }

  /** The characters of a text, without its spaces. */
  static List<String> charactersOf(String text) {
    return Pattern.compile("\\X")
        .matcher(text)
        .results()
        .map(found -> key(found.group()))
        .filter(character -> !character.isEmpty())
        .toList();
  }

  /** A label as it is looked up: composed, so that か and a voicing mark are が. */
  static String key(String label) {
    return Normalizer.normalize(label.strip(), Normalizer.Form.NFC);
  }
}
