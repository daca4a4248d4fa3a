package inkspline.format;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.io.Contents;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.OutputFormat;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.testing.Ink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InkFilesTest {
  private static final Document DOCUMENT =
      Document.of(
          List.of(
              Page.of(List.of(Ink.stroke("1000.5 10 0 0.25, 1030 20.25 90 1, 1040 50 200 0.5")))
                  .withLabel("Iiİı")));

  @TempDir Path folder;

  @Test
  void knowsAFileByItsContentAndSavesUnderAnyName() throws IOException {
    Path file = folder.resolve("永 3.1 练习.INK");
    InkFiles.save(DOCUMENT, file);
    Path misnamed = Files.move(file, folder.resolve("x".repeat(240) + ".csv"));
    assertEquals(DOCUMENT, InkFiles.open(misnamed).document());
    InkFiles.save(DOCUMENT, misnamed);
    assertEquals("Table", InkFiles.open(misnamed).format().name());
  }

  @Test
  void saysWhatAFileIsInstead() {
    assertRefused("", "empty");
    assertRefused("\ufeff \r\n", "empty");
    assertRefused("\u0089PNG\r\n".getBytes(ISO_8859_1), "picture");
    assertRefused("%PDF-1.7", "PDF");
    assertRefused("<html><body/></html>", "line 1", "root \"html\"");
    assertRefused("{\"a\": [1, 2]}", "JSON");
    assertRefused("Dear reader,\nno ink here.", "no known ink format");
    assertRefused(new byte[] {1, 0, 0, 2, 3, 0, 0, 4}, "binary");
  }

  @Test
  void namesTheFileAndTheCause() {
    Path missing = folder.resolve("missing\n.ink");
    assertEquals(
        folder + "/missing .ink: no such file",
        assertThrows(FileException.class, () -> InkFiles.open(missing)).getMessage());
    assertMentions(
        assertThrows(FileException.class, () -> InkFiles.open(folder)).reason(), "folder");
    Path lost = folder.resolve("gone/a.ink");
    assertMentions(
        assertThrows(FileException.class, () -> InkFiles.save(DOCUMENT, lost)).getMessage(),
        "a.ink",
        "gone does not exist");
  }

  @Test
  void aFailedOrCancelledSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicSave.write(
                file,
                out -> {
                  out.write(new byte[200_000]);
                  throw new IOException("No space left on device");
                }));
    assertThrows(
        CancellationException.class,
        () ->
            InkFiles.save(
                Contents.of(DOCUMENT),
                file,
                ExportOptions.DEFAULT,
                share -> {
                  throw new CancellationException();
                }));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aSaveFollowsALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ink"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.ink"), file.getFileName());
    InkFiles.save(DOCUMENT, link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(DOCUMENT, InkFiles.open(file).document());
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void noLocaleChangesAByteOfAnyOutput() throws IOException {
    ExportOptions small =
        ExportOptions.DEFAULT.withPicture(ExportOptions.DEFAULT.picture().withSizePx(40));
    Locale own = Locale.getDefault();
    try {
      for (OutputFormat format : Formats.outputs()) {
        Locale.setDefault(Locale.ROOT);
        byte[] expected = InkFiles.toBytes(DOCUMENT, format.extension(), small);
        for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
          Locale.setDefault(Locale.forLanguageTag(language));
          String shouted = format.extension().toUpperCase(Locale.ROOT);
          assertArrayEquals(expected, InkFiles.toBytes(DOCUMENT, shouted, small), shouted);
        }
      }
    } finally {
      Locale.setDefault(own);
    }
  }
}
