package inkspline.ink;

import java.util.Arrays;

/** A model shown faintly under the page, to write over. */
public sealed interface Tracing {
  /** Typed characters. */
  record Text(String text) implements Tracing {}

  /** A PNG or JPEG file's bytes; the picture covers the page's frame. */
  final class Picture implements Tracing {
    private final byte[] encoded;

    public Picture(byte[] encoded) {
      this.encoded = encoded.clone();
    }

    public byte[] encoded() {
      return encoded.clone();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Picture picture && Arrays.equals(encoded, picture.encoded);
    }

    @Override
    public int hashCode() {
      return encoded.length;
    }
  }
}
