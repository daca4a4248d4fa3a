package inkspline.app.canvas;

import java.net.URL;
import java.util.List;
import java.util.Objects;
import javafx.beans.Observable;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A region that paints on canvases, at most once a frame, in colours from the style sheets. */
public abstract class ThemedRegion extends Region {
  private static final StyleablePropertyFactory<ThemedRegion> STYLES =
      new StyleablePropertyFactory<>(Region.getClassCssMetaData());

  private final StyleableProperty<Color> paper =
      STYLES.createStyleableColorProperty(this, "paper", "-page-paper", s -> s.paper, Color.WHITE);
  private final StyleableProperty<Color> guide =
      STYLES.createStyleableColorProperty(this, "guide", "-page-guide", s -> s.guide, Color.GRAY);
  private final StyleableProperty<Color> accent =
      STYLES.createStyleableColorProperty(this, "accent", "-page-accent", s -> s.accent, Color.RED);
  private final Repainter repainter = new Repainter(this::paint);

  public ThemedRegion() {
    URL sheet = Objects.requireNonNull(ThemedRegion.class.getResource("page.css"));
    getStylesheets().add(sheet.toExternalForm());
    getStyleClass().add("page-pane");
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    for (StyleableProperty<Color> colour : List.of(paper, guide, accent)) {
      ((Observable) colour).addListener(changed -> repaint());
    }
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return STYLES.getCssMetaData();
  }

  /** Brings the canvases up to date. */
  protected abstract void paint();

  protected final void repaint() {
    repainter.request();
  }

  protected final void paintNow() {
    repainter.paintNow();
  }

  /** Whether the canvases show everything as it is. */
  public final boolean isPainted() {
    return !repainter.isRequested();
  }

  protected final Palette palette() {
    return new Palette(paper.getValue(), guide.getValue(), accent.getValue());
  }
}
