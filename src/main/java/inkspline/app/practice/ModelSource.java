package inkspline.app.practice;

import inkspline.app.settings.Settings;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import java.util.Optional;

/** Where a lesson's models come from. The last choice also serves tracing and neatening. */
enum ModelSource {
  CHINESE,
  JAPANESE,
  FILE;

  static final String SETTING = "practice.models";

  static ModelSource chosen(Settings settings) {
    boolean japanese = BuiltInModels.suitedTo("") == BuiltInModels.JAPANESE;
    return settings.choice(SETTING, japanese ? JAPANESE : CHINESE);
  }

  /** Both built-in sets, with this one first; empty if the build has none. */
  Optional<Models> builtIn() {
    return (this == JAPANESE ? BuiltInModels.JAPANESE : BuiltInModels.CHINESE).loadWithOther();
  }
}
