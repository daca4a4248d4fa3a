package inkspline.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** What was typed after a subcommand. A value that is refused is a {@link UsageException}. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  /** Lets a command take files, which its synopsis names. */
  static void addPaths(CommandSpec command) {
    command.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("FILE")
            .hidden(true)
            .build());
  }

  static Path path(String name) {
    try {
      if (!name.isEmpty()) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      throw new UsageException(name + " cannot be a file's name here: " + e.getReason());
    }
    throw new UsageException("a file's name is empty");
  }

  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String name : parsed.matchedPositionalValue(0, List.<String>of())) {
      paths.add(path(name));
    }
    return paths;
  }

  /** The paths, which must be as many as there are names for them. */
  List<Path> paths(String... names) {
    List<Path> paths = paths();
    if (paths.size() != names.length) {
      throw new UsageException(parsed.commandSpec().name() + " takes " + String.join(" ", names));
    }
    return paths;
  }

  boolean has(Flag<?> flag) {
    return parsed.hasMatchedOption(flag.name());
  }

  /** Every value of a flag, as typed and in order. */
  List<String> all(Flag<?> flag) {
    OptionSpec option = parsed.matchedOption(flag.name());
    return option == null ? List.of() : option.originalStringValues();
  }

  /** The flag's last value, or null if it was not given. */
  <T> @Nullable T get(Flag<T> flag) {
    List<String> typed = all(flag);
    try {
      return typed.isEmpty() ? null : flag.parser().apply(typed.get(typed.size() - 1));
    } catch (IllegalArgumentException e) {
      throw refusal(flag, e);
    }
  }

  /** The target changed by the flag's value, or as it is if the flag was not given. */
  <S, T> S apply(Flag<T> flag, S target, BiFunction<S, T, S> change) {
    T value = get(flag);
    try {
      return value == null ? target : change.apply(target, value);
    } catch (IllegalArgumentException e) {
      throw refusal(flag, e);
    }
  }

  private UsageException refusal(Flag<?> flag, IllegalArgumentException cause) {
    List<String> typed = all(flag);
    return new UsageException(
        flag.name() + " " + typed.get(typed.size() - 1) + ": " + cause.getMessage());
  }
}
