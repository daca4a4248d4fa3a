package inkspline.cli;

import inkspline.format.FileException;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand. */
interface Command {
  /** Declares its help, parameters and flags. */
  void describe(CommandSpec spec);

  /**
   * Does the work, and returns the exit status.
   *
   * @throws UsageException before anything is written
   */
  int run(Arguments arguments, Terminal terminal) throws FileException;
}
