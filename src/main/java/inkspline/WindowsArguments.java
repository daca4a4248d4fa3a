package inkspline;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Restores the characters that Windows launchers lose. Both jpackage's and java.exe pass arguments
 * through the ANSI code page, where 永.ink may become ?.ink, and ł.ink l.ink. The process still has
 * its command line in UTF-16.
 */
final class WindowsArguments {
  private static final int FIRST_NON_ASCII = 0x80;

  private WindowsArguments() {}

  static String[] restored(String[] given) {
    return restored(given, WindowsArguments::commandLine);
  }

  /** The arguments as given, unless the command line ends in words that they could stem from. */
  static String[] restored(String[] given, Supplier<String[]> commandLine) {
    if (!mayBeDamaged(given)) {
      return given;
    }
    String[] all;
    try {
      all = commandLine.get();
    } catch (RuntimeException | LinkageError noNativeCode) {
      return given;
    }
    if (all.length <= given.length) {
      return given;
    }
    String[] typed = Arrays.copyOfRange(all, all.length - given.length, all.length);
    for (int i = 0; i < given.length; i++) {
      if (!couldBecome(typed[i], given[i])) {
        return given;
      }
    }
    return typed;
  }

  /** Spares most starts the loading of native code. A double click gives one argument. */
  private static boolean mayBeDamaged(String[] given) {
    return String.join("", given).chars().anyMatch(c -> c == '?' || c >= FIRST_NON_ASCII)
        || (given.length == 1 && given[0].contains(".") && !new File(given[0]).exists());
  }

  /** A code page keeps ASCII, and may make anything of the rest. */
  private static boolean couldBecome(String typed, String given) {
    return given.matches(
        Arrays.stream(typed.split("\\P{ASCII}+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".+")));
  }

  private static String[] commandLine() {
    NativeLibrary kernel = NativeLibrary.getInstance("kernel32");
    Pointer line = kernel.getFunction("GetCommandLineW").invokePointer(new Object[0]);
    int[] count = new int[1];
    Pointer words =
        NativeLibrary.getInstance("shell32")
            .getFunction("CommandLineToArgvW")
            .invokePointer(new Object[] {line, count});
    try {
      return words.getWideStringArray(0, count[0]);
    } finally {
      kernel.getFunction("LocalFree").invokePointer(new Object[] {words});
    }
  }
}
