package inkspline.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import inkspline.format.FileException;
import inkspline.format.Opened;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.practice.model.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command that holds each page with ink against the models, and reports as text or JSON. */
abstract class PageReportCommand implements Command {
  private static final Flag<Boolean> JSON = Flag.toggle("--json", "As JSON.");

  /** What is said of one page, in both forms. */
  record Entry(String text, JsonObject json) {}

  /** Declares the synopsis, the description and the examples. */
  abstract void explain(UsageMessageSpec usage);

  abstract Function<Page, Entry> reporter(Models models);

  @Override
  public void describe(CommandSpec spec) {
    explain(spec.usageMessage());
    Arguments.addPaths(spec);
    spec.addOption(ModelsFlag.MODELS.spec());
    spec.addOption(JSON.spec());
    ImportFlags.addTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    Path file = arguments.paths("FILE").get(0);
    Opened opened = new Input(arguments, terminal).open(file);
    Function<Page, Entry> reporter = reporter(ModelsFlag.load(arguments, ""));
    List<Page> pages = opened.document().pages();
    Progress progress = terminal.progress("Matching");
    JsonArray entries = new JsonArray();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      progress.report((double) i / pages.size());
      if (!pages.get(i).strokes().isEmpty()) {
        Entry entry = reporter.apply(pages.get(i));
        JsonObject numbered = new JsonObject();
        numbered.addProperty("page", i + 1);
        numbered.asMap().putAll(entry.json().asMap());
        entries.add(numbered);
        lines.add("page " + (i + 1) + ": " + entry.text());
      }
    }
    terminal.clearStatus();
    terminal.notes(file, opened.notes());
    if (arguments.has(JSON)) {
      JsonObject report = new JsonObject();
      report.add("pages", entries);
      terminal.out().println(report);
    } else if (lines.isEmpty()) {
      terminal.out().println("no page has ink");
    } else {
      lines.forEach(terminal.out()::println);
    }
    return Cli.OK;
  }
}
