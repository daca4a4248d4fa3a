package inkspline.format.ink;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Bristles;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.Tracing;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a document with each part of a stroke on a line of its own, so that diffs stay small. */
final class InkWriter {
  private final Writer text;
  private final JsonWriter json;

  InkWriter(OutputStream out) {
    text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    json = new JsonWriter(text);
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }

  void write(Document document, Progress progress) throws IOException {
    json.beginObject();
    json.name("format").value(InkFormat.SIGNATURE);
    json.name("version").value(InkFormat.VERSION);
    FitSettings settings = document.fitSettings();
    if (settings != null) {
      beginLine("fit");
      settings(settings);
      endLine();
    }
    solid(document.solidStyle());
    json.name("pages").beginArray();
    for (int i = 0; i < document.pages().size(); i++) {
      progress.report((double) i / document.pages().size());
      page(document.pages().get(i));
    }
    json.endArray().endObject();
    text.append('\n').flush();
  }

  private void solid(SolidStyle style) throws IOException {
    beginLine("solid");
    json.name("modelling").value(StoredNames.of(style.modelling()));
    number("beta1", style.beta1());
    number("beta2", style.beta2());
    number("thickness", style.thickness());
    json.name("material").value(style.material());
    endLine();
  }

  private void page(Page page) throws IOException {
    json.beginObject();
    json.name("label").value(page.label());
    json.name("paper").value(StoredNames.of(page.paper()));
    Box sheet = page.sheet();
    if (sheet != null) {
      beginLine("sheet");
      number("left", sheet.minX());
      number("top", sheet.minY());
      number("right", sheet.maxX());
      number("bottom", sheet.maxY());
      endLine();
    }
    if (page.mmPerUnit() != null) {
      number("mmPerUnit", page.mmPerUnit());
    }
    if (page.lineSpacing() != null) {
      number("lineSpacing", page.lineSpacing());
    }
    if (page.paperArgb() != null) {
      json.name("paperColour").value(Colours.rgba(page.paperArgb()));
    }
    if (page.tracing() instanceof Tracing.Text typed) {
      json.name("tracingText").value(typed.text());
    } else if (page.tracing() instanceof Tracing.Picture picture) {
      json.name("tracingPicture").value(Base64.getEncoder().encodeToString(picture.encoded()));
    }
    json.name("strokes").beginArray();
    for (Stroke stroke : page.strokes()) {
      stroke(stroke);
    }
    json.endArray().endObject();
  }

  private void stroke(Stroke stroke) throws IOException {
    json.beginObject();
    style(stroke.style());
    Samples samples = stroke.samples();
    if (samples != null) {
      samples(samples);
    }
    if (!stroke.isRecordedOnly()) {
      skeleton(stroke.skeleton());
    }
    Fit fit = stroke.fit();
    if (fit != null) {
      beginLine("fit");
      settings(fit.settings());
      number("error", fit.error());
      endLine();
    }
    json.endObject();
  }

  private void style(Style style) throws IOException {
    beginLine("style");
    json.name("tip").value(StoredNames.of(style.tip()));
    json.name("colour").value(Colours.rgba(style.argb()));
    number("width", style.width());
    number("thinning", style.thinning());
    number("pressureGamma", style.pressureGamma());
    number("taper", style.taper());
    number("inkLoad", style.inkLoad());
    if (style.tip() == Style.Tip.NIB || !style.nib().equals(Nib.DEFAULT)) {
      number("nibAngle", style.nib().angleDegrees());
      json.name("nibFollowsPen").value(style.nib().followsPen());
    }
    endLine();
  }

  private void samples(Samples samples) throws IOException {
    beginLine("samples");
    numbers("x", samples.size(), samples::x);
    numbers("y", samples.size(), samples::y);
    for (Channel channel : samples.channels()) {
      numbers(StoredNames.of(channel), samples.size(), i -> samples.value(channel, i));
    }
    endLine();
  }

  private void skeleton(Skeleton skeleton) throws IOException {
    SplineCurve curve = skeleton.curve();
    double[] xs = curve.knotXs();
    double[] ys = curve.knotYs();
    int[] corners = IntStream.range(0, xs.length).filter(curve::isCorner).toArray();
    beginLine("skeleton");
    numbers("x", xs.length, i -> xs[i]);
    numbers("y", ys.length, i -> ys[i]);
    numbers("corners", corners.length, i -> corners[i]);
    Grid grid = skeleton.grid();
    if (grid != null) {
      json.name("grid").beginObject();
      json.name("digits").value(grid.digits()).name("exponent").value(grid.exponent());
      json.endObject();
    }
    for (Channel channel : Channel.ALL) {
      profile(StoredNames.of(channel), skeleton.profile(channel));
    }
    Bristles bristles = skeleton.bristles();
    if (bristles != null) {
      json.name("bristles").beginObject();
      json.name("lines").value(bristles.greys().lines());
      json.name("firstLine").value(bristles.firstLine());
      number("lineGap", bristles.lineGap());
      number("spanLength", bristles.spanLength());
      profile("anchors", bristles.anchors());
      profile("liftedFactor", bristles.liftedFactor());
      json.name("greys").value(PackedGreys.pack(bristles.greys())).endObject();
    }
    endLine();
  }

  private void profile(String name, @Nullable Profile profile) throws IOException {
    if (profile != null) {
      json.name(name).beginObject();
      numbers("positions", profile.size(), profile::position);
      numbers("values", profile.size(), profile::value);
      json.endObject();
    }
  }

  private void settings(FitSettings settings) throws IOException {
    json.name("method").value(StoredNames.of(settings.method()));
    number("tolerance", settings.tolerance());
    if (settings.adaptive()) {
      json.name("adaptive").value(true);
    }
    json.name("effort").value(StoredNames.of(settings.effort()));
    number("maxArea", settings.thresholds().maxArea());
    number("noiseArea", settings.thresholds().noiseArea());
    number("abruptness", settings.thresholds().abruptness());
  }

  private void numbers(String name, int count, IntToDoubleFunction values) throws IOException {
    json.name(name).beginArray();
    for (int i = 0; i < count; i++) {
      json.jsonValue(exact(values.applyAsDouble(i)));
    }
    json.endArray();
  }

  private void number(String name, double value) throws IOException {
    json.name(name).jsonValue(exact(value));
  }

  /** Even a zero's sign is kept. Gson misreads some whole numbers that are too long for a long. */
  private static String exact(double value) {
    return Double.compare(value, -0.0) == 0 || Math.abs(value) > 1e18
        ? Double.toString(value)
        : Decimals.exact(value);
  }

  private void beginLine(String name) throws IOException {
    json.name(name).beginObject();
    json.setFormattingStyle(FormattingStyle.COMPACT);
  }

  private void endLine() throws IOException {
    json.endObject();
    json.setFormattingStyle(FormattingStyle.PRETTY);
  }
}
