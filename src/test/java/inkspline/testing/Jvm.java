package inkspline.testing;

import java.nio.file.Path;

/** What it takes to start a process like this one. */
public final class Jvm {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  private Jvm() {}
}
