package inkspline.practice.model;

import java.util.List;
import java.util.stream.Stream;

/** Two sets as one. The first is preferred. */
record JoinedModels(Models first, Models second) implements Models {
  @Override
  public List<Model> variantsOf(String character) {
    return Stream.of(first, second).flatMap(set -> set.variantsOf(character).stream()).toList();
  }

  @Override
  public int size() {
    return first.size() + second.size();
  }

  @Override
  public Model get(int index) {
    return index < first.size() ? first.get(index) : second.get(index - first.size());
  }
}
