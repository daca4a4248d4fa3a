package inkspline.app.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * One pane's texts, from {@code NAME.properties} and {@code NAME_zh_CN.properties} in this package.
 * The language can change while the window is open, so controls bind to their texts.
 */
public final class Messages {
  /** The texts of the menus, the toolbar and the dialogs. */
  public static final Messages SHELL = new Messages("shell");

  /** The texts of the page and its tools. */
  public static final Messages PAGE = new Messages("page");

  private static final ObjectProperty<Language> LANGUAGE =
      new SimpleObjectProperty<>(Language.ENGLISH);

  private final String name;
  private final Map<Language, ResourceBundle> bundles = new ConcurrentHashMap<>();

  public Messages(String name) {
    this.name = name;
  }

  /** The language of every window. */
  public static ObjectProperty<Language> language() {
    return LANGUAGE;
  }

  /** The key for an enum's constant: {@code paper} and {@code NINE} give {@code paper.nine}. */
  public static String key(String prefix, Enum<?> constant) {
    return prefix + "." + constant.name().toLowerCase(Locale.ROOT);
  }

  /** A text that is worked out again when the language changes. */
  public static StringBinding live(Supplier<String> text) {
    return Bindings.createStringBinding(text::get, LANGUAGE);
  }

  /** The text as it is now. With arguments it is a {@link MessageFormat} pattern. */
  public String get(String key, Object... arguments) {
    String text = bundle().getString(key);
    return arguments.length == 0
        ? text
        : new MessageFormat(text, LANGUAGE.get().locale()).format(arguments);
  }

  /** The text or, where the bundle has none, a fallback. */
  public String getOr(String key, String fallback) {
    return has(key) ? get(key) : fallback;
  }

  /** The text, following the language. */
  public StringBinding text(String key, Object... arguments) {
    return live(() -> get(key, arguments));
  }

  public boolean has(String key) {
    return bundle().containsKey(key);
  }

  private ResourceBundle bundle() {
    return bundles.computeIfAbsent(LANGUAGE.get(), this::read);
  }

  // Not ResourceBundle.getBundle: that prefers the system's language to the English base file.
  private ResourceBundle read(Language language) {
    String file = name + (language == Language.ENGLISH ? "" : "_" + language.locale());
    try (InputStream in = Messages.class.getResourceAsStream(file + ".properties")) {
      return new PropertyResourceBundle(
          new InputStreamReader(Objects.requireNonNull(in, file), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
