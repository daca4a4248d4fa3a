package inkspline.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints the script that makes Tab complete commands, flags and their values. */
final class CompletionCommand implements Command {
  private final Supplier<CommandLine> everyCommand;

  CompletionCommand(Supplier<CommandLine> everyCommand) {
    this.everyCommand = everyCommand;
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis("inkspline completion")
        .description("Print a completion script for Bash and Zsh.")
        .footer("  source <(inkspline completion)");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    terminal.out().print(AutoComplete.bash("inkspline", everyCommand.get()));
    return Cli.OK;
  }
}
