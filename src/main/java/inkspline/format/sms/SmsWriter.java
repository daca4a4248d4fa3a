package inkspline.format.sms;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.format.text.Decimals;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.ControlNet;
import inkspline.ink.ContactSheet;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Detail;
import inkspline.solid.SmsSurface;
import inkspline.solid.StrokeModeller;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Writes SMS files in the papers' layout. Surfaces that were read are written without loss. */
final class SmsWriter {
  /** The papers print this many decimals. */
  private static final int PLACES = 4;

  private SmsWriter() {}

  static void write(Export export, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
    List<SmsSurface> opened = export.contents().surfaces();
    if (opened.isEmpty()) {
      Page page = ContactSheet.of(export.fitForDisplay());
      double thinnest = page.strokes().stream().mapToDouble(s -> s.style().width()).min().orElse(1);
      int places = Math.max(PLACES, PLACES - (int) Math.floor(Math.log10(thinnest)));
      write(surfacesOf(page, export), value -> Decimals.rounded(value, places), text);
    } else {
      write(opened, Decimals::exact, text);
    }
    text.flush();
    SolidStyle style = export.contents().document().solidStyle();
    if (style.beta1() != 1 || style.beta2() != 0) {
      export.note("an SMS file holds control vertices only, so beta1 and beta2 were left out");
    }
  }

  private static List<SmsSurface> surfacesOf(Page page, Export export) throws FormatException {
    if (page.strokes().isEmpty()) {
      throw new FormatException("there are no strokes to make surfaces from");
    }
    SolidStyle style = export.contents().document().solidStyle();
    Detail detail = Detail.suitedTo(page);
    List<SmsSurface> surfaces = new ArrayList<>();
    long quadrilaterals = 0;
    for (int i = 0; i < page.strokes().size(); i++) {
      export.progress().report((double) i / page.strokes().size());
      Stroke stroke = page.strokes().get(i);
      for (BetaSurface made : StrokeModeller.surfaces(stroke, style)) {
        SmsSurface surface = new SmsSurface(made.net(), detail.pointsASide(), detail.pointsASide());
        surfaces.add(surface);
        quadrilaterals += surface.quadrilateralCount();
      }
      if (quadrilaterals > SmsFormat.MAX_QUADRILATERALS) {
        throw new FormatException(SmsFormat.OVER_LIMIT + "; write one page at a time");
      }
    }
    return surfaces;
  }

  private static void write(List<SmsSurface> surfaces, DoubleFunction<String> number, Writer text)
      throws IOException {
    text.write(surfaces.size() + "\n");
    for (SmsSurface surface : surfaces) {
      ControlNet net = surface.net();
      text.write((SmsFormat.TRIPLE_VERTICES + " ").repeat(4));
      text.write(surface.pointsAcross() + " " + surface.pointsAlong() + " ");
      text.write(net.rows() + " " + net.columns() + "\n");
      for (int axis = 0; axis < 3; axis++) {
        for (int row = 0; row < net.rows(); row++) {
          for (int column = 0; column < net.columns(); column++) {
            text.write(padded(number.apply(net.coordinate(row, column, axis))));
            text.write(column + 1 < net.columns() ? ' ' : '\n');
          }
        }
        text.write('\n');
      }
    }
  }

  private static String padded(String number) {
    String pointed = number.contains(".") ? number : number + ".";
    int places = pointed.length() - 1 - pointed.indexOf('.');
    return pointed + "0".repeat(Math.max(0, PLACES - places));
  }
}
