package inkspline.app.files;

import inkspline.app.controls.Choice;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.format.io.ExportOptions;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import inkspline.solid.print.SealOptions;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.scene.control.CheckBox;

/** The export form's controls for {@link PrintOptions}. A seal remembers settings of its own. */
final class PrintFields {
  private static final double STAMP_BASE_MM = 4;

  // The ends of the sliders; the command line goes further.
  private static final double MAX_BASE_MM = 100;
  private static final double MAX_RELIEF_MM = 100;
  private static final double MAX_SEAL_RELIEF_MM = 5;

  /** Up to here a slider from zero is about even. */
  private static final double KNEE_MM = 2;

  private enum Make {
    PRINT,
    SQUARE,
    ROUND
  }

  private PrintFields() {}

  /** Adds all that a printer's formats take. */
  static void addTo(ExportFields fields) {
    Choice<Make> make = fields.choose("make", List.of(Make.values()), printing(PrintFields::made));
    plain(fields.section(make.valueProperty().isEqualTo(Make.PRINT)));
    seal(fields.section(make.valueProperty().isNotEqualTo(Make.PRINT)));
  }

  /** Adds the size alone, which is all that a modeller's formats take. */
  static void addSizeTo(ExportFields fields) {
    SliderScale sizes = SliderScale.logarithmic(PrintOptions.MIN_SIZE_MM, PrintOptions.MAX_SIZE_MM);
    fields.number("mm", PrintOptions.DEFAULT.sizeMm(), sizes, printing(PrintOptions::withSizeMm));
  }

  private static PrintOptions made(PrintOptions plain, Make make) {
    return switch (make) {
      case PRINT -> plain;
      case SQUARE -> PrintOptions.of(SealOptions.of(SealOptions.Shape.SQUARE));
      case ROUND -> PrintOptions.of(SealOptions.of(SealOptions.Shape.ROUND));
    };
  }

  private static void plain(ExportFields fields) {
    addSizeTo(fields);
    NumberSlider base =
        fields.number(
            "base",
            0,
            SliderScale.fromZero(KNEE_MM, MAX_BASE_MM),
            printing(PrintOptions::withBaseMm));
    Choice<Relief> relief =
        fields.choose("relief", List.of(Relief.values()), printing(PrintOptions::withRelief));
    fields
        .number(
            "depth",
            0,
            SliderScale.fromZero(KNEE_MM, MAX_RELIEF_MM),
            printing(
                (print, mm) -> print.withReliefMm(mm < PrintOptions.MIN_RELIEF_MM ? null : mm)))
        .setRounding(mm -> mm == 0 ? 0 : Math.max(PrintOptions.MIN_RELIEF_MM, mm));
    CheckBox mirrored = fields.flag("mirrored", printing(PrintOptions::withMirrored));
    mirrored.setOnAction(
        event -> {
          // Loose, rounded strokes would stamp nothing.
          PrintOptions asked = fields.applyTo(ExportOptions.DEFAULT).print();
          if (asked.mirrored() && asked.baseMm() == 0 && asked.relief() == Relief.RAISED) {
            base.choose(STAMP_BASE_MM);
            relief.setValue(Relief.FLAT);
            fields.remember("relief", Relief.FLAT);
          }
        });
  }

  private static void seal(ExportFields fields) {
    fields.choose(
        "seal.cut", List.of(Relief.RAISED, Relief.ENGRAVED), printing(PrintOptions::withRelief));
    fields.choose(
        "seal.layout",
        List.of(SealOptions.Layout.values()),
        printing(
            (print, layout) ->
                print.withSeal(
                    new SealOptions(Objects.requireNonNull(print.seal()).shape(), layout))));
    fields.number(
        "seal.mm",
        SealOptions.DEFAULT_SIZE_MM,
        SliderScale.logarithmic(SealOptions.MIN_SIZE_MM, SealOptions.MAX_SIZE_MM),
        printing(PrintOptions::withSizeMm));
    fields.number(
        "seal.depth",
        PrintOptions.STAMP_RELIEF_MM,
        SliderScale.logarithmic(PrintOptions.MIN_RELIEF_MM, MAX_SEAL_RELIEF_MM),
        printing(PrintOptions::withReliefMm));
    fields.number(
        "seal.grip",
        SealOptions.DEFAULT_GRIP_MM,
        SliderScale.logarithmic(SealOptions.MIN_GRIP_MM, MAX_BASE_MM),
        printing(PrintOptions::withBaseMm));
  }

  private static <T> BiFunction<ExportOptions, T, ExportOptions> printing(
      BiFunction<PrintOptions, T, PrintOptions> change) {
    return (options, value) -> options.withPrint(change.apply(options.print(), value));
  }
}
