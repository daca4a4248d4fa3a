package inkspline.app.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files last opened or saved, newest first. */
public final class RecentFiles {
  private static final int KEPT = 10;

  private final Settings settings;

  public RecentFiles(Settings settings) {
    this.settings = settings;
  }

  public List<Path> list() {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < KEPT; i++) {
      String name = settings.get("recent." + i, "");
      try {
        if (!name.isEmpty()) {
          files.add(Path.of(name));
        }
      } catch (InvalidPathException ignored) {
        // A name from another system, or one that this locale cannot spell.
      }
    }
    return files;
  }

  public void add(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    List<Path> files = list();
    files.remove(absolute);
    files.add(0, absolute);
    store(files);
  }

  public void clear() {
    store(List.of());
  }

  private void store(List<Path> files) {
    for (int i = 0; i < KEPT; i++) {
      settings.put("recent." + i, i < files.size() ? files.get(i) : "");
    }
  }
}
