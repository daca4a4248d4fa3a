package inkspline.app.files;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.SliderScale;
import inkspline.app.font.FontFields;
import inkspline.app.model.PageSize;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.app.toolpath.ToolpathFields;
import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.ExportOptions.Channels;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.ExportOptions.View;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.OutputFormat.Feature;
import inkspline.format.io.PictureOptions;
import inkspline.format.io.PictureOptions.Svg;
import inkspline.format.io.ToolpathOptions;
import inkspline.ink.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The options that matter to one format. Each is remembered, format by format. */
final class ExportForm {
  private static final int WARM_PAPER = 0xfffbf6e9;
  private static final double BESIDE_PREVIEW_PX = 330;
  private static final double PREVIEW_GAP_PX = 24;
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
  private final ExportFields fields;
  private final @Nullable PrintPreview preview;
  private ObservableValue<Boolean> invalid = new SimpleBooleanProperty(false);
  private @Nullable Choice<Svg> svg;

  /** {@code pageIndex} is that of the page in view. */
  ExportForm(OutputFormat format, Contents contents, int pageIndex, Settings settings) {
    this.settings = settings;
    fields = new ExportFields(settings, format.extension(), this::updatePreview);
    preview = format.kind() == OutputFormat.Kind.PRINT ? new PrintPreview(contents) : null;
    List<Page> allPages = contents.document().pages();
    if (format.kind() == OutputFormat.Kind.FONT) {
      font(new SimpleBooleanProperty(true));
      return;
    }
    if (allPages.size() > 1) {
      fields.choose(
          "pages",
          format.has(Feature.PAGES)
              ? List.of(Pages.ALL, Pages.CURRENT)
              : List.of(Pages.CURRENT, Pages.ALL),
          (options, pages) -> options.withPageIndex(pages == Pages.ALL ? null : pageIndex));
    }
    if (format.has(Feature.POINTS)) {
      fields.choose("points", List.of(Points.values()), ExportOptions::withPoints);
    }
    if (format.has(Feature.CHANNELS)) {
      fields.choose("channels", List.of(Channels.ALL, Channels.XY), ExportOptions::withChannels);
    }
    ObservableValue<Boolean> still = content(format);
    if (format.kind() == OutputFormat.Kind.PICTURE) {
      background(format, allPages.stream().anyMatch(page -> page.paperArgb() != null));
      fields.flag("trim", ExportOptions::withTrim);
    }
    if (format.kind() == OutputFormat.Kind.PRINT) {
      PrintFields.addTo(fields);
    } else {
      size(format, allPages.get(pageIndex));
    }
    if (format.kind() == OutputFormat.Kind.TOOLPATH) {
      toolpath();
    }
    if (format.has(Feature.REPLAY)) {
      speed().disableProperty().bind(still);
    }
    if (svg != null) {
      BooleanBinding isFont = svg.valueProperty().isEqualTo(Svg.FONT);
      for (Node row : fields.rows().getChildren()) {
        if (!row.equals(svg.getParent())) {
          Forms.shownWhen(isFont.not(), row);
        }
      }
      font(isFont);
    }
  }

  /** The form under a hint, if there is one, and beside any preview. Called once. */
  Region node(@Nullable Node hint) {
    VBox controls = hint == null ? fields.rows() : Forms.form(hint, fields.rows());
    if (preview == null) {
      return controls;
    }
    updatePreview();
    controls.setPrefWidth(BESIDE_PREVIEW_PX);
    HBox both = new HBox(PREVIEW_GAP_PX, controls, preview.node());
    both.setMinWidth(BESIDE_PREVIEW_PX + PREVIEW_GAP_PX + PrintPreview.WIDTH_PX);
    return both;
  }

  boolean isEmpty() {
    return fields.isEmpty();
  }

  /** Whether something that was typed cannot be used, so that there are no {@link #options}. */
  ObservableValue<Boolean> invalid() {
    return invalid;
  }

  ExportOptions options() {
    return fields.applyTo(ExportOptions.DEFAULT);
  }

  private void updatePreview() {
    if (preview != null) {
      preview.show(options());
    }
  }

  /**
   * Adds the choice of what is shown, if any, and returns whether the choice is a still picture.
   */
  private ObservableValue<Boolean> content(OutputFormat format) {
    if (format.has(Feature.SVG_KIND)) {
      svg = fields.choose("svg", List.of(Svg.values()), picture(PictureOptions::withSvg));
      return svg.valueProperty().isNotEqualTo(Svg.ANIMATED);
    }
    if (!format.views().isEmpty()) {
      return fields
          .choose("view", format.views(), ExportOptions::withView)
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
      paperSize(
          page,
          format.kind() == OutputFormat.Kind.TOOLPATH
              ? ToolpathOptions.DEFAULT_SIZE_MM
              : DEFAULT_SIZE_MM);
    } else if (format.has(Feature.PRINT_SIZE)) {
      PrintFields.addSizeTo(fields);
    } else if (format.has(Feature.PIXEL_SIZE) && format.has(Feature.REPLAY)) {
      pixels(ANIMATION_SIZE_PX, MAX_ANIMATION_SIZE_PX);
    } else if (format.has(Feature.PIXEL_SIZE)) {
      pixels(STILL_SIZE_PX, PictureOptions.MAX_SIZE_PX);
    }
  }

  /** The real size is the first choice each time, whatever was chosen for another document. */
  private void paperSize(Page page, double initialMm) {
    Node longerSide =
        fields.number(
            "mm", initialMm, SliderScale.logarithmic(1, 5000), picture(PictureOptions::withSizeMm));
    PageSize size = PageSize.of(page).orElse(null);
    if (size != null) {
      CheckBox real = Forms.check("export.real", true);
      real.textProperty().bind(Messages.SHELL.text("export.real.size", size.title()));
      fields.rows().getChildren().remove(longerSide);
      fields.add(
          real,
          real.selectedProperty(),
          picture((picture, on) -> on ? picture.withSizeMm(null) : picture));
      fields.rows().getChildren().add(longerSide);
      longerSide.disableProperty().bind(real.selectedProperty());
    }
  }

  /** A font is made of all pages. */
  private void font(ObservableValue<Boolean> isFont) {
    FontFields font = new FontFields(settings);
    fields.add(
        Forms.shownWhen(isFont, font.node()),
        isFont,
        (options, on) -> on ? options.withFont(font.options()).withPageIndex(null) : options);
  }

  private void toolpath() {
    fields.flag("trim", ExportOptions::withTrim);
    ToolpathFields machine = new ToolpathFields(settings);
    invalid = machine.invalid();
    fields.add(machine.node(), invalid, (options, bad) -> machine.applyTo(options));
  }

  private void pixels(int initial, int max) {
    fields.number(
        "px",
        initial,
        SliderScale.logarithmic(16, max),
        picture((picture, size) -> picture.withSizePx((int) Math.round(size))));
  }

  private Node speed() {
    return fields.number(
        "speed", 1, SliderScale.logarithmic(0.25, 8), picture(PictureOptions::withSpeed));
  }

  /** Coloured paper has a choice of its own: white, remembered from other ink, would hide chalk. */
  private void background(OutputFormat format, boolean coloured) {
    List<Background> backgrounds =
        new ArrayList<>(coloured ? List.of(Background.PAPER) : List.of());
    backgrounds.addAll(backgroundsOf(format));
    fields.choose(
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

  private static <T> BiFunction<ExportOptions, T, ExportOptions> picture(
      BiFunction<PictureOptions, T, PictureOptions> change) {
    return (options, value) -> options.withPicture(change.apply(options.picture(), value));
  }
}
