package inkspline.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import inkspline.format.FileException;
import inkspline.ink.Page;
import inkspline.practice.Recogniser;
import inkspline.practice.model.Models;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.UsageMessageSpec;

/** {@code recognise}: the characters that each page looks like. */
final class RecogniseCommand extends PageReportCommand {
  @Override
  void explain(UsageMessageSpec usage) {
    usage
        .customSynopsis("inkspline recognise FILE [--models chinese|japanese|FILE] [--json]")
        .description(
            "Say which character each page holds, the likeliest first.",
            "The order and direction of the strokes do not matter.")
        .footer(
            "  inkspline recognise unknown.ink",
            "  inkspline recognise kanji.csv --models japanese --json");
  }

  @Override
  Function<Page, Entry> reporter(Models models) {
    Recogniser recogniser = new Recogniser(models);
    return page -> {
      List<String> candidates = recogniser.candidates(page);
      JsonArray array = new JsonArray();
      candidates.forEach(array::add);
      JsonObject json = new JsonObject();
      json.add("candidates", array);
      return new Entry(
          candidates.isEmpty()
              ? "too many strokes for one character"
              : FileException.oneLine(String.join(" ", candidates)),
          json);
    };
  }
}
