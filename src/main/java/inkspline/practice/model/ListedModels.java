package inkspline.practice.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Models that are held as objects. */
final class ListedModels implements Models {
  private final List<Model> models;
  private final Map<String, List<Model>> byCharacter;

  ListedModels(List<Model> models) {
    this.models = models;
    byCharacter = models.stream().collect(Collectors.groupingBy(Model::character));
  }

  @Override
  public List<Model> variantsOf(String character) {
    return List.copyOf(byCharacter.getOrDefault(Models.key(character), List.of()));
  }

  @Override
  public int size() {
    return models.size();
  }

  @Override
  public Model get(int index) {
    return models.get(index);
  }
}
