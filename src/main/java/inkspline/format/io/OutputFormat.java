package inkspline.format.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/**
 * A format that can be saved or exported. The window's form and the command line's flags follow
 * from what it declares here.
 *
 * @param name what users call it
 * @param extension chooses it; in lower case and without the dot
 * @param views what it can show, the default first; empty where there is no choice
 */
public record OutputFormat(
    String name,
    String extension,
    Kind kind,
    Set<Feature> features,
    List<ExportOptions.View> views,
    FormatWriter writer) {
  /** What the file is. */
  public enum Kind {
    /** Strokes, as samples or knots. */
    INK,
    PICTURE,
    /** One closed mesh for a 3D printer, which takes all the print options. */
    PRINT,
    /** Separate surfaces for a 3D modeller. */
    MODEL,
    /** A hand, to be typed with. It takes {@link ExportOptions#font}. */
    FONT,
    /** Moves for a plotter or a carver. It takes {@link ExportOptions#toolpath}. */
    TOOLPATH
  }

  /** What a format holds, and which options it takes. */
  public enum Feature {
    /** It keeps pages apart. Any other format lays them out on one sheet. */
    PAGES,
    /** It can hold the surfaces of an SMS file. */
    SURFACES,
    /** It keeps the whole document, samples included: it is saved, and fitted only on request. */
    NATIVE,
    /** It takes {@link ExportOptions#points}. */
    POINTS,
    /** It offers {@link ExportOptions#channels}. */
    CHANNELS,
    /** It takes {@link PictureOptions#svg}. */
    SVG_KIND,
    /** Its background can be transparent. */
    TRANSPARENCY,
    /** It takes {@link PictureOptions#sizeMm}. */
    PAPER_SIZE,
    /** It takes {@link PictureOptions#sizePx}. */
    PIXEL_SIZE,
    /** It takes the size of a print. */
    PRINT_SIZE,
    /** It can hold a replay, and takes {@link PictureOptions#speed}. */
    REPLAY
  }

  public OutputFormat {
    features = Set.copyOf(features);
    views = List.copyOf(views);
  }

  public static OutputFormat of(
      String name, String extension, Kind kind, FormatWriter writer, Feature... features) {
    return new OutputFormat(name, extension, kind, Set.of(features), List.of(), writer);
  }

  public OutputFormat withViews(ExportOptions.View... choices) {
    return new OutputFormat(name, extension, kind, features, List.of(choices), writer);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Writes an export, or refuses one that the format would turn into an empty page. */
  public void write(Export export, OutputStream out) throws IOException {
    if (!has(Feature.SURFACES) && !export.contents().surfaces().isEmpty()) {
      throw new FormatException(
          "an SMS file holds surfaces and no ink; write it as .png, .sms or a mesh");
    }
    writer.write(export, out);
  }
}
