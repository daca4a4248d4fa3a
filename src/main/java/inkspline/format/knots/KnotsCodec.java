package inkspline.format.knots;

import inkspline.format.io.FormatException;
import inkspline.ink.Document;
import inkspline.ink.Limits;

/**
 * Turns a fitted document into the bytes of a {@code .knots} file and back.
 *
 * <p>It keeps skeletons, styles, labels and paper, and drops samples and tracings. It keeps tilt
 * and azimuth only where a nib follows the pen. A bounded fit is kept exactly; other skeletons are
 * rounded finely, once. Equal documents give equal bytes, and so does a document that is decoded
 * and encoded again.
 */
public final class KnotsCodec {
  private static final String OVER_LIMIT =
      "over the limit of " + Limits.text(Limits.DOCUMENT_SAMPLES) + " knots and keys a document";

  private KnotsCodec() {}

  /**
   * Whether a file is a knot file, whole or damaged.
   *
   * @param head the file, or at least its first three bytes
   */
  public static boolean recognises(byte[] head) {
    return Envelope.recognises(head);
  }

  /**
   * Encodes the strokes' skeletons as they are; it fits nothing. A stroke that is only recorded is
   * written as its polyline, a corner knot for each sample, which is large: fit the document first,
   * with {@link inkspline.fit.DocumentFitter}.
   *
   * @return the whole file
   * @throws IllegalArgumentException if the document is over the {@link Limits} on pages, strokes,
   *     or knots and keys, which {@link #decode} would refuse
   */
  public static byte[] encode(Document document) {
    Document rounded = Rounding.round(document);
    if (DocumentCoder.itemsIn(rounded) > Limits.DOCUMENT_SAMPLES) {
      throw new IllegalArgumentException(OVER_LIMIT);
    }
    RangeCoder.Encoder encoder = new RangeCoder.Encoder();
    DocumentCoder.encode(rounded, encoder, InkModel.trained());
    return Envelope.wrap(encoder.finish());
  }

  /**
   * Decodes a whole file of any released version.
   *
   * @return a document whose strokes have skeletons and no samples
   * @throws FormatException if the file is not a knot file, is damaged, has a newer version or is
   *     over the {@link Limits}
   */
  public static Document decode(byte[] file) throws FormatException {
    Envelope envelope = Envelope.open(file);
    if (envelope.items() > Limits.DOCUMENT_SAMPLES) {
      throw new FormatException(OVER_LIMIT);
    }
    RangeCoder.Decoder decoder = new RangeCoder.Decoder(file, envelope.start());
    try {
      Document document =
          envelope.version() == 1
              ? new Version1Decoder(decoder, envelope.items()).document()
              : DocumentCoder.decode(decoder);
      if (decoder.offset() != file.length) {
        throw new IllegalArgumentException("there are bytes after its content");
      }
      return document;
    } catch (IllegalArgumentException e) {
      throw Envelope.damage(decoder.offset(), String.valueOf(e.getMessage()));
    }
  }
}
