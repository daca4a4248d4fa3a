package inkspline.format.io;

import inkspline.figure.Staging;
import inkspline.solid.SolidView;
import inkspline.solid.print.PrintOptions;
import org.jspecify.annotations.Nullable;

/**
 * Every choice about an output; each format takes those that concern it. How strokes are fitted and
 * styled is part of the document.
 *
 * @param pageIndex the one page to write, from 0, or null for all
 */
public record ExportOptions(
    @Nullable Integer pageIndex,
    Channels channels,
    Points points,
    View view,
    PictureOptions picture,
    SolidView solidView,
    PrintOptions print,
    Staging staging) {
  public static final ExportOptions DEFAULT =
      new ExportOptions(
          null,
          Channels.ALL,
          Points.AUTO,
          View.INK,
          PictureOptions.DEFAULT,
          SolidView.DEFAULT,
          PrintOptions.DEFAULT,
          Staging.DEFAULT);

  /** Shape, pages and stroke order only, or everything. */
  public enum Channels {
    XY,
    ALL
  }

  /** What a format that lists points holds. */
  public enum Points {
    /** A stroke's samples if it has any and was not edited since, else its curve. */
    AUTO,
    SAMPLES,
    KNOTS,
    CURVE
  }

  /** What a picture shows. */
  public enum View {
    INK,
    SOLID,
    WIREFRAME,
    WRITER
  }

  public ExportOptions {
    if (pageIndex != null && pageIndex < 0) {
      throw new IllegalArgumentException("pages are numbered from 1");
    }
  }

  public ExportOptions withPageIndex(@Nullable Integer index) {
    return new ExportOptions(index, channels, points, view, picture, solidView, print, staging);
  }

  public ExportOptions withChannels(Channels chosen) {
    return new ExportOptions(pageIndex, chosen, points, view, picture, solidView, print, staging);
  }

  public ExportOptions withPoints(Points chosen) {
    return new ExportOptions(pageIndex, channels, chosen, view, picture, solidView, print, staging);
  }

  public ExportOptions withView(View chosen) {
    return new ExportOptions(
        pageIndex, channels, points, chosen, picture, solidView, print, staging);
  }

  public ExportOptions withPicture(PictureOptions chosen) {
    return new ExportOptions(pageIndex, channels, points, view, chosen, solidView, print, staging);
  }

  public ExportOptions withSolidView(SolidView chosen) {
    return new ExportOptions(pageIndex, channels, points, view, picture, chosen, print, staging);
  }

  public ExportOptions withPrint(PrintOptions chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, chosen, staging);
  }

  public ExportOptions withStaging(Staging chosen) {
    return new ExportOptions(pageIndex, channels, points, view, picture, solidView, print, chosen);
  }
}
