package inkspline.format.syntax;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Watches whether a parser has run off the end of its text. */
final class MeteredReader extends FilterReader {
  private boolean ended;

  MeteredReader(Reader text) {
    super(text);
  }

  /** A parser that fails with this set has met the end of a file that was cut off. */
  boolean hasEnded() {
    return ended;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    ended = count < 0;
    return count;
  }
}
