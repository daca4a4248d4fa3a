package inkspline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.Reading;
import java.io.StringWriter;
import java.util.Arrays;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return withWindow(
        file -> {
          throw new AssertionError("the window opened");
        },
        args);
  }

  static Run withWindow(Cli.Window window, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = new Cli(new Terminal(out, err, false), window).run(words);
    return new Run(status, out.toString(), err.toString());
  }

  Run assertQuiet() {
    assertEquals("", err);
    assertEquals(0, status);
    return this;
  }

  void assertFailed(int expected, String... parts) {
    assertEquals(expected, status, err);
    assertEquals(1, err.lines().count(), err);
    assertEquals("", out);
    Reading.assertMentions(err, parts);
  }
}
