package inkspline.app.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.journal.Draft.Heading;
import inkspline.fit.DocumentFitter;
import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import inkspline.testing.Ink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Heading UNSAVED = new Heading("永 3.1 练习.ink", "/a/永.ink", "", true);

  @TempDir Path root;
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final Random random = new Random(4);
  private Path live;
  private Journal journal;

  @BeforeEach
  void open() {
    live = root.resolve("live");
    journal = new Journal(live, failures::add);
  }

  @AfterEach
  void close() {
    journal.discard();
    written();
  }

  @Test
  void givesBackEveryStateOfALongRunOfEdits() throws IOException {
    Document document = Document.blank();
    for (int step = 0; step < 120; step++) {
      document = edited(document);
      Draft draft = new Draft(document, UNSAVED, step % document.pages().size());
      record(draft);
      if (step % 15 == 14) {
        assertEquals(draft, recovered(bytes()));
      }
    }
  }

  @Test
  void aStrokeCostsOnlyItselfHoweverLargeTheDocument() throws IOException {
    byte[] picture = new byte[50_000];
    random.nextBytes(picture);
    List<Page> pages = new ArrayList<>(IntStream.range(0, 50).mapToObj(i -> page(3)).toList());
    pages.set(20, page(200).withTracing(new Tracing.Picture(picture)));
    Document large = Document.of(pages);
    record(new Draft(large, UNSAVED, 20));
    int before = bytes().length;

    Document fitted = DocumentFitter.fit(large);
    List<Page> moved = new ArrayList<>(fitted.pages());
    moved.set(20, moved.get(20).plus(stroke()));
    Collections.swap(moved, 0, 49);
    record(new Draft(fitted.withPages(moved), UNSAVED, 20));

    assertTrue(bytes().length - before < 1500, "grew by " + (bytes().length - before));
    assertEquals(
        fitted.withPages(moved).mapStrokes(Stroke::asRecorded), recovered(bytes()).document());
  }

  @Test
  void aJournalCutOffOrDamagedInItsLastEntryGivesTheOneBefore() throws IOException {
    Draft first = new Draft(Ink.document(stroke()), UNSAVED, 0);
    record(first);
    int sound = bytes().length;
    Page longer = first.document().pages().get(0).plus(stroke());
    record(new Draft(first.document().withPage(0, longer), UNSAVED, 0));
    byte[] whole = bytes();
    for (int place = sound; place < whole.length; place += 37) {
      assertEquals(first, recovered(Arrays.copyOf(whole, place)));
      byte[] damaged = whole.clone();
      damaged[place] ^= 0x40;
      assertEquals(first, recovered(damaged));
    }
  }

  @Test
  void startsFromACopyOfTheOpenedFileUnlessThatHasChanged() throws IOException {
    Path table = Files.writeString(root.resolve("a.csv"), "# practice\nx,y\n1,2\n30,40\n");
    Document opened = InkFiles.open(table).document();
    BaseFile original = new BaseFile(table, Files.getLastModifiedTime(table), opened.pages());
    Draft draft = new Draft(opened.withPage(0, opened.pages().get(0).plus(stroke())), UNSAVED, 0);
    journal.startFrom(original);
    record(draft);
    assertTrue(new String(bytes(), ISO_8859_1).contains("# practice"));

    Files.writeString(table, "x,y\n7,7\n");
    Files.setLastModifiedTime(table, FileTime.fromMillis(0));
    assertEquals(draft, recovered(bytes()));
    journal.startFrom(original);
    record(draft);
    assertEquals(draft, recovered(bytes()));
  }

  @Test
  void offersNeitherALiveJournalNorSavedWork() throws IOException {
    record(new Draft(Ink.document(stroke()), UNSAVED, 0));
    assertEquals(List.of(), AbandonedJournal.claimAll(live));

    record(new Draft(Ink.document(stroke()), new Heading("a.ink", "/a.ink", "", false), 0));
    Path left = leftBehind(bytes());
    assertEquals(List.of(), AbandonedJournal.claimAll(left.getParent()));
    assertFalse(Files.exists(left));
  }

  @Test
  void anAbandonedJournalIsOfferedOnceAtATimeUntilItIsDiscarded() throws IOException {
    record(new Draft(Ink.document(stroke(), stroke()), UNSAVED, 0));
    Path folder = leftBehind(bytes()).getParent();
    AbandonedJournal abandoned = AbandonedJournal.claimAll(folder).get(0);
    assertEquals(2, abandoned.strokes());
    assertEquals(List.of(), AbandonedJournal.claimAll(folder));
    abandoned.release();
    AbandonedJournal.claimAll(folder).get(0).discard();
    assertEquals(List.of(), AbandonedJournal.claimAll(folder));
  }

  @Test
  void reportsARunOfFailuresOnceAndThenCatchesUp() throws IOException {
    Files.writeString(live, "a file in the folder's place");
    Draft draft = new Draft(Ink.document(stroke()), UNSAVED, 0);
    for (int i = 0; i < 2; i++) {
      journal.record(draft);
      assertFalse(written());
    }
    assertEquals(1, failures.size());
    Files.delete(live);
    record(draft);
    assertEquals(draft, recovered(bytes()));
  }

  private Document edited(Document document) {
    List<Page> pages = new ArrayList<>(document.pages());
    int index = random.nextInt(pages.size());
    Page page = pages.get(index);
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    int some = random.nextInt(strokes.size() + 1);
    switch (some == strokes.size() ? random.nextInt(5) : random.nextInt(9)) {
      case 0 -> strokes.addAll(some, List.of(stroke(), stroke()));
      case 1 -> pages.add(random.nextBoolean() ? page : page(2));
      case 2 -> page = page.withLabel("永" + some).withPaper(Paper.TIAN);
      case 3 -> page = page.withTracing(random.nextBoolean() ? null : new Tracing.Text("和"));
      case 4 -> document = document.withSolidStyle(SolidStyle.DEFAULT.withBetas(1, some));
      case 5 -> strokes.remove(some);
      case 6 -> strokes.set(some, strokes.get(some).withStyle(stroke().style().withArgb(some)));
      case 7 -> strokes.set(some, strokes.get(some).edited(stroke().skeleton()));
      default -> Collections.shuffle(strokes, random);
    }
    pages.set(index, page.withStrokes(strokes));
    if (random.nextInt(6) == 0) {
      Collections.shuffle(pages, random);
    }
    return document.withPages(pages.size() > 6 ? pages.subList(2, pages.size()) : pages);
  }

  private Page page(int strokes) {
    return Page.of(Stream.generate(this::stroke).limit(strokes).toList());
  }

  private Stroke stroke() {
    return Ink.stroke(random.nextInt(99) + " 1 0 0.5, 40 " + random.nextDouble() + " 5 1");
  }

  private void record(Draft draft) {
    journal.record(draft);
    assertTrue(written(), failures::toString);
  }

  private boolean written() {
    CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    journal.whenWritten(() -> outcome.complete(true), () -> outcome.complete(false));
    return outcome.join();
  }

  private byte[] bytes() throws IOException {
    try (Stream<Path> files = Files.list(live)) {
      return Files.readAllBytes(files.findAny().orElseThrow());
    }
  }

  private Path leftBehind(byte[] bytes) throws IOException {
    return Files.write(Files.createTempDirectory(root, "left").resolve("a.journal"), bytes);
  }

  private Draft recovered(byte[] bytes) throws IOException {
    AbandonedJournal abandoned = AbandonedJournal.claimAll(leftBehind(bytes).getParent()).get(0);
    Draft draft = abandoned.read();
    abandoned.discard();
    return draft;
  }
}
