package inkspline;

import inkspline.app.Studio;
import inkspline.cli.Cli;
import inkspline.cli.Terminal;

/** Runs a subcommand, or opens the window. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    boolean onWindows = System.getProperty("os.name", "").startsWith("Windows");
    String[] arguments = onWindows ? WindowsArguments.restored(args) : args;
    // A method reference would load the window's classes, and JavaFX with them, at once.
    System.exit(new Cli(Terminal.system(), file -> Studio.launch(file)).run(arguments));
  }
}
