package inkspline.format.syntax;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Watches a parser read: whether it has run off the end, and how much it takes for one token. */
final class MeteredReader extends FilterReader {
  private final int maxTokenLength;
  private boolean ended;
  private int sinceToken;

  MeteredReader(Reader text, int maxTokenLength) {
    super(text);
    this.maxTokenLength = maxTokenLength;
  }

  /** A parser that fails with this set has met the end of a file that was cut off. */
  boolean hasEnded() {
    return ended;
  }

  void startToken() {
    sinceToken = 0;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    ended = count < 0;
    sinceToken += count;
    if (sinceToken > maxTokenLength) {
      throw new IllegalArgumentException(
          "a tag is over the limit of " + maxTokenLength / 1_000_000 + " million characters");
    }
    return count;
  }
}
