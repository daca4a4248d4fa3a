package inkspline.format.knots;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Codes a document's pages and strokes. The same code encodes and decodes, so the two cannot
 * disagree: each method takes the value to encode and returns the value coded. When decoding, the
 * argument is a placeholder and is ignored.
 */
final class DocumentCoder {

  private static final int DRAWN = 1 << 3;
  private static final int BRISTLES = 1 << 4;
  private static final int ALL_PARTS = (1 << 5) - 1;

  /** The largest error is stored in hundredths of the tolerance, rounded up. */
  private static final int ERROR_STEPS = 100;

  private static final Profile PLACEHOLDER_PROFILE = Profile.constant(0);
  private static final Page PLACEHOLDER_PAGE = Page.of(List.of());
  private static final Stroke PLACEHOLDER_STROKE =
      Stroke.drawn(Skeleton.of(SplineCurve.smooth(new double[1], new double[1])), Style.DEFAULT);

  private final SymbolCoder symbols;
  private final List<Channel> channels;
  private final ItemCount itemCount;
  private final SettingsCoder settings;
  private final CurveCoder curves;
  private final List<ProfileCoder> profiles = new ArrayList<>();
  private @Nullable Fit fit;
  private int parts;
  private int lastStrokeCount;

  /** The number of items sizes the predictor's table, and bounds what may follow. */
  DocumentCoder(RangeCoder coder, int version, long items) {
    int tableBits =
        Math.min(Predictor.MAX_TABLE_BITS, Predictor.MIN_TABLE_BITS + Contexts.octave(items));
    symbols = new SymbolCoder(coder, tableBits);
    itemCount = new ItemCount(items);
    settings = new SettingsCoder(symbols);
    curves = new CurveCoder(symbols, itemCount);
    channels = channelsOf(version);
    for (Channel channel : channels) {
      profiles.add(new ProfileCoder(symbols, itemCount, channel, profiles.size()));
    }
  }

  /** The channels that a version holds, in the order of their bits in a stroke's parts. */
  private static List<Channel> channelsOf(int version) {
    return switch (version) {
      case 1 -> List.of(Channel.TIME, Channel.PRESSURE, Channel.WIDTH_FACTOR);
      default -> throw new IllegalArgumentException("there is no format version " + version);
    };
  }

  /** The pages, knots and keys of a document. */
  static long itemsIn(Document document) {
    long items = document.pages().size();
    for (Stroke stroke : document.strokes().toList()) {
      items += stroke.skeleton().curve().knotCount() + BristleCoder.itemsIn(stroke);
      for (Channel channel : channelsOf(Envelope.VERSION)) {
        Profile profile = stroke.skeleton().profile(channel);
        items += profile == null ? 0 : profile.size();
      }
    }
    return items;
  }

  Document decode() {
    return code(Document.of(List.of(PLACEHOLDER_PAGE)));
  }

  /** Codes a document that has been through {@link Rounding}. */
  Document code(Document given) {
    List<Fit> fits = given.strokes().map(Stroke::fit).filter(Objects::nonNull).toList();
    FitSettings fitSettings =
        settings.fitSettings(
            given.fitSettings() != null || fits.isEmpty()
                ? given.fitSettings()
                : fits.get(0).settings());
    if (fitSettings != null) {
      double step = fitSettings.tolerance() / ERROR_STEPS;
      double largest = fits.stream().mapToDouble(Fit::error).max().orElse(0);
      long margin = ERROR_STEPS - (long) Math.min(1e15, Math.ceil(largest / step - 1e-6));
      long steps = ERROR_STEPS - symbols.signed(Field.SETTING, margin, 20);
      fit = new Fit(fitSettings, fitSettings.tolerance() * ((double) steps / ERROR_STEPS));
    }
    Document document =
        given.withFitSettings(fitSettings).withSolidStyle(settings.solidStyle(given.solidStyle()));
    long count = 1 + symbols.unsigned(Field.SETTING, given.pages().size() - 1L, 21);
    itemCount.add(count);
    List<Page> pages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pages.add(code(symbols.isDecoding() ? PLACEHOLDER_PAGE : given.pages().get(i)));
    }
    return document.withPages(pages);
  }

  private Page code(Page given) {
    Page page =
        PLACEHOLDER_PAGE
            .withLabel(symbols.text(given.label()))
            .withSheet(settings.sheet(given.sheet()))
            .withPaper(settings.paper(given.paper()));
    int count =
        symbols.bounded(
            Field.STROKE_COUNT, given.strokes().size(), Integer.MAX_VALUE, lastStrokeCount);
    lastStrokeCount = count;
    curves.startPage();
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      strokes.add(code(symbols.isDecoding() ? PLACEHOLDER_STROKE : given.strokes().get(i)));
    }
    return page.withStrokes(strokes);
  }

  private Stroke code(Stroke given) {
    if (symbols.flag(Field.FLAG, partsOf(given) != parts, 0)) {
      parts = symbols.bounded(Field.SETTING, partsOf(given), ALL_PARTS, 0);
    }
    Style style = settings.style(given.style());
    Skeleton known = given.skeleton();
    Grid grid = settings.grid(Objects.requireNonNullElse(known.grid(), new Grid(1, 0)));
    Skeleton skeleton = Skeleton.of(curves.code(known.curve(), grid)).onGrid(grid);
    for (int i = 0; i < channels.size(); i++) {
      if ((parts & (1 << i)) != 0) {
        Channel channel = channels.get(i);
        Profile profile = Objects.requireNonNullElse(known.profile(channel), PLACEHOLDER_PROFILE);
        skeleton = skeleton.with(channel, profiles.get(i).code(profile, skeleton.curve(), grid));
      }
    }
    if ((parts & BRISTLES) != 0) {
      skeleton = skeleton.withBristles(new BristleCoder(symbols, itemCount).code(known.bristles()));
    }
    Stroke stroke = Stroke.drawn(skeleton, style);
    return fit == null || (parts & DRAWN) != 0 ? stroke : stroke.fitted(skeleton, fit);
  }

  private int partsOf(Stroke stroke) {
    int parts = stroke.isDrawn() ? DRAWN : 0;
    parts |= stroke.skeleton().bristles() == null ? 0 : BRISTLES;
    for (int i = 0; i < channels.size(); i++) {
      parts |= stroke.skeleton().profile(channels.get(i)) == null ? 0 : 1 << i;
    }
    return parts;
  }
}
