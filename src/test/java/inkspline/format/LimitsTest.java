package inkspline.format;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.gzip;
import static inkspline.format.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;

import inkspline.ink.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final String INK = "{\"format\":\"inkspline\",\"version\":1,";

  @TempDir Path folder;

  /** Each makes a file with one stroke of so many samples. */
  static Stream<Named<IntFunction<String>>> strokes() {
    return Stream.of(
        named("table", n -> "stroke,x,y\n" + "1,1,2\n".repeat(n)),
        named("InkML", n -> "<ink><trace>" + "1 2,".repeat(n) + "</trace></ink>"),
        named("UNIPEN", n -> ".PEN_DOWN\n" + "1 2\n".repeat(n)),
        named("SVG", n -> "<svg><path d='M" + "1 2 ".repeat(n) + "'/></svg>"),
        named("Tegaki", n -> "<character><strokes><stroke>" + "<point x='1' y='2'/>".repeat(n)),
        named(
            "Xournal",
            n -> "<xournal><page width='9' height='9'><layer><stroke>" + "1 2 ".repeat(n)),
        named("Hanzi", n -> "{\"medians\":[[" + "[1,2],".repeat(n)),
        named("ink", n -> INK + "\"pages\":[{\"strokes\":[{\"samples\":{\"x\":[" + "1,".repeat(n)));
  }

  @ParameterizedTest
  @MethodSource("strokes")
  void aStrokeHasAtMostAMillionSamples(IntFunction<String> file) {
    assertRefused(file.apply(Limits.STROKE_SAMPLES + 2), "line ", "limit of 1 million samples");
  }

  @Test
  void aStrokeAtTheLimitOpens() {
    String file = "<ink><trace>" + "1 2,".repeat(Limits.STROKE_SAMPLES) + "</trace></ink>";
    assertEquals(Limits.STROKE_SAMPLES, Reading.firstStroke(file).samples().size());
  }

  @Test
  void aDocumentHasAtMostTwentyMillionSamples() {
    String trace = "<trace>" + "1 2,".repeat(500_001) + "</trace>";
    assertRefused("<ink>" + trace.repeat(40) + "</ink>", "limit of 20 million samples");
  }

  @Test
  void referencesCannotMultiplyInkPastTheLimits() {
    assertRefused(
        ".PEN_UP\n" + "1 2\n".repeat(20_000) + ".SEGMENT WORD 0\n".repeat(1001),
        "limit of 20 million samples");
    StringBuilder svg = new StringBuilder("<svg><defs><g id='0'/>");
    for (int i = 1; i < 12; i++) {
      svg.append("<g id='" + i + "'>" + ("<use href='#" + (i - 1) + "'/>").repeat(10) + "</g>");
    }
    assertRefused(svg + "</defs><use href='#11'/></svg>", "limit of 2 million elements");
  }

  @Test
  void aFileHasAtMost256Megabytes() throws IOException {
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertMentions(
        assertThrows(FileException.class, () -> InkFiles.open(file)).getMessage(),
        "large.csv",
        "limit of 256 MB");
  }

  @Test
  void aGzipMayNotUnpackPastTheLimit() {
    byte[] megabyte = gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i <= 256; i++) {
      members.writeBytes(megabyte);
    }
    assertRefused(members.toByteArray(), "unpacks to more than the limit of 256 MB");
  }

  @Test
  void nestingIsAtMost200Deep() {
    for (String tag : List.of("ink", "svg", "character-collection")) {
      assertRefused(("<" + tag + ">").repeat(5000), "line 1", "limit of 200 deep");
    }
    assertRefused(INK + "\"x\":" + "[".repeat(5000), "line 1", "limit of 200 deep");
    String deep = "<g>".repeat(198) + "<path d='M0 0 1 1'/>" + "</g>".repeat(198);
    assertEquals(1, read("<svg>" + deep + "</svg>").strokes().count());
  }

  @Test
  void xmlResolvesOnlyItsOwnEntities() throws IOException {
    Path points = Files.writeString(folder.resolve("points.txt"), "1 2");
    Path dtd = Files.writeString(folder.resolve("ink.dtd"), "<!ENTITY e '1 2'>");
    String body = "\n<ink><trace>&e;</trace></ink>";
    assertRefused("<!DOCTYPE ink [<!ENTITY e SYSTEM '" + points.toUri() + "'>]>" + body, "line 2");
    assertRefused("<!DOCTYPE ink SYSTEM '" + dtd.toUri() + "'>" + body, "line 2");
    Reading.assertStrokes(
        Reading.read("<!DOCTYPE ink [<!ENTITY e '1 2'><!-- ]> ' -->]>" + body), "1 2");
  }
}
