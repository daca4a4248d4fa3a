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
 * @param trim whether each page is cropped to its ink
 * @param asFitted whether a picture or a solid shows the document's own fit. Otherwise strokes that
 *     have samples are fitted again, as finely as the output can show, unless the method is
 *     Flegal's.
 */
public record ExportOptions(
    @Nullable Integer pageIndex,
    Channels channels,
    Points points,
    View view,
    PictureOptions picture,
    SolidView solidView,
    PrintOptions print,
    Staging staging,
    boolean trim,
    boolean asFitted,
    FontOptions font,
    ToolpathOptions toolpath) {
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

  /** Options with the default toolpath. */
  public ExportOptions(
      @Nullable Integer pageIndex,
      Channels channels,
      Points points,
      View view,
      PictureOptions picture,
      SolidView solidView,
      PrintOptions print,
      Staging staging,
      boolean trim,
      boolean asFitted,
      FontOptions font) {
    this(
        pageIndex,
        channels,
        points,
        view,
        picture,
        solidView,
        print,
        staging,
        trim,
        asFitted,
        font,
        ToolpathOptions.DEFAULT);
  }

  /** Options that keep each page whole, and show no compression. */
  public ExportOptions(
      @Nullable Integer pageIndex,
      Channels channels,
      Points points,
      View view,
      PictureOptions picture,
      SolidView solidView,
      PrintOptions print,
      Staging staging) {
    this(
        pageIndex,
        channels,
        points,
        view,
        picture,
        solidView,
        print,
        staging,
        false,
        false,
        FontOptions.DEFAULT);
  }

  public ExportOptions withPageIndex(@Nullable Integer index) {
    return new ExportOptions(
        index, channels, points, view, picture, solidView, print, staging, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withChannels(Channels chosen) {
    return new ExportOptions(
        pageIndex, chosen, points, view, picture, solidView, print, staging, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withPoints(Points chosen) {
    return new ExportOptions(
        pageIndex, channels, chosen, view, picture, solidView, print, staging, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withView(View chosen) {
    return new ExportOptions(
        pageIndex, channels, points, chosen, picture, solidView, print, staging, trim, asFitted,
        font, toolpath);
  }

  public ExportOptions withPicture(PictureOptions chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, chosen, solidView, print, staging, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withSolidView(SolidView chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, chosen, print, staging, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withPrint(PrintOptions chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, chosen, staging, trim, asFitted,
        font, toolpath);
  }

  public ExportOptions withStaging(Staging chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, print, chosen, trim, asFitted, font,
        toolpath);
  }

  public ExportOptions withTrim(boolean chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, print, staging, chosen, asFitted,
        font, toolpath);
  }

  public ExportOptions withAsFitted(boolean chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, print, staging, trim, chosen, font,
        toolpath);
  }

  public ExportOptions withFont(FontOptions chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, print, staging, trim, asFitted,
        chosen, toolpath);
  }

  public ExportOptions withToolpath(ToolpathOptions chosen) {
    return new ExportOptions(
        pageIndex, channels, points, view, picture, solidView, print, staging, trim, asFitted, font,
        chosen);
  }
}
