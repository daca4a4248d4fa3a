package inkspline.format;

import static inkspline.format.Reading.samplesOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Files as their programs wrote them, against values that a separate script computed. */
class RealFilesTest {
  @TestFactory
  Stream<DynamicTest> everyExpectedRowHolds() throws IOException {
    List<String> rows = new ArrayList<>();
    for (String name : List.of("expected.tsv", "expected-more.tsv")) {
      Files.readAllLines(SharedInk.path("formats/" + name)).stream().skip(1).forEach(rows::add);
    }
    return rows.stream()
        .map(line -> line.split("\t"))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  @Test
  void theCorpusReadsAsAPlainSplitOfItsLinesDoes() throws IOException {
    assertEquals(SharedInk.awkward(), InkFiles.open(SharedInk.path("awkward.csv")).document());
    Opened sentences = InkFiles.open(SharedInk.path("corpus/sentences.csv.gz"));
    assertEquals(samplesOf(SharedInk.corpus("sentences")), samplesOf(sentences.document()));
    assertEquals(List.of(), sentences.notes());
  }

  private static void check(String[] row) throws IOException {
    Document document = InkFiles.open(SharedInk.path("formats/" + row[0])).document();
    List<Page> inked = document.pages().stream().filter(page -> !page.strokes().isEmpty()).toList();
    // The script counted every item of this library, though four have shapes and no strokes.
    assertEquals(
        Integer.parseInt(row[1]),
        (row[0].startsWith("excalidraw") ? document.pages() : inked).size());
    // The script did not apply whiteout, which cuts one stroke of this file into four.
    int parts = row[0].equals("xournal/strokes.xopp") ? 3 : 0;
    assertEquals(Integer.parseInt(row[2]) + parts, document.strokes().count());
    if (!row[3].equals("-")) {
      Box ink = inked.get(0).inkBounds().orElseThrow();
      // The script measured Hanzi Writer's medians as given; the reader centres them in the
      // outline.
      double allowed =
          row[0].matches("(animcjk|makemeahanzi).*")
              ? 0.015
              : row[0].startsWith("hanzi") ? 0.01 : 0.0006;
      assertEquals(Double.parseDouble(row[3]), ink.width() / ink.height(), allowed);
    }
  }
}
