package inkspline.app.files;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.font.FontFields;
import inkspline.app.model.PageSize;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ExportOptions.Channels;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.ExportOptions.View;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.OutputFormat.Feature;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.PictureOptions.Svg;
import inkspline.ink.Page;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The options that matter to one format. Each is remembered, format by format. */
final class ExportForm {
  private static final int WARM_PAPER = 0xfffbf6e9;
  private static final double SEAL_BASE_MM = 4;
  private static final double DEFAULT_SIZE_MM = 150;
  private static final int STILL_SIZE_PX = 2000;
  private static final int ANIMATION_SIZE_PX = 600;
  private static final int MAX_ANIMATION_SIZE_PX = 2048;

  private enum Pages {
    CURRENT,
    ALL
  }

  private enum Background {
    /** Each page's own colour. */
    PAPER,
    WHITE,
    WARM,
    NONE
  }

  private final Settings settings;
  private final String extension;
  private final VBox form = Forms.form();
  private final List<UnaryOperator<ExportOptions>> changes = new ArrayList<>();
  private @Nullable Choice<Svg> svg;

  /** {@code pageIndex} is that of the page in view. */
  ExportForm(OutputFormat format, List<Page> allPages, int pageIndex, Settings settings) {
    this.settings = settings;
    extension = format.extension();
    if (format.kind() == OutputFormat.Kind.FONT) {
      font(new SimpleBooleanProperty(true));
      return;
    }
    if (allPages.size() > 1) {
      choose(
          "pages",
          format.has(Feature.PAGES)
              ? List.of(Pages.ALL, Pages.CURRENT)
              : List.of(Pages.CURRENT, Pages.ALL),
          (options, pages) -> options.withPageIndex(pages == Pages.ALL ? null : pageIndex));
    }
    if (format.has(Feature.POINTS)) {
      choose("points", List.of(Points.values()), ExportOptions::withPoints);
    }
    if (format.has(Feature.CHANNELS)) {
      choose("channels", List.of(Channels.ALL, Channels.XY), ExportOptions::withChannels);
    }
    ObservableValue<Boolean> still = content(format);
    if (format.kind() == OutputFormat.Kind.PICTURE) {
      background(format, allPages.stream().anyMatch(page -> page.paperArgb() != null));
      flag("trim", ExportOptions::withTrim);
    }
    size(format, allPages.get(pageIndex));
    if (format.kind() == OutputFormat.Kind.PRINT) {
      print();
    }
    if (format.has(Feature.REPLAY)) {
      speed().disableProperty().bind(still);
    }
    if (svg != null) {
      BooleanBinding isFont = svg.valueProperty().isEqualTo(Svg.FONT);
      for (Node row : form.getChildren()) {
        if (!row.equals(svg.getParent())) {
          Forms.shownWhen(isFont.not(), row);
        }
      }
      font(isFont);
    }
  }

