package inkspline.cli;

import inkspline.format.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option, declared once for parsing, help and completion.
 *
 * <p>It is built with picocli's model rather than its annotations, whose reflection would take
 * longer than converting a character does.
 *
 * @param label stands for the value in the help; empty for a switch
 * @param choices the words that completion offers
 * @param parser refuses a value with an {@link IllegalArgumentException}
 */
record Flag<T>(
    String name, String label, String help, List<String> choices, Function<String, T> parser) {

  static Flag<Boolean> toggle(String name, String help) {
    return new Flag<>(name, "", help, List.of(), Boolean::valueOf);
  }

  static Flag<String> text(String name, String label, String help) {
    return new Flag<>(name, label, help, List.of(), Function.identity());
  }

  static Flag<Double> number(String name, String label, String help) {
    return new Flag<>(name, label, help, List.of(), Flag::parseNumber);
  }

  /** A number from 0 to 1. */
  static Flag<Double> fraction(String name, String help) {
    return new Flag<>(name, "X", help, List.of(), Flag::parseFraction);
  }

  /** A whole number from 1. */
  static Flag<Integer> count(String name, String label, String help) {
    return new Flag<>(name, label, help, List.of(), Flag::parseCount);
  }

  /** One of some constants, each named in lower case with hyphens. */
  static <E extends Enum<E>> Flag<E> choice(String name, List<E> constants, String help) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return choice(name, words, constants, help);
  }

  /** One of some words, each standing for the value at its index. */
  static <T> Flag<T> choice(String name, List<String> words, List<T> values, String help) {
    return new Flag<>(
        name,
        String.join("|", words),
        help,
        words,
        word -> {
          int index = words.indexOf(word.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new IllegalArgumentException("it must be one of " + String.join(", ", words));
          }
          return values.get(index);
        });
  }

  /** Adds flags to a command, under a heading in its help. */
  static void addGroup(CommandSpec command, String heading, List<Flag<?>> flags) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false);
    for (Flag<?> flag : flags) {
      group.addArg(flag.spec());
    }
    command.addArgGroup(group.build());
  }

  Flag<T> withLabel(String newLabel) {
    return new Flag<>(name, newLabel, help, choices, parser);
  }

  OptionSpec spec() {
    OptionSpec.Builder option = OptionSpec.builder(name).description(help);
    if (label.isEmpty()) {
      return option.type(boolean.class).build();
    }
    option.paramLabel(label).type(String.class);
    return (choices.isEmpty() ? option : option.completionCandidates(choices)).build();
  }

  static double parseNumber(String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("it must be a number, such as 0.5");
    }
    return value;
  }

  /** So many numbers, with commas between them. */
  static double[] parseNumbers(String text, int count) {
    double[] values = Arrays.stream(text.split(",", -1)).mapToDouble(Decimals::parse).toArray();
    if (values.length != count || Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("it must be " + count + " numbers with commas between");
    }
    return values;
  }

  private static double parseFraction(String text) {
    double value = Decimals.parse(text);
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("it must be a number from 0 to 1");
    }
    return value;
  }

  private static int parseCount(String text) {
    double value = Decimals.parse(text);
    if (value < 1 || value != (int) value) {
      throw new IllegalArgumentException("it must be a whole number from 1");
    }
    return (int) value;
  }
}
