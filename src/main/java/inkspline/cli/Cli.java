package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.Formats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Sends a command line to its subcommand or to the window, and turns any failure into one line. */
public final class Cli {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private static final int HELP_WIDTH = 100;

  /** Opens the window, and returns when it has closed. */
  @FunctionalInterface
  public interface Window {
    void open(@Nullable Path file);
  }

  private final Terminal terminal;
  private final Window window;
  private final Map<String, Command> commands = new LinkedHashMap<>();

  public Cli(Terminal terminal, Window window) {
    this.terminal = terminal;
    this.window = window;
    commands.put("convert", new ConvertCommand());
    commands.put("info", new InfoCommand());
    commands.put("trace", new TraceCommand());
    commands.put("lift", new LiftCommand());
    commands.put("compose", new ComposeCommand());
    commands.put("recognise", new RecogniseCommand());
    commands.put("check", new CheckCommand());
    commands.put("worksheet", new WorksheetCommand());
    commands.put("completion", new CompletionCommand(this::everyCommand));
  }

  /** Returns the exit status: 0, 1 for bad input or a failed write, 2 for bad usage. */
  public int run(String... args) {
    String first = args.length == 0 ? "" : args[0];
    try {
      int status = dispatch(first, args);
      if (terminal.out().checkError()) {
        terminal.tell("standard output could not be written");
        return FAILED;
      }
      return status;
    } catch (UsageException | ParameterException e) {
      String command = commands.containsKey(first) ? first + " " : "";
      terminal.tell(e.getMessage() + " (see inkspline " + command + "--help)");
      return BAD_USAGE;
    } catch (FileException e) {
      terminal.tell(String.valueOf(e.getMessage()));
      return FAILED;
    } catch (RuntimeException | VirtualMachineError e) {
      terminal.tell("internal error: " + e);
      return FAILED;
    } finally {
      terminal.clearStatus();
      terminal.out().flush();
    }
  }

  private int dispatch(String first, String[] args) throws FileException {
    if (first.equals("help")) {
      return args.length > 1 && commands.containsKey(args[1])
          ? dispatch(args[1], new String[] {args[1], "--help"})
          : dispatch("--help", new String[] {"--help"});
    }
    Command command = commands.get(first);
    if (command == null && !first.startsWith("-")) {
      return openWindow(List.of(args));
    }
    // Only the command that was named is built: the others would cost start-up time.
    CommandLine line = command != null ? lineFor(List.of(first)) : everyCommand();
    ParseResult parsed = line.parseArgs(args);
    ParseResult own = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (own.isUsageHelpRequested()) {
      own.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
      return OK;
    } else if (own.isVersionHelpRequested()) {
      String version = Cli.class.getPackage().getImplementationVersion();
      terminal.out().println("inkspline " + (version != null ? version : "(not packaged)"));
      return OK;
    }
    return command != null
        ? command.run(new Arguments(own), terminal)
        : openWindow(own.matchedPositionalValue(0, List.of()));
  }

  private int openWindow(List<String> names) throws FileException {
    if (names.size() > 1) {
      throw new UsageException(names.get(0) + " is not a command, and the window opens one file");
    }
    Path file = names.isEmpty() ? null : Arguments.path(names.get(0));
    if (file != null && !Files.exists(file) && !Formats.extensionOf(file).equals("ink")) {
      throw new FileException(file, "no such file or command; a new document's name ends in .ink");
    }
    try {
      window.open(file);
      return OK;
    } catch (UnsupportedOperationException | LinkageError e) {
      terminal.tell(
          "the window cannot open ("
              + e.getMessage()
              + "); the commands need no display, see inkspline --help");
      return FAILED;
    }
  }

  private CommandLine everyCommand() {
    return lineFor(List.copyOf(commands.keySet()));
  }

  private CommandLine lineFor(List<String> names) {
    // Spares picocli loading java.sql and java.time for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
    CommandSpec root = specWithHelp("inkspline");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    Arguments.addPaths(root);
    root.usageMessage()
        .customSynopsis("inkspline [FILE]", "       inkspline COMMAND ...")
        .description(
            "A handwriting studio: pen strokes to spline knots, tiny files and solids.",
            "Without a command it opens the window. A FILE.ink that does not exist is a new one.")
        .commandListHeading("%nCommands (each has its own --help):%n")
        .footer(
            "  inkspline practice.ink                   write in the window; Ctrl+S saves there",
            "  inkspline convert notes.xopp notes.knots compress a notebook",
            "  inkspline convert yong.ink yong.stl      make a solid to print",
            "  inkspline info notes.knots               see what a file holds",
            "",
            "Exit status: 0 on success, 1 for bad input or a failed write, 2 for bad usage.");
    for (Map.Entry<String, Command> command : commands.entrySet()) {
      if (names.contains(command.getKey())) {
        CommandSpec spec = specWithHelp(command.getKey());
        command.getValue().describe(spec);
        root.addSubcommand(command.getKey(), spec);
      }
    }
    return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static CommandSpec specWithHelp(String name) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(27)
        .sortOptions(false)
        .descriptionHeading("%n")
        .optionListHeading("%n")
        .footerHeading("%nExamples:%n");
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }
}
