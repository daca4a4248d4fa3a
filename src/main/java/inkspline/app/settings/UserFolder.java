package inkspline.app.settings;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Where a user's settings, brushes and recovery journals are kept. Made when first written to. */
public record UserFolder(Path root) {
  /** {@code INKSPLINE_HOME}, or the usual place on this system. */
  public static UserFolder standard() {
    return of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
  }

  static UserFolder of(Map<String, String> environment, String system, String userHome) {
    String own = environment.getOrDefault("INKSPLINE_HOME", "");
    if (!own.isEmpty()) {
      return new UserFolder(Path.of(own).toAbsolutePath());
    }
    String name = system.toLowerCase(Locale.ROOT);
    if (name.startsWith("mac")) {
      return new UserFolder(Path.of(userHome, "Library", "Application Support", "Inkspline"));
    } else if (name.startsWith("windows")) {
      return new UserFolder(Path.of(environment.getOrDefault("APPDATA", userHome), "Inkspline"));
    }
    String config = environment.getOrDefault("XDG_CONFIG_HOME", "");
    String home = environment.getOrDefault("HOME", userHome);
    Path base = config.isEmpty() ? Path.of(home, ".config") : Path.of(config);
    return new UserFolder(base.resolve("inkspline"));
  }

  public Path settings() {
    return root.resolve("settings.properties");
  }

  public Path brushes() {
    return root.resolve("brushes");
  }

  public Path recovery() {
    return root.resolve("recovery");
  }
}
