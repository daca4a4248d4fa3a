package inkspline.cli;

import inkspline.fit.DocumentFitter;
import inkspline.format.FileException;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.practice.Checker;
import inkspline.practice.Neatener;
import inkspline.practice.Verdict;
import inkspline.practice.match.Match;
import inkspline.practice.model.Models;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code --neaten}: draws each labelled character towards its model. */
final class NeatenFlags {
  private static final Flag<Double> NEATEN =
      Flag.fraction("--neaten", "Draw each labelled character this far to its model, from 0 to 1.");
  private static final int PAGES_NAMED = 10;

  private final double amount;
  private final @Nullable Models models;

  NeatenFlags(Arguments arguments) throws FileException {
    if (arguments.has(ModelsFlag.MODELS) && !arguments.has(NEATEN)) {
      throw new UsageException("--models goes with --neaten");
    }
    amount = Objects.requireNonNullElse(arguments.get(NEATEN), 0.0);
    models = amount > 0 ? ModelsFlag.load(arguments, "") : null;
  }

  static void addTo(CommandSpec command) {
    Flag.addGroup(command, "Neatening", List.of(NEATEN, ModelsFlag.MODELS));
  }

  /** Fits the document and neatens it. A note names the pages that stay as they were. */
  Document applyTo(Document document, List<String> notes, Progress progress) {
    if (models == null) {
      return document;
    }
    Document fitted = DocumentFitter.fit(document, DocumentFitter.settingsFor(document), progress);
    List<Page> pages = new ArrayList<>();
    Map<String, List<String>> leftByReason = new LinkedHashMap<>();
    for (Page page : fitted.pages()) {
      Verdict verdict = Checker.check(page, models);
      Match match = verdict.match();
      pages.add(match == null ? page : Neatener.neaten(page, match, amount));
      if (match == null && !page.strokes().isEmpty()) {
        leftByReason
            .computeIfAbsent(verdict.faults().get(0).message(), reason -> new ArrayList<>())
            .add(String.valueOf(pages.size()));
      }
    }
    leftByReason.forEach(
        (reason, left) -> notes.add("not neatened: " + named(left) + ": " + reason));
    return fitted.withPages(pages);
  }

  private static String named(List<String> pages) {
    return (pages.size() == 1 ? "page " : "pages ") + Phrases.firstOf(pages, PAGES_NAMED);
  }
}
