package inkspline.app;

import inkspline.app.actions.Action;
import inkspline.app.actions.Actions;
import inkspline.app.controls.Icon;
import inkspline.app.model.Options;
import inkspline.app.model.Overlay;
import inkspline.app.model.Theme;
import inkspline.app.model.Tool;
import inkspline.app.settings.Settings;
import inkspline.app.text.Language;
import inkspline.app.text.Messages;
import javafx.collections.ObservableSet;

/** The actions that set the writer's options, and the remembering of those. */
final class OptionActions {
  private OptionActions() {}

  static void declare(Actions actions, Options options, Settings settings) {
    actions.addChoice("tool", options.tool(), Tool.PEN).icon(Icon.PEN).keys("P");
    actions.addChoice("tool", options.tool(), Tool.ERASER).icon(Icon.ERASER).keys("E");
    actions.addChoice("tool", options.tool(), Tool.SPLITTER).icon(Icon.SPLITTER).keys("X");
    actions.addChoice("tool", options.tool(), Tool.SELECT).icon(Icon.SELECT).keys("S");
    actions.addChoice("tool", options.tool(), Tool.KNOTS).icon(Icon.KNOTS).keys("K");

    ObservableSet<Overlay> overlays = options.overlays();
    overlay(actions, overlays, Overlay.SAMPLES).keys("1");
    overlay(actions, overlays, Overlay.KNOTS).keys("2");
    overlay(actions, overlays, Overlay.RECONSTRUCTION).keys("3");
    overlay(actions, overlays, Overlay.STROKE_NUMBERS).keys("4").icon(Icon.NUMBERS);
    overlay(actions, overlays, Overlay.FIVE_POINTS);
    overlay(actions, overlays, Overlay.HIDE_INK);

    for (Theme theme : Theme.values()) {
      actions.addChoice("theme", options.theme(), theme);
    }
    for (Language language : Language.values()) {
      Runnable choose =
          () -> {
            Messages.language().set(language);
            settings.put("language", language);
          };
      actions
          .add(Messages.key("language", language), choose)
          .selectedWhen(() -> Messages.language().get() == language, Messages.language());
    }
    settings.rememberNumber("steadiness", options.steadiness(), 0, 1);
    settings.rememberFlag("replay.skip", options.skipLongPauses());
    settings.rememberNumber(
        "interval", options.samplingIntervalMs(), Options.MIN_INTERVAL_MS, Options.MAX_INTERVAL_MS);
  }

  private static Action overlay(Actions actions, ObservableSet<Overlay> shown, Overlay overlay) {
    Runnable flip =
        () -> {
          if (!shown.remove(overlay)) {
            shown.add(overlay);
          }
        };
    return actions
        .add(Messages.key("overlay", overlay), flip)
        .selectedWhen(() -> shown.contains(overlay), shown);
  }
}
