package inkspline.format.reading;

import inkspline.format.Opened;
import inkspline.format.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Opens the small files that lie beside a test class. */
public final class Resources {
  private Resources() {}

  public static Opened openBeside(Object test, String name) {
    try (InputStream in = test.getClass().getResourceAsStream(name)) {
      return Reading.open(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
