package inkspline.app.files;

import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Images;
import inkspline.app.model.Workers;
import inkspline.app.solid.MeshPicture;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.mesh.Finding;
import inkspline.format.mesh.PrintExport;
import inkspline.geometry.Angles;
import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import inkspline.ink.Progress;
import inkspline.solid.Mesh;
import inkspline.solid.SolidView;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.render.Impression;
import inkspline.solid.render.PrintScene;
import inkspline.solid.render.SolidScene;
import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a print's options would write: the object with its size, a stamp's impression, and
 * what is wrong with it. All is worked out in the background, by the code that writes the file.
 */
final class PrintPreview {
  private static final Messages TEXT = Messages.SHELL;
  private static final int PICTURE_PX = 240;
  private static final int IMPRESSION_PX = 200;
  private static final int GAP_PX = 12;
  static final int WIDTH_PX = 2 * PICTURE_PX + GAP_PX;

  /**
   * Has room for three findings, so that the form stays still under a slider as they come and go.
   */
  private static final int HEIGHT_PX = 420;

  /** Pixels for each of the impression's own, for a dense screen. */
  private static final int DENSITY = 2;

  private static final double GAP_RING_PX = 6;

  /** What is in sight no longer matches the options. */
  private static final double STALE_OPACITY = 0.5;

  /** A seal is seen from the side of its notch, which is behind the writing. */
  private static final Angles SEAL_EYE = new Angles(245, 42);

  private final Contents contents;
  private final MeshPicture object = new MeshPicture(PICTURE_PX);
  private final Label size = new Label();
  private final StackPane paper = new StackPane();
  private final VBox stamped = column(paper, Forms.hint(TEXT.text("preview.impression")));
  private final VBox findings = new VBox(GAP_PX / 2.0);
  private final HBox pictures = new HBox(GAP_PX, column(object, size), stamped);
  private final VBox root = new VBox(GAP_PX, pictures, findings);
  private final LatestTask<ExportOptions, Result> maker =
      new LatestTask<>(Workers.serial("print-preview"), this::make, this::receive);

  /** Work on any other options is given up. Null once the form has closed. */
  private volatile @Nullable ExportOptions wanted;

  private boolean showsSeal;

  private sealed interface Result {
    ExportOptions options();
  }

  private record Made(
      ExportOptions options,
      PrintExport print,
      Vector3 sizeMm,
      SolidScene scene,
      @Nullable Image impression)
      implements Result {}

  private record Failed(ExportOptions options, Throwable cause) implements Result {}

  private record Abandoned(ExportOptions options) implements Result {}

  PrintPreview(Contents contents) {
    this.contents = contents;
    object.setId("preview-object");
    object.accessibleTextProperty().bind(TEXT.text("preview.object"));
    size.setId("preview-size");
    paper.setId("preview-impression");
    paper.setMinSize(PICTURE_PX, PICTURE_PX);
    stamped.managedProperty().bind(stamped.visibleProperty());
    stamped.setVisible(false);
    findings.setId("preview-findings");
    pictures.setAlignment(Pos.TOP_CENTER);
    root.setMinSize(WIDTH_PX, HEIGHT_PX);
    root.setPrefWidth(WIDTH_PX);
    root.sceneProperty()
        .addListener((observed, old, scene) -> wanted = scene == null ? null : wanted);
  }

  Node node() {
    return root;
  }

  void show(ExportOptions options) {
    if (!options.equals(wanted)) {
      wanted = options;
      size.setText(TEXT.get("preview.working"));
      root.setOpacity(STALE_OPACITY);
      maker.offer(options);
    }
  }

  private Result make(ExportOptions options) {
    Progress whileWanted =
        fraction -> {
          if (!options.equals(wanted)) {
            throw new CancellationException();
          }
        };
    try {
      PrintExport print = PrintExport.of(new Export(contents, options, whileWanted));
      Mesh mesh = print.mesh();
      PrintOptions asked = options.print();
      // Rounded strokes touch the paper only at their summit.
      boolean stamps =
          asked.seal() != null
              || (asked.mirrored() && asked.relief() != PrintOptions.Relief.RAISED);
      return new Made(
          options,
          print,
          mesh.bounds().orElseThrow().size(),
          PrintScene.of(mesh, stamps),
          stamps ? Images.of(Impression.of(mesh, DENSITY * IMPRESSION_PX)) : null);
    } catch (CancellationException e) {
      return new Abandoned(options);
    } catch (FormatException | RuntimeException | OutOfMemoryError e) {
      return new Failed(options, e);
    }
  }

  private void receive(Result result) {
    if (result instanceof Abandoned || !result.options().equals(wanted)) {
      return;
    }
    root.setOpacity(1);
    if (result instanceof Made made) {
      display(made);
    } else if (result instanceof Failed failed) {
      object.show(null);
      size.setText("");
      stamped.setVisible(false);
      say(List.of(TEXT.get("preview.failed", WindowContext.reason(failed.cause))));
    }
  }

  private void display(Made made) {
    PrintOptions options = made.options.print();
    object.show(made.scene);
    if (showsSeal != (options.seal() != null)) {
      showsSeal = !showsSeal;
      object.lookFrom(showsSeal ? SEAL_EYE : SolidView.DEFAULT.eye());
    }
    size.setText(TEXT.get("preview.size", made.sizeMm.x(), made.sizeMm.y(), made.sizeMm.z()));
    stamped.setVisible(made.impression != null);
    if (made.impression != null) {
      double pxPerMm = IMPRESSION_PX / options.sizeMm();
      paper.getChildren().setAll(marked(made.impression, made.print.gaps(), pxPerMm));
    }
    say(made.print.findings().stream().map(PrintPreview::wording).toList());
  }

  /** The impression with a ring round each gap that will close. */
  private static Pane marked(Image impression, List<Point> gaps, double pxPerMm) {
    ImageView picture = new ImageView(impression);
    picture.setFitWidth(impression.getWidth() / DENSITY);
    picture.setFitHeight(impression.getHeight() / DENSITY);
    Pane marked = new Pane(picture);
    marked.setMaxSize(picture.getFitWidth(), picture.getFitHeight());
    for (Point gap : gaps) {
      Circle ring = new Circle(pxPerMm * gap.x(), pxPerMm * gap.y(), GAP_RING_PX);
      ring.getStyleClass().add("closing-gap");
      marked.getChildren().add(ring);
    }
    return marked;
  }

  private void say(List<String> lines) {
    findings.getChildren().setAll(lines.stream().map(Dialogs::paragraph).toList());
  }

  private static String wording(Finding finding) {
    return TEXT.get(Messages.key("finding", finding.kind()), finding.figures().toArray());
  }

  private static VBox column(Node picture, Label caption) {
    VBox column = new VBox(GAP_PX / 2.0, picture, caption);
    column.setAlignment(Pos.TOP_CENTER);
    return column;
  }
}
