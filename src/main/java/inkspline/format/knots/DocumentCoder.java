package inkspline.format.knots;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Codes a document's pages and strokes in version 2. The same code encodes and decodes, so the two
 * cannot disagree: each method takes the value to encode and returns the value coded. When
 * decoding, the argument is a placeholder and is ignored.
 */
final class DocumentCoder {
  /** In the order of their bits in a stroke's parts. */
  private static final List<Channel> CHANNELS =
      List.of(Channel.TIME, Channel.PRESSURE, Channel.WIDTH_FACTOR, Channel.TILT, Channel.AZIMUTH);

  private static final int DRAWN = 1 << 5;
  private static final int BRISTLES = 1 << 6;
  private static final int PART_COUNT = 7;

  /** A file of size class k holds at most 2^(SMALL_FILE_BITS + 2k) items. */
  private static final int SMALL_FILE_BITS = 9;

  private static final int MAX_SIZE_CLASS = 8;
  private static final int SLOTS_PER_ITEM_BITS = 5;
  private static final int MAX_TABLE_BITS = 20;
  private static final int LARGER_CLASS_PROBABILITY = RangeCoder.ONE / 8;

  private static final Profile PLACEHOLDER_PROFILE = Profile.constant(0);
  private static final Page PLACEHOLDER_PAGE = Page.of(List.of());
  private static final Stroke PLACEHOLDER_STROKE =
      Stroke.drawn(Skeleton.of(SplineCurve.smooth(new double[1], new double[1])), Style.DEFAULT);

  private final SymbolCoder symbols;
  private final ItemCount itemCount;
  private final SettingCoder settings;
  private final FitCoder fits;
  private final StyleCoder styles;
  private final PaperCoder papers;
  private final CurveCoder curves;
  private final List<ProfileCoder> profiles = new ArrayList<>();
  private int parts;
  private int strokeCount;

  /** Codes the file's size class, which sizes the hash tables and bounds what may follow. */
  private DocumentCoder(RangeCoder coder, InkModel model, long items) {
    int itemBits = SMALL_FILE_BITS;
    while (itemBits < SMALL_FILE_BITS + 2 * MAX_SIZE_CLASS
        && coder.code(items > 1L << itemBits ? 1 : 0, LARGER_CLASS_PROBABILITY) == 1) {
      itemBits += 2;
    }
    int tableBits = Math.min(itemBits + SLOTS_PER_ITEM_BITS, MAX_TABLE_BITS);
    symbols = new SymbolCoder(coder, tableBits);
    itemCount = new ItemCount(Math.min(1L << itemBits, Limits.DOCUMENT_SAMPLES));
    settings = new SettingCoder(coder, symbols);
    fits = new FitCoder(settings);
    styles = new StyleCoder(settings);
    papers = new PaperCoder(settings);

    curves =
        new CurveCoder(
            new NetworkCoder(coder, model.starts(), tableBits),
            new NetworkCoder(coder, model.steps(), tableBits),
            itemCount);
    NetworkCoder keys = new NetworkCoder(coder, model.keys(), tableBits);
    for (Channel channel : CHANNELS) {
      profiles.add(new ProfileCoder(keys, settings, itemCount, channel, profiles.size()));
    }
  }

  /** Encodes a document that has been through {@link Rounding}. */
  static void encode(Document rounded, RangeCoder encoder, InkModel model) {
    new DocumentCoder(encoder, model, itemsIn(rounded)).code(rounded);
  }

  static Document decode(RangeCoder.Decoder decoder) {
    return new DocumentCoder(decoder, InkModel.trained(), 0)
        .code(Document.of(List.of(PLACEHOLDER_PAGE)));
  }

  /** The pages, knots and keys of a document. */
  static long itemsIn(Document document) {
    long items = document.pages().size();
    for (Page page : document.pages()) {
      for (Stroke stroke : page.strokes()) {
        items += stroke.skeleton().curve().knotCount() + BristleCoder.itemsIn(stroke);
        for (Profile profile : stroke.skeleton().profiles().values()) {
          items += profile.size();
        }
      }
    }
    return items;
  }

  private Document code(Document given) {
    Document document =
        given
            .withFitSettings(fits.codeSettings(given))
            .withSolidStyle(styles.code(given.solidStyle()));
    List<Page> pages = new ArrayList<>();
    do {
      itemCount.add(1);
      pages.add(code(symbols.isDecoding() ? PLACEHOLDER_PAGE : given.pages().get(pages.size())));
      requireAtMost(pages.size(), Limits.DOCUMENT_PAGES, "pages");
    } while (settings.rare(pages.size() < given.pages().size(), 25));
    return document.withPages(pages);
  }

  private Page code(Page given) {
    Page page = papers.code(given);
    if (settings.rare(!given.label().isEmpty(), 26)) {
      page = page.withLabel(settings.text(given.label()));
    }

    curves.startPage();
    List<Stroke> strokes = new ArrayList<>();
    while (curves.codeAnother(strokes.size() < given.strokes().size())) {
      requireAtMost(++strokeCount, Limits.DOCUMENT_STROKES, "strokes");
      Stroke known =
          symbols.isDecoding() ? PLACEHOLDER_STROKE : given.strokes().get(strokes.size());
      Stroke coded = code(known);
      // The encoder keeps what it was given, so that it holds no second copy of a large document.
      strokes.add(symbols.isDecoding() ? coded : known);
    }
    return page.withStrokes(strokes);
  }

  private Stroke code(Stroke given) {
    codeParts(partsOf(given));
    Style style = styles.code(given.style());
    Fit fit = (parts & DRAWN) != 0 ? null : fits.codeFit(given.fit());
    Skeleton known = given.skeleton();
    Grid grid = fits.codeGrid(Objects.requireNonNullElse(known.grid(), new Grid(1, 0)));
    Skeleton skeleton = Skeleton.of(curves.code(known.curve(), grid)).onGrid(grid);
    for (int i = 0; i < CHANNELS.size(); i++) {
      if ((parts & (1 << i)) != 0) {
        Channel channel = CHANNELS.get(i);
        Profile profile = Objects.requireNonNullElse(known.profile(channel), PLACEHOLDER_PROFILE);
        skeleton = skeleton.with(channel, profiles.get(i).code(profile, skeleton.curve(), grid));
      }
    }
    if ((parts & BRISTLES) != 0) {
      skeleton = skeleton.withBristles(new BristleCoder(symbols, itemCount).code(known.bristles()));
    }
    Stroke stroke = Stroke.drawn(skeleton, style);
    return fit == null ? stroke : stroke.fitted(skeleton, fit);
  }

  private void codeParts(int given) {
    if (settings.rare(given != parts, 27)) {
      parts = 0;
      for (int bit = 0; bit < PART_COUNT; bit++) {
        boolean has = (given >> bit & 1) == 1;
        // Time and pressure are usual; the other parts are not.
        parts |=
            (bit < 2 ? settings.flag(has, 28 + bit) : settings.rare(has, 28 + bit)) ? 1 << bit : 0;
      }
    }
  }

  private static void requireAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "over the limit of " + Limits.text(limit) + " " + what + " a document");
    }
  }

  private static int partsOf(Stroke stroke) {
    int parts = stroke.isDrawn() ? DRAWN : 0;
    parts |= stroke.skeleton().bristles() == null ? 0 : BRISTLES;
    for (int i = 0; i < CHANNELS.size(); i++) {
      parts |= stroke.skeleton().profile(CHANNELS.get(i)) == null ? 0 : 1 << i;
    }
    return parts;
  }
}
