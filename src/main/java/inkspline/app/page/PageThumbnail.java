package inkspline.app.page;

import inkspline.ink.ContactSheet;
import inkspline.ink.Page;
import java.util.List;

/** A small picture of a page. Showing an edit of the same page redraws only what changed. */
public final class PageThumbnail extends ThemedRegion {
  private static final int PICTURE_SIDE = 256;

  private final PaperLayer paper = new PaperLayer(PICTURE_SIDE, this::repaint);
  private final StrokeLayer ink = new StrokeLayer();
  private final InkArtist artist = new InkArtist(false);
  private Page page = Page.of(List.of());

  public PageThumbnail() {
    super("page-thumbnail");
    getChildren().addAll(paper.node(), ink.node());
  }

  /** Shows a page from the next frame on. */
  public void show(Page shown) {
    page = shown;
    repaint();
  }

  @Override
  protected void layoutChildren() {
    paint();
  }

  @Override
  void paint() {
    if (getWidth() > 0 && getHeight() > 0) {
      Viewport view = Viewport.fitting(ContactSheet.extent(page), getWidth(), getHeight(), 0);
      paper.show(page, view, palette());
      artist.keepOnly(page.strokes());
      if (!ink.show(artist, view, page.strokes(), Artist.WHOLE)) {
        repaint();
      }
    }
  }
}
