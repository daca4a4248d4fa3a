package inkspline.app.controls;

import inkspline.app.model.Theme;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;

/** Dresses scenes in the style sheets of {@code styles/themes}. */
public final class Themes {
  private Themes() {}

  /** Replaces the scene's style sheets. */
  public static void apply(Scene scene, Theme theme) {
    String base = resource("/atlantafx/base/theme/primer-light.css");
    if (!base.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(base);
    }
    scene
        .getStylesheets()
        .setAll(List.of(sheet(theme.name().toLowerCase(Locale.ROOT)), sheet("studio")));
  }

  private static String sheet(String name) {
    return resource("/inkspline/styles/themes/" + name + ".css");
  }

  private static String resource(String path) {
    URL url = Themes.class.getResource(path);
    return Objects.requireNonNull(url, path).toExternalForm();
  }
}