  Node node() {
    return form;
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  ExportOptions options() {
    ExportOptions options = ExportOptions.DEFAULT;
    for (UnaryOperator<ExportOptions> change : changes) {
      options = change.apply(options);
    }
    return options;
  }

  /**
   * Adds the choice of what is shown, if any, and returns whether the choice is a still picture.
   */
  private ObservableValue<Boolean> content(OutputFormat format) {
    if (format.has(Feature.SVG_KIND)) {
      svg = choose("svg", List.of(Svg.values()), picture(PictureOptions::withSvg));
      return svg.valueProperty().isNotEqualTo(Svg.ANIMATED);
    }
    if (!format.views().isEmpty()) {
      return choose("view", format.views(), ExportOptions::withView)
          .valueProperty()
          .isEqualTo(View.SOLID);
    }
    return new SimpleBooleanProperty(false);
  }

  /** The default comes first: none for what is printed on paper, and white for pixels. */
  private static List<Background> backgroundsOf(OutputFormat format) {
    if (format.has(Feature.PAPER_SIZE)) {
      return List.of(Background.NONE, Background.WHITE, Background.WARM);
    }
    return format.has(Feature.TRANSPARENCY)
        ? List.of(Background.WHITE, Background.WARM, Background.NONE)
        : List.of(Background.WHITE, Background.WARM);
  }

  private void size(OutputFormat format, Page page) {
    if (format.has(Feature.PAPER_SIZE)) {
      paperSize(page);
    } else if (format.has(Feature.PRINT_SIZE)) {
      printSize();
    } else if (format.has(Feature.PIXEL_SIZE) && format.has(Feature.REPLAY)) {
      pixels(ANIMATION_SIZE_PX, MAX_ANIMATION_SIZE_PX);
    } else if (format.has(Feature.PIXEL_SIZE)) {
      pixels(STILL_SIZE_PX, PictureOptions.MAX_SIZE_PX);
    }
  }

  /** The real size is the first choice each time, whatever was chosen for another document. */
  private void paperSize(Page page) {
    Node longerSide =
        number(
            "mm",
            DEFAULT_SIZE_MM,
            SliderScale.logarithmic(1, 5000),
            picture(PictureOptions::withSizeMm));
    PageSize size = PageSize.of(page).orElse(null);
    if (size != null) {
      CheckBox real = Forms.check("export.real", true);
      real.textProperty().bind(Messages.SHELL.text("export.real.size", size.title()));
      form.getChildren().remove(longerSide);
      add(
          real,
          real.selectedProperty(),
          picture((picture, on) -> on ? picture.withSizeMm(null) : picture));
      form.getChildren().add(longerSide);
      longerSide.disableProperty().bind(real.selectedProperty());
    }
  }

  /** A font is made of all pages. */
  private void font(ObservableValue<Boolean> isFont) {
    FontFields fields = new FontFields(settings);
    add(
        Forms.shownWhen(isFont, fields.node()),
        isFont,
        (options, on) -> on ? options.withFont(fields.options()).withPageIndex(null) : options);
  }

  private void print() {
    NumberSlider base =
        number("base", 0, SliderScale.fromZero(2, 100), printing(PrintOptions::withBaseMm));
    Choice<Relief> relief =
        choose("relief", List.of(Relief.values()), printing(PrintOptions::withRelief));
    CheckBox mirrored = flag("mirrored", printing(PrintOptions::withMirrored));
    mirrored.setOnAction(
        event -> {
          // Loose, rounded strokes would stamp nothing.
          PrintOptions asked = options().print();
          if (asked.mirrored() && asked.baseMm() == 0 && asked.relief() == Relief.RAISED) {
            base.choose(SEAL_BASE_MM);
            relief.setValue(Relief.FLAT);
            settings.put(keyOf("relief"), Relief.FLAT);
          }
        });
  }

  private void printSize() {
    SliderScale sizes = SliderScale.logarithmic(PrintOptions.MIN_SIZE_MM, PrintOptions.MAX_SIZE_MM);
    number("mm", PrintOptions.DEFAULT.sizeMm(), sizes, printing(PrintOptions::withSizeMm));
  }

  private void pixels(int initial, int max) {
    number(
        "px",
        initial,
        SliderScale.logarithmic(16, max),
        picture((picture, size) -> picture.withSizePx((int) Math.round(size))));
  }

  private Node speed() {
    return number("speed", 1, SliderScale.logarithmic(0.25, 8), picture(PictureOptions::withSpeed));
  }

  /** Coloured paper has a choice of its own: white, remembered from other ink, would hide chalk. */
  private void background(OutputFormat format, boolean coloured) {
    List<Background> backgrounds =
        new ArrayList<>(coloured ? List.of(Background.PAPER) : List.of());
    backgrounds.addAll(backgroundsOf(format));
    choose(
        "ground",
        coloured ? "ground.coloured" : "ground",
        backgrounds,
        picture(
            (picture, background) ->
                picture.withBackgroundArgb(
                    switch (background) {
                      case PAPER -> null;
                      case WHITE -> 0xffffffff;
                      case WARM -> WARM_PAPER;
                      case NONE -> 0;
                    })));
  }

  /** The first of the choices is the default. */
  private <T extends Enum<T>> Choice<T> choose(
      String name, List<T> choices, BiFunction<ExportOptions, T, ExportOptions> change) {
    return choose(name, name, choices, change);
  }

  private <T extends Enum<T>> Choice<T> choose(
      String name,
      String setting,
      List<T> choices,
      BiFunction<ExportOptions, T, ExportOptions> change) {
    Choice<T> choice =
        Forms.choice("export." + name, choices, to -> settings.put(keyOf(setting), to));
    T remembered = settings.choice(keyOf(setting), choices.get(0));
    choice.setValue(choices.contains(remembered) ? remembered : choices.get(0));
    add(Forms.row("export." + name, choice), choice.valueProperty(), change);
    return choice;
  }

  private CheckBox flag(String name, BiFunction<ExportOptions, Boolean, ExportOptions> change) {
    CheckBox box = Forms.check("export." + name, false);
    settings.rememberFlag(keyOf(name), box.selectedProperty());
    add(box, box.selectedProperty(), change);
    return box;
  }

  private NumberSlider number(
      String name,
      double initial,
      SliderScale scale,
      BiFunction<ExportOptions, Double, ExportOptions> change) {
    DoubleProperty value = new SimpleDoubleProperty(initial);
    settings.rememberNumber(keyOf(name), value, scale.min(), scale.max());
    NumberSlider slider = Forms.slider("export." + name, scale, value::set);
    slider.setValue(value.get());
    add(slider, value.map(Number::doubleValue), change);
    return slider;
  }

  private <T> void add(
      Node row, ObservableValue<T> value, BiFunction<ExportOptions, T, ExportOptions> change) {
    form.getChildren().add(row);
    changes.add(options -> change.apply(options, value.getValue()));
  }

  private String keyOf(String name) {
    return "export." + extension + "." + name;
  }

  private static <T> BiFunction<ExportOptions, T, ExportOptions> picture(
      BiFunction<PictureOptions, T, PictureOptions> change) {
    return (options, value) -> options.withPicture(change.apply(options.picture(), value));
  }

  private static <T> BiFunction<ExportOptions, T, ExportOptions> printing(
      BiFunction<PrintOptions, T, PrintOptions> change) {
    return (options, value) -> options.withPrint(change.apply(options.print(), value));
  }
}
