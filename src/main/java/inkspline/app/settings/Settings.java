package inkspline.app.settings;

import inkspline.app.model.Workers;
import inkspline.format.AtomicSave;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;

/**
 * Remembered choices. They are a convenience: a file that cannot be read or written costs only the
 * choices. Only changed keys are written, so two running programs keep each other's.
 */
public final class Settings {
  private final Path file;
  private final Properties values;
  private final Map<String, String> unwritten = new ConcurrentHashMap<>();
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final Executor soon =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Workers.serial("settings"));

  public Settings(Path file) {
    this.file = file;
    values = read();
  }

  public String get(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  /** The fallback also stands in for a value that is no number from {@code min} to {@code max}. */
  public double number(String key, double fallback, double min, double max) {
    try {
      double value = Double.parseDouble(get(key, ""));
      return value >= min && value <= max ? value : fallback;
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public <T extends Enum<T>> T choice(String key, T fallback) {
    return Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
        .filter(constant -> constant.name().equals(get(key, "")))
        .findFirst()
        .orElse(fallback);
  }

  public boolean flag(String key, boolean fallback) {
    return Boolean.parseBoolean(get(key, String.valueOf(fallback)));
  }

  /** Keeps a value's {@code toString()}; it is on disk about a second later. */
  public void put(String key, Object value) {
    String text = value.toString();
    if (!text.equals(values.setProperty(key, text))) {
      unwritten.put(key, text);
      if (scheduled.compareAndSet(false, true)) {
        soon.execute(this::flush);
      }
    }
  }

  /** Sets a property to its remembered value, if there is one, and remembers its changes. */
  public void rememberFlag(String key, Property<Boolean> property) {
    property.setValue(flag(key, property.getValue()));
    property.addListener((observed, old, value) -> put(key, value));
  }

  public <T extends Enum<T>> void rememberChoice(String key, Property<T> property) {
    property.setValue(choice(key, property.getValue()));
    property.addListener((observed, old, value) -> put(key, value));
  }

  public void rememberNumber(String key, DoubleProperty property, double min, double max) {
    property.set(number(key, property.get(), min, max));
    property.addListener((observed, old, value) -> put(key, value));
  }

  /** Writes what has changed, now. */
  public synchronized void flush() {
    scheduled.set(false);
    Map<String, String> changes = new HashMap<>(unwritten);
    if (changes.isEmpty()) {
      return;
    }
    changes.forEach(unwritten::remove);
    Properties merged = read();
    merged.putAll(changes);
    try {
      Files.createDirectories(file.getParent());
      AtomicSave.write(file, out -> merged.store(out, null));
    } catch (IOException e) {
      changes.forEach(unwritten::putIfAbsent);
    }
  }

  private Properties read() {
    Properties read = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      read.load(in);
      return read;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }
}
