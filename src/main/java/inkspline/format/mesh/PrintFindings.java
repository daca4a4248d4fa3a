package inkspline.format.mesh;

import static java.math.RoundingMode.DOWN;
import static java.math.RoundingMode.UP;

import inkspline.edit.compose.Inscription;
import inkspline.format.io.Export;
import inkspline.format.mesh.Finding.Kind;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Page;
import inkspline.solid.print.Print;
import inkspline.solid.print.Print.ThinStroke;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.SealOptions;
import inkspline.solid.seal.Seal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what would spoil a print, and words the remedy. */
final class PrintFindings {
  /** Four layers of 0.2 mm. In fewer, writing is a few steps that neither read nor stamp well. */
  private static final double SHALLOWEST_MM = 0.8;

  private static final double SUGGESTED_PLATE_MM = 2;
  private static final int GAPS_NAMED = 3;
  private static final String NOZZLE = mm(Print.THINNEST_MM);

  private final List<Finding> findings = new ArrayList<>();

  private PrintFindings() {}

  static List<Finding> of(Print print, Export export) {
    PrintFindings found = new PrintFindings();
    if (!print.thinStrokes().isEmpty()) {
      found.thin(print.thinStrokes(), export);
    }
    found.shallow(print.typicalReliefMm(), print.reliefMm());
    if (print.pieces() > 1) {
      found.add(
          Kind.LOOSE,
          "the print falls into "
              + print.pieces()
              + " loose pieces; join them with a plate (--base-mm "
              + Decimals.exact(SUGGESTED_PLATE_MM)
              + ")",
          print.pieces(),
          SUGGESTED_PLATE_MM);
    }
    return found.findings;
  }

  static List<Finding> of(Seal seal, Inscription inscription, PrintOptions options, int pages) {
    PrintFindings found = new PrintFindings();
    for (String text : inscription.undivided()) {
      found.add(
          Kind.UNDIVIDED,
          "the characters of "
              + Phrases.quoted(text)
              + " could not be told apart, and stay as written; give each a page of its own",
          text);
    }
    if (inscription.guessed() > 0) {
      found.add(
          Kind.GUESSED,
          "unlabelled writing was taken for "
              + inscription.guessed()
              + " characters; if that is wrong, label its page, or keep it as written"
              + " (--seal-layout rows)",
          inscription.guessed());
    }
    if (inscription.guessedWords()) {
      found.add(
          Kind.BROKEN,
          "unlabelled writing was broken into rows at its widest gaps; if that parts a word,"
              + " label its page, or keep it as written (--seal-layout rows)");
    }
    if (seal.crowded()) {
      found.crowded(pages, options.sizeMm());
    } else if (!seal.gaps().isEmpty()) {
      found.gaps(seal.gaps(), inscription.parts());
    }
    double reliefMm = options.reliefMmOr(PrintOptions.STAMP_RELIEF_MM);
    found.shallow(reliefMm, reliefMm);
    if (options.baseMm() > 0 && options.baseMm() < SealOptions.MIN_GRIP_MM) {
      found.add(
          Kind.GRIP,
          "the grip is " + mm(SealOptions.MIN_GRIP_MM) + " tall, the least that a seal has",
          SealOptions.MIN_GRIP_MM);
    }
    return found.findings;
  }

  private void thin(List<ThinStroke> thin, Export export) {
    ThinStroke thinnest =
        thin.stream().min(Comparator.comparingDouble(ThinStroke::widthMm)).orElseThrow();
    double width = twoDigits(thinnest.widthMm(), DOWN);
    String narrows = name(thinnest.index(), export) + " narrows to " + mm(width);
    String note =
        thin.size() == 1
            ? narrows + ", thinner than " + NOZZLE + ", and may not print; use wider ink"
            : thin.size()
                + " strokes are thinner than "
                + NOZZLE
                + " in places and may not print ("
                + narrows
                + "); use wider ink";
    double enough = export.options().print().sizeMm() * Print.THINNEST_MM / thinnest.widthMm();
    if (enough <= PrintOptions.MAX_SIZE_MM) {
      double size = twoDigits(enough, UP);
      add(Kind.THIN, note + ", or a size of " + mm(size), thin.size(), width, size);
    } else {
      add(Kind.HAIRLINE, note, thin.size(), width);
    }
    long tooFine = thin.stream().filter(ThinStroke::tooFine).count();
    if (tooFine > 0) {
      add(
          Kind.MISSING,
          tooFine + " of the strokes may be missing: they are too fine beside the whole print",
          tooFine);
    }
  }

