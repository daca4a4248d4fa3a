package inkspline.app.files;

import inkspline.app.actions.Actions;
import inkspline.app.settings.RecentFiles;
import inkspline.app.text.Messages;
import inkspline.format.SampleInk;
import inkspline.format.io.Contents;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Declares the {@code file} actions, and lays them out with the recent files and the samples. */
public final class FileMenu {
  private static final List<String> SURFACE_SAMPLES = List.of("he.sms", "qu.sms");

  private final Actions actions;
  private final Opener opener;
  private final Exporter exporter;
  private final RecentFiles recent;

  public FileMenu(
      WindowContext context,
      Actions actions,
      OpenDocument current,
      Opener opener,
      Exporter exporter) {
    this.actions = actions;
    this.opener = opener;
    this.exporter = exporter;
    recent = new RecentFiles(context.settings());

    actions
        .add("file.open", () -> opener.pick("open.title").ifPresent(opener::open))
        .keys("Shortcut+O");
    actions.add("file.table", () -> opener.pick("open.title").ifPresent(opener::openTable));
    actions
        .add("file.import", () -> opener.pick("import.title").ifPresent(opener::importPages))
        .keys("Shortcut+I");
    actions.add("file.save", () -> current.save(() -> {})).keys("Shortcut+S");
    actions.add("file.saveAs", () -> current.saveAs(() -> {})).keys("Shortcut+Shift+S");
    actions.add("file.export", exporter::repeatLast).keys("Shortcut+E");
    actions.add("file.forget", recent::clear);
  }

  /** The menu's items as of now. */
  public List<MenuItem> items() {
    Menu exports = Actions.menu("export");
    exports.getItems().setAll(exporter.items());
    exports.getItems().addAll(actions.items("- file.export"));
    List<MenuItem> items = actions.items("window.new - file.open");
    items.add(0, actions.menu("new", "template.* - file.new"));
    items.add(recentMenu());
    items.add(samplesMenu());
    items.addAll(actions.items("file.table file.import - file.save file.saveAs"));
    items.add(exports);
    items.addAll(actions.items("- window.close window.quit"));
    return items;
  }

  private Menu recentMenu() {
    Menu menu = Actions.menu("recent");
    List<Path> files = recent.list();
    for (Path file : files) {
      Path folder = file.getParent();
      String place =
          folder == null || folder.getFileName() == null ? "" : WindowContext.nameOf(folder);
      MenuItem item =
          new MenuItem(WindowContext.nameOf(file) + (place.isEmpty() ? "" : "  —  " + place));
      item.setId("recent-" + menu.getItems().size());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> opener.open(file));
      menu.getItems().add(item);
    }
    menu.getItems().addAll(new SeparatorMenuItem(), actions.get("file.forget").menuItem());
    menu.setDisable(files.isEmpty());
    return menu;
  }

  private Menu samplesMenu() {
    Menu menu = Actions.menu("samples");
    for (SampleInk sample : SampleInk.all()) {
      MenuItem item = new MenuItem(Messages.SHELL.get("sample", sample.label()));
      item.setId("sample-" + sample.name());
      item.setOnAction(
          event -> opener.openSample(sample.label(), progress -> Contents.of(sample.open())));
      menu.getItems().add(item);
    }
    menu.getItems().add(new SeparatorMenuItem());
    for (String name : SURFACE_SAMPLES) {
      MenuItem item = new MenuItem(Messages.SHELL.get("sample." + name));
      item.setId("sample-" + name.replace('.', '-'));
      item.setOnAction(event -> opener.openSample(name, progress -> SampleInk.read(name)));
      menu.getItems().add(item);
    }
    return menu;
  }
}
