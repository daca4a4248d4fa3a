package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.brushes.ActiveBrush;
import inkspline.app.brushes.BrushSection;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Themes;
import inkspline.app.figure.WriterBar;
import inkspline.app.files.Exporter;
import inkspline.app.files.FileMenu;
import inkspline.app.files.OpenDocument;
import inkspline.app.files.Opener;
import inkspline.app.files.WindowContext;
import inkspline.app.font.FontBar;
import inkspline.app.inspector.Inspector;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.app.pages.ComposeAction;
import inkspline.app.pages.PagesPane;
import inkspline.app.practice.LessonPane;
import inkspline.app.practice.ModelLayers;
import inkspline.app.replay.ReplayBar;
import inkspline.app.settings.Settings;
import inkspline.app.solid.SolidPane;
import inkspline.app.status.NoticePane;
import inkspline.app.status.StatusLine;
import inkspline.app.tasks.TaskRunner;
import inkspline.app.text.Messages;
import inkspline.app.trace.TracingActions;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.solid.SolidView;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** One window: it makes the panes around one workspace, and joins them to its actions. */
final class StudioWindow {
  private final Studio studio;
  private final Stage stage = new Stage();
  private final Actions actions = new Actions();
  private final Workspace workspace = new Workspace();
  private final WindowContext context;
  private final OpenDocument document;
  private final Opener opener;
  private final ActiveBrush brush;
  private final PagePane page;
  private final SolidPane solid;

  StudioWindow(Studio studio) {
    this.studio = studio;
    Settings settings = studio.settings();
    context =
        new WindowContext(
            workspace, new TaskRunner(), new Dialogs(), studio.pickerFor(stage), settings);
    brush = new ActiveBrush(workspace, settings);
    NewDocuments newDocuments = new NewDocuments(workspace, settings, brush);
    newDocuments.loadFirst();
    document = new OpenDocument(context, studio.folder().recovery());
    opener = new Opener(context, document);
    newDocuments.declare(actions, context, opener);
    BrushAdjuster.install(workspace, document, brush);
    workspace.options().theme().bindBidirectional(studio.theme());
    Themes.use(studio.theme().get());
    OptionActions.declare(actions, workspace.options(), settings);
    page = new PagePane(workspace);
    page.decorate(new ModelLayers(workspace, settings));
    solid = new SolidPane(workspace);
    document.surfacesProperty().addListener((property, old, now) -> solid.showSurfaces(now));
    EditActions.declare(actions, workspace, page);
    actions.add("window.new", studio::openWindow).keys("Shortcut+Shift+N");
    actions.add("window.close", () -> requestClose(() -> {})).keys("Shortcut+W");
    actions.add("window.quit", studio::quit).keys("Shortcut+Q");
    actions.addSwitch("writer", solid.writerShownProperty()).keys("W");
    ComposeAction.declare(actions, context, studio::openNew);
    Help.declare(actions, context.dialogs());
    TracingActions tracings = new TracingActions(context, actions, studio::openNew);
    opener.divert(tracings::take);

    // The style sheets come first, or every node would be styled twice.
    Scene scene = new Scene(new Group());
    workspace.options().theme().subscribe(theme -> Themes.apply(scene, theme));
    scene.setRoot(context.dialogs().over(layOut(tracings)));
    actions.installShortcuts(scene);
    FileDrop.install(scene, context.dialogs(), opener);
    stage.setScene(scene);
    stage.getIcons().add(new Image("/inkspline/app/icon-64.png"));
    stage.titleProperty().bind(document.title());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          if (!context.dialogs().isShowing()) {
            requestClose(() -> {});
          }
        });
    WindowSize.manage(stage, settings);
  }

  void show() {
    stage.show();
    page.requestFocus();
  }

  Stage stage() {
    return stage;
  }

  WindowContext context() {
    return context;
  }

  OpenDocument document() {
    return document;
  }

  Opener opener() {
    return opener;
  }

  /** Waits for running work, asks about unsaved work, and closes unless the user cancels. */
  void requestClose(Runnable then) {
    if (context.tasks().isBusy()) {
      workspace.notices().inform(Messages.SHELL.get("close.waiting"));
      context.tasks().whenIdle(() -> requestClose(then));
    } else if (stage.isShowing()) {
      stage.toFront();
      document.whenSafe(() -> close(then));
    }
  }

  private void close(Runnable then) {
    stage.hide();
    document.close();
    // Ends any replay and fitting, while other windows go on.
    workspace.load(Document.blank());
    document.whenJournalled(
        () -> {
          studio.closed(this);
          then.run();
        });
  }

  private VBox layOut(TracingActions tracings) {
    Settings settings = studio.settings();

    Exporter exporter = new Exporter(context, document, this::withPaneView);
    FileMenu fileMenu = new FileMenu(context, actions, document, opener, exporter);
    Inspector inspector =
        new Inspector(
            context, actions, () -> BrushSection.of(brush, workspace.options().steadiness()));
    inspector.add("solid", solid::solidSection);
    inspector.add("light", solid::lightSection);
    PagesPane pages = new PagesPane(workspace, actions, context.dialogs());
    Panes panes =
        new Panes(
            pages,
            new LessonPane(
                context, actions, new NoticePane(workspace.notices(), tracings.withOffer(page))),
            solid,
            inspector,
            actions,
            settings);
    VBox.setVgrow(panes, Priority.ALWAYS);
    ReplayBar replay = new ReplayBar(workspace, actions, settings);
    StatusLine status = new StatusLine(workspace, context.tasks());
    HBox.setHgrow(replay, Priority.ALWAYS);
    HBox foot = new HBox(replay, status);
    foot.getStyleClass().add("foot");
    ToolStrip tools = new ToolStrip(actions, brush, context, studio.folder().brushes(), exporter);
    VBox root =
        new VBox(
            new Menus(actions, fileMenu),
            tools,
            panes,
            new FontBar(workspace),
            foot,
            new WriterBar(workspace, solid));
    PageFocus.install(root, page);
    return root;
  }

  /** Gives an export the camera and the staging of the solid's pane. */
  private ExportOptions withPaneView(ExportOptions options) {
    // A camera that was aimed without the writer may face the back of the writer's head.
    boolean writerHidden =
        options.view() == ExportOptions.View.WRITER && !solid.writerShownProperty().get();
    return options
        .withSolidView(writerHidden ? SolidView.DEFAULT : solid.view())
        .withStaging(solid.stagingProperty().get());
  }
}
