package inkspline.app.controls;

import inkspline.app.model.Theme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.css.CssParser;
import javafx.scene.Scene;

/** Applies the style sheets of {@code styles/themes} to scenes. */
public final class Themes {
  private Themes() {}

  /**
   * Sets the whole program's theme. Before the first control is made, this spares loading Modena.
   */
  public static void use(Theme theme) {
    String base = sheet(theme.name().toLowerCase(Locale.ROOT));
    if (!base.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(base);
    }
  }

  /** Uses a theme, and gives a scene the look of the window's own parts. */
  public static void apply(Scene scene, Theme theme) {
    use(theme);
    if (scene.getStylesheets().isEmpty()) {
      scene.getStylesheets().add(sheet("studio"));
    }
  }

  /**
   * Parses a style sheet and drops the result, on any thread: the parser is slow the first time.
   */
  public static void warmUpParser() {
    try {
      new CssParser().parse(url("controls"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sheet(String name) {
    return url(name).toExternalForm();
  }

  private static URL url(String name) {
    String path = "/inkspline/styles/themes/" + name + ".css";
    return Objects.requireNonNull(Themes.class.getResource(path), path);
  }
}