  private void shallow(double typicalMm, double greatestMm) {
    if (typicalMm >= SHALLOWEST_MM) {
      return;
    }
    double enough = typicalMm > 0 ? PrintOptions.STAMP_RELIEF_MM * (greatestMm / typicalMm) : 1;
    double remedy = twoDigits(Math.min(PrintOptions.MAX_RELIEF_MM, enough), UP);
    double relief = twoDigits(typicalMm, DOWN);
    add(
        Kind.SHALLOW,
        "the writing has only "
            + mm(relief)
            + " of relief, under four layers of 0.2 mm; deepen it (--relief-mm "
            + Decimals.exact(remedy)
            + ")",
        relief,
        remedy);
  }

  private void crowded(int pages, double sizeMm) {
    add(
        Kind.CROWDED,
        ("there is far too much writing for a seal of " + mm(sizeMm) + ", and it runs together; ")
            + (pages > 1 ? "choose one of the " + pages + " pages (--page)" : "use less of it")
            + ", or a larger size (--size-mm)",
        pages,
        sizeMm);
  }

  /** Gaps that would have the same name are counted under it, so that the figures add up. */
  private void gaps(List<Seal.Gap> gaps, List<Page> characters) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    gaps.forEach(gap -> counts.merge(name(gap, characters), 1, Integer::sum));
    List<String> places = new ArrayList<>();
    int more = gaps.size();
    for (Map.Entry<String, Integer> place : counts.entrySet().stream().limit(GAPS_NAMED).toList()) {
      places.add((place.getValue() > 1 ? place.getValue() + " " : "") + place.getKey());
      more -= place.getValue();
    }
    add(
        Kind.GAPS,
        Phrases.count(gaps.size(), "gap")
            + " narrower than "
            + NOZZLE
            + " will close: "
            + String.join(", ", places)
            + (more > 0 ? " and " + more + " more" : "")
            + "; use a larger size, or write more openly",
        gaps.size());
  }

  private void add(Kind kind, String note, Object... figures) {
    findings.add(new Finding(kind, note, List.of(figures)));
  }

  private static String name(Seal.Gap gap, List<Page> characters) {
    List<Integer> strokes = gap.strokes();
    String where =
        strokes.size() == 1
            ? "within stroke " + (strokes.get(0) + 1)
            : "between strokes " + (strokes.get(0) + 1) + " and " + (strokes.get(1) + 1);
    if (characters.size() == 1) {
      return where + " at " + mm(Math.rint(gap.place().x())) + " from the left";
    }
    String label = characters.get(gap.character()).label();
    return where + " of " + (label.isEmpty() ? "character " + (gap.character() + 1) : label);
  }

  private static String name(int index, Export export) {
    if (!export.contents().surfaces().isEmpty()) {
      return "surface " + (index + 1);
    }
    List<Page> pages = export.contents().document().pages();
    int page = 0;
    int stroke = index;
    while (stroke >= pages.get(page).strokes().size()) {
      stroke -= pages.get(page++).strokes().size();
    }
    return "stroke " + (stroke + 1) + (pages.size() > 1 ? " of page " + (page + 1) : "");
  }

  private static String mm(double value) {
    return Decimals.exact(value) + " mm";
  }

  private static double twoDigits(double value, RoundingMode rounding) {
    return BigDecimal.valueOf(value).round(new MathContext(2, rounding)).doubleValue();
  }
}
