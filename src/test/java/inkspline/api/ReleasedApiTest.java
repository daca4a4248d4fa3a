package inkspline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The library still offers all that it was released with. */
class ReleasedApiTest {
  private static final Path LISTING = Path.of("src/test/resources/inkspline/api/released-api.txt");

  @Test
  void nothingReleasedIsGoneOrChanged() throws IOException {
    List<String> broken = new ArrayList<>();
    released()
        .forEach(
            (type, promises) ->
                broken(promises, type).forEach(promise -> broken.add(type + ": " + promise)));
    assertEquals("", String.join("\n", broken), "keep these, deprecated if need be");
  }

  @Test
  void theManualListsEveryReleasedType() throws IOException {
    List<String> manual = Files.readAllLines(Path.of("docs/library.md"));
    List<String> unlisted = new ArrayList<>();
    for (String type : released().keySet()) {
      int dot = type.lastIndexOf('.');
      String row = "| `" + type.substring(0, dot) + "` |";
      String name = "`" + type.substring(dot + 1).replace('$', '.') + "`";
      if (manual.stream().noneMatch(line -> line.startsWith(row) && line.contains(name))) {
        unlisted.add(type);
      }
    }
    assertEquals(List.of(), unlisted);
  }

  @Test
  void findsEachIncompatibleChange() {
    assertEquals(
        List.of(
            "count: int",
            "gone(): void",
            "hidden(): void",
            "is a java.lang.Cloneable",
            "label(): java.lang.String",
            "names(): java.util.List<java.lang.String>",
            "new(int)",
            "save(): void",
            "static make(): void",
            "subtypes implement []"),
        broken(ApiListing.of(Before.class), Broken.class.getName()));
  }

  @Test
  void findsAMissingTypeAndAFurtherAbstractMethod() {
    assertEquals(List.of("the type"), broken(List.of("public class"), "inkspline.ink.Gone"));
    assertEquals(
        List.of("subtypes implement [first]"),
        broken(ApiListing.of(Listener.class), WiderListener.class.getName()));
  }

  @Test
  void allowsAdditionsAndInheritedMembers() {
    assertEquals(List.of(), broken(ApiListing.of(Before.class), Grown.class.getName()));
  }

  private static List<String> broken(Collection<String> promises, String type) {
    List<String> broken = new ArrayList<>(promises);
    try {
      broken.removeAll(
          ApiListing.of(Class.forName(type, false, ReleasedApiTest.class.getClassLoader())));
      return broken;
    } catch (ClassNotFoundException gone) {
      return List.of("the type");
    }
  }

  private static Map<String, List<String>> released() throws IOException {
    Map<String, List<String>> types = new LinkedHashMap<>();
    List<String> promises = new ArrayList<>();
    for (String line : Files.readAllLines(LISTING)) {
      if (line.startsWith(" ")) {
        promises.add(line.strip());
      } else {
        promises = new ArrayList<>();
        types.put(line, promises);
      }
    }
    assertFalse(types.isEmpty());
    return types;
  }

  public static class Before implements Cloneable {
    public int count;

    public Before(int size) {}

    public static void make() {}

    public void gone() {}

    public void hidden() {}

    public void save() {}

    public String label() {
      return "";
    }

    public List<String> names() {
      return List.of();
    }
  }

  public static final class Broken {
    public long count;

    public Broken(int size, int further) {}

    public void make() {}

    void hidden() {}

    public void save() throws IOException {}

    public @Nullable String label() {
      return null;
    }

    public List<Object> names() {
      return List.of();
    }
  }

  public static class Grown extends Before implements Cloneable {
    public Grown(int size) {
      super(size);
    }

    public void further() {}
  }

  public interface Listener {
    void first();
  }

  public interface WiderListener extends Listener {
    void second();
  }
}
