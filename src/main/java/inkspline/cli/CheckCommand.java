package inkspline.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import inkspline.format.FileException;
import inkspline.ink.Page;
import inkspline.practice.Checker;
import inkspline.practice.Fault;
import inkspline.practice.Verdict;
import inkspline.practice.model.Models;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Model.UsageMessageSpec;

/** {@code check}: what is wrong with each labelled character, and its score. */
final class CheckCommand extends PageReportCommand {
  @Override
  void explain(UsageMessageSpec usage) {
    usage
        .customSynopsis("inkspline check FILE [--models chinese|japanese|FILE] [--json]")
        .description(
            "Check each page's character against the model of its label.",
            "Names each fault by stroke, and scores shape and balance out of 100.",
            "The exit status is 0 whatever the verdict.")
        .footer(
            "  inkspline check homework.ink",
            "  inkspline check homework.ink --models teacher.ink --json");
  }

  @Override
  Function<Page, Entry> reporter(Models models) {
    return page -> {
      Verdict verdict = Checker.check(page, models);
      return new Entry(text(page.label(), verdict), json(page.label(), verdict));
    };
  }

  private static String text(String label, Verdict verdict) {
    StringBuilder text =
        new StringBuilder(label.isBlank() ? "" : FileException.oneLine(label) + " ");
    if (verdict.model() == null) {
      text.append("not checked");
    } else {
      text.append(verdict.isCorrect() ? "correct" : "wrong");
      text.append(
          ", score %s (shape %s, balance %s)"
              .formatted(verdict.score(), verdict.shape(), verdict.balance()));
    }
    verdict.faults().forEach(f -> text.append(System.lineSeparator() + "  " + f.message()));
    return text.toString();
  }

  private static JsonObject json(String label, Verdict verdict) {
    JsonArray faults = new JsonArray();
    for (Fault fault : verdict.faults()) {
      JsonObject json = new JsonObject();
      json.addProperty("kind", fault.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
      json.addProperty("stroke", fault.stroke());
      json.addProperty("modelStroke", fault.modelStroke());
      json.addProperty("message", fault.message());
      faults.add(json);
    }
    JsonObject json = new JsonObject();
    json.addProperty("label", label);
    json.addProperty("correct", verdict.isCorrect());
    json.addProperty("score", verdict.score());
    json.addProperty("shape", verdict.shape());
    json.addProperty("balance", verdict.balance());
    json.add("faults", faults);
    return json;
  }
}
