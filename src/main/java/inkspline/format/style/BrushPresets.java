package inkspline.format.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.AtomicSave;
import inkspline.format.FileException;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.ink.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The presets that ship, and a user's own: a JSON file each, in one folder. */
public final class BrushPresets {
  private static final List<String> BUILT_IN =
      List.of("brush", "pen", "marker", "hairy", "kai", "nib", "fine");
  private static final int LONGEST_FILE_STEM = 40;

  private final Path folder;

  /** The folder need not exist until a preset is saved. */
  public BrushPresets(Path folder) {
    this.folder = folder;
  }

  public static List<BrushPreset> builtIn() {
    return BUILT_IN.stream().map(BrushPresets::builtIn).toList();
  }

  /** Reads a style file. */
  public static BrushPreset read(Path file) throws FileException {
    try {
      String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
      return StyleFile.read(Source.of(file), name);
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  /** The built-in preset of this name, or else the style file at this path. */
  public static BrushPreset resolve(String nameOrFile) throws FileException {
    if (isBuiltIn(nameOrFile)) {
      return builtIn(nameOrFile.toLowerCase(Locale.ROOT));
    }
    Path file = Path.of(nameOrFile);
    if (!Files.exists(file)) {
      throw new FileException(file, "no such file, and not one of " + String.join(", ", BUILT_IN));
    }
    return read(file);
  }

  public static boolean isBuiltIn(String name) {
    return BUILT_IN.contains(name.toLowerCase(Locale.ROOT));
  }

  /** The built-in presets, then the user's by name, with word of each file that cannot be read. */
  public List<BrushPreset> all(Consumer<FileException> problems) {
    List<BrushPreset> all = new ArrayList<>(builtIn());
    own(problems).values().stream()
        .sorted(Comparator.comparing(BrushPreset::name))
        .forEach(all::add);
    return all;
  }

  /** Saves a preset, in place of the user's own of that name if there is one. */
  public BrushPreset save(String name, Style style) throws FileException {
    BrushPreset preset = new BrushPreset(name.strip(), style);
    try {
      if (preset.name().isEmpty()) {
        throw new FormatException("a style needs a name");
      } else if (isBuiltIn(preset.name())) {
        throw new FormatException("\"" + preset.name() + "\" is the name of a built-in style");
      }
      Files.createDirectories(folder);
      Path file = fileOf(preset.name()).orElseGet(() -> newFile(preset.name()));
      AtomicSave.write(file, out -> out.write(StyleFile.write(preset).getBytes(UTF_8)));
      return preset;
    } catch (IOException e) {
      throw new FileException(folder, e);
    }
  }

  /** Removes the user's preset of this name, if there is one. */
  public void delete(String name) throws FileException {
    Optional<Path> file = fileOf(name);
    try {
      if (file.isPresent()) {
        Files.delete(file.get());
      }
    } catch (IOException e) {
      throw new FileException(file.get(), e);
    }
  }

  private Optional<Path> fileOf(String name) {
    return own(problem -> {}).entrySet().stream()
        .filter(entry -> entry.getValue().name().equals(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The name is in the file; the file's own name only hints at it, and is safe on any system. */
  private Path newFile(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem = "style-" + plain.substring(0, Math.min(LONGEST_FILE_STEM, plain.length()));
    stem = stem.replaceAll("-+", "-").replaceFirst("-$", "");
    Path file = folder.resolve(stem + ".json");
    for (int copy = 2; Files.exists(file); copy++) {
      file = folder.resolve(stem + "-" + copy + ".json");
    }
    return file;
  }

  private Map<Path, BrushPreset> own(Consumer<FileException> problems) {
    Map<Path, BrushPreset> presets = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return presets;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : files) {
        try {
          BrushPreset own = read(file);
          // It was saved before a built-in preset took its name.
          presets.put(
              file,
              isBuiltIn(own.name())
                  ? new BrushPreset(own.name() + " 2", own.style(), own.writingHeight())
                  : own);
        } catch (FileException e) {
          problems.accept(e);
        }
      }
    } catch (IOException e) {
      problems.accept(new FileException(folder, e));
    }
    return presets;
  }

  /** The built-in preset of a name that {@link #builtIn()} lists. */
  public static BrushPreset builtIn(String name) {
    String resource = "/inkspline/styles/brushes/" + name + ".json";
    try (InputStream in = BrushPresets.class.getResourceAsStream(resource)) {
      return StyleFile.read(Source.of(Objects.requireNonNull(in, resource).readAllBytes()), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
