package inkspline.app.brushes;

import inkspline.app.model.Workspace;
import inkspline.app.settings.Settings;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Box;
import inkspline.ink.Limits;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * The brush that new strokes get. Its width is given for a new page, and scaled for pages in other
 * units, so it looks the same on any page. A change also restyles the selected strokes.
 */
public final class ActiveBrush {
  static final double MIN_WIDTH = 0.5;
  static final double MAX_WIDTH = 120;
  static final double MAX_NIB_DEGREES = 180;

  private final Workspace workspace;
  private final Settings settings;
  private final SimpleObjectProperty<Style> brush;
  private final SimpleObjectProperty<String> presetName;

  /** The current page's units for one of a new page's. */
  private double unit = 1;

  public ActiveBrush(Workspace workspace, Settings settings) {
    this.workspace = workspace;
    this.settings = settings;
    brush = new SimpleObjectProperty<>(remembered());
    presetName = new SimpleObjectProperty<>(settings.get("brush.preset", "brush"));
    workspace.turnsProperty().addListener((property, old, turns) -> updateUnit());
    updateUnit();
  }

  ReadOnlyObjectProperty<Style> styleProperty() {
    return brush;
  }

  /** The preset that the brush began as. */
  ReadOnlyObjectProperty<String> presetNameProperty() {
    return presetName;
  }

  void rename(String name) {
    presetName.set(name);
    settings.put("brush.preset", name);
  }

  void select(String name, Style style) {
    rename(name);
    change("preset", old -> style);
  }

  /** Takes up a built-in preset. No stroke changes. */
  public void usePreset(String name) {
    rename(name);
    use(BrushPresets.builtIn(name).style());
  }

  /** As {@link #usePreset(String)}, at another width on the slider's scale. */
  public void usePreset(String name, double width) {
    rename(name);
    use(BrushPresets.builtIn(name).style().withWidth(width));
  }

  /** Changes the ink's colour, and no stroke's. */
  public void replaceInk(int argb) {
    use(brush.get().withArgb(argb));
  }

  /** Changes the brush and, in the same respect only, the selection. */
  void change(String what, UnaryOperator<Style> change) {
    use(change.apply(brush.get()));
    List<Integer> selection = workspace.selection();
    if (!selection.isEmpty()) {
      int index = workspace.pageIndex();
      workspace.adjust(
          what + selection.hashCode(),
          old -> old.withPage(index, restyled(old.pages().get(index), selection, change)));
    }
  }

  private void use(Style style) {
    brush.set(style);
    remember(style);
    workspace.options().style().set(scaled(style, unit));
  }

  private Page restyled(Page page, List<Integer> selection, UnaryOperator<Style> change) {
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    for (int index : selection) {
      Style own = strokes.get(index).style();
      Style nominal = scaled(own, 1 / unit);
      Style changed = change.apply(nominal);
      boolean sameWidth = changed.width() == nominal.width();
      Style style = sameWidth ? changed.withWidth(own.width()) : scaled(changed, unit);
      strokes.set(index, strokes.get(index).withStyle(style));
    }
    return page.withStrokes(strokes);
  }

  private void updateUnit() {
    Box sheet = workspace.page().sheet();
    // A sheet's shorter side, so that one of several squares in a row has the usual unit.
    double side =
        sheet == null
            ? workspace.page().frame().longerSide()
            : Math.min(sheet.width(), sheet.height());
    unit = side / Page.DEFAULT_SHEET.width();
    workspace.options().style().set(scaled(brush.get(), unit));
  }

  private static Style scaled(Style style, double by) {
    return style.withWidth(Math.max(1e-12, Math.min(Limits.COORDINATE, style.width() * by)));
  }

  private Style remembered() {
    Style usual = BrushPresets.builtIn("brush").style();
    return usual
        .withTip(settings.choice("brush.tip", usual.tip()))
        .withArgb(
            (int) settings.number("brush.argb", usual.argb(), Integer.MIN_VALUE, Integer.MAX_VALUE))
        .withWidth(settings.number("brush.width", usual.width(), MIN_WIDTH, MAX_WIDTH))
        .withThinning(settings.number("brush.thinning", usual.thinning(), 0, 1))
        .withPressureGamma(settings.number("brush.gamma", usual.pressureGamma(), 0.1, 10))
        .withTaper(settings.number("brush.taper", usual.taper(), 0, 1))
        .withInkLoad(settings.number("brush.load", usual.inkLoad(), 0, 1))
        .withNib(
            new Nib(
                settings.number("brush.nibAngle", usual.nib().angleDegrees(), 0, MAX_NIB_DEGREES),
                settings.flag("brush.nibFollowsPen", usual.nib().followsPen())));
  }

  private void remember(Style style) {
    settings.put("brush.tip", style.tip());
    settings.put("brush.argb", style.argb());
    settings.put("brush.width", style.width());
    settings.put("brush.thinning", style.thinning());
    settings.put("brush.gamma", style.pressureGamma());
    settings.put("brush.taper", style.taper());
    settings.put("brush.load", style.inkLoad());
    settings.put("brush.nibAngle", style.nib().angleDegrees());
    settings.put("brush.nibFollowsPen", style.nib().followsPen());
  }
}
