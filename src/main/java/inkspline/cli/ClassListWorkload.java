package inkspline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.InkFiles;
import inkspline.format.SampleInk;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the usual commands on a sample, in one process. The launchers record which classes that
 * loads, and archive them for a quick start.
 */
final class ClassListWorkload {
  private static final List<String> READ_BACK = List.of("csv", "inkml", "xopp", "svg");
  private static final List<String> WRITTEN =
      List.of("png", "pdf", "stl", "3mf", "obj", "glb", "gcode");

  private ClassListWorkload() {}

  /** Exits with 1 if any command fails. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("inkspline-");
    int status;
    try {
      status = run(folder);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
    System.exit(status);
  }

  static int run(Path folder) throws IOException {
    Cli cli =
        new Cli(
            new Terminal(Writer.nullWriter(), new OutputStreamWriter(System.err, UTF_8), false),
            file -> {});
    String ink = folder.resolve("sample.ink").toString();
    String knots = folder.resolve("sample.knots").toString();
    InkFiles.save(SampleInk.all().get(0).open(), Path.of(ink));
    int status = cli.run("--help") | cli.run("info", ink) | cli.run("info", ink, "--json");
    for (String extension : READ_BACK) {
      String other = folder.resolve("sample." + extension).toString();
      status |= cli.run("convert", ink, other, "--svg", "centre-lines");
      status |= cli.run("convert", other, knots, "--tolerance", "1");
    }
    status |= cli.run("convert", ink, knots, "--style", "brush");
    status |= cli.run("convert", knots, folder.resolve("outlines.svg").toString());
    status |=
        cli.run("convert", knots, folder.resolve("knots.csv").toString(), "--points", "knots");
    for (String extension : WRITTEN) {
      status |= cli.run("convert", knots, folder.resolve("sample." + extension).toString());
    }
    String print = folder.resolve("sample.stl").toString();
    status |= cli.run("convert", ink, print, "--base-mm", "2");
    status |= cli.run("convert", ink, print, "--seal", "square");
    status |= cli.run("convert", knots, print, "--seal", "round", "--engraved");
    return status;
  }
}
