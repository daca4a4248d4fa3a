package inkspline.app.tools;

import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Strokes on the system's clipboard, as an {@code .ink} document, so they pass between windows. */
final class InkClipboard {
  private static final DataFormat INK = new DataFormat("application/x-inkspline-ink");

  private InkClipboard() {}

  static void put(List<Stroke> strokes) {
    Document document = Document.of(List.of(Page.of(strokes)));
    try {
      byte[] bytes = InkFiles.toBytes(document, "ink", ExportOptions.DEFAULT);
      Clipboard.getSystemClipboard().setContent(Map.of(INK, ByteBuffer.wrap(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The strokes that are there; none if it holds something else. */
  static List<Stroke> take() throws IOException {
    if (!(Clipboard.getSystemClipboard().getContent(INK) instanceof ByteBuffer buffer)) {
      return List.of();
    }
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return InkFiles.read(bytes).document().strokes().toList();
  }
}
