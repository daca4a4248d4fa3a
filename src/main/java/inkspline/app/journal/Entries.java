package inkspline.app.journal;

import inkspline.app.journal.Draft.Heading;
import inkspline.app.journal.JournalFile.Frame;
import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a journal holds: entries, each some frames of new ink as {@code .ink} documents and then a
 * commit that says how it joins what came before. An entry without its commit is ignored. The first
 * entry may build on a copy of the file that was opened.
 */
final class Entries {
  private static final byte ORIGINAL = 'O';
  private static final byte INK = 'I';
  private static final byte COMMIT = 'C';

  /** Keeps the memory for one frame small, however large the document. */
  private static final int FRAME_SAMPLES = 50_000;

  private static final int FRAME_BYTES = 128 << 10;

  /** A journal's last commit. */
  record Summary(Heading heading, int pages, int strokes) {}

  private record Commit(Summary summary, int page, Delta delta) {}

  private Entries() {}

  /**
   * Returns the pages that the next entry builds on: none if the file is no longer what was read.
   */
  static List<Page> copy(JournalFile file, BaseFile original) throws IOException {
    try (InputStream in = Files.newInputStream(original.file())) {
      byte[] part = new byte[FRAME_BYTES];
      for (int length = in.read(part); length >= 0; length = in.read(part)) {
        file.append(ORIGINAL, length == part.length ? part : Arrays.copyOf(part, length));
      }
      if (Files.getLastModifiedTime(original.file()).equals(original.stamp())) {
        return original.pages();
      }
    } catch (IOException ignored) {
      // The pages are written out instead, which fails in its turn if the journal is at fault.
    }
    file.clear();
    return List.of();
  }

  static void append(JournalFile file, List<Page> before, Draft draft) throws IOException {
    Document document = draft.document();
    List<Page> fresh = new ArrayList<>();
    Delta delta = Delta.between(before, document.pages(), fresh);
    // A last, empty page, so that there is always a frame to carry the document's settings.
    fresh.add(Page.of(List.of()));
    int start = 0;
    long samples = 0;
    for (int i = 0; i < fresh.size(); i++) {
      samples += fresh.get(i).strokes().stream().mapToLong(Entries::pointCount).sum();
      if (samples >= FRAME_SAMPLES || i == fresh.size() - 1) {
        Document part = document.withPages(fresh.subList(start, i + 1));
        file.append(INK, InkFiles.toBytes(part, "ink", ExportOptions.DEFAULT));
        start = i + 1;
        samples = 0;
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(draft.heading().name());
    out.writeUTF(draft.heading().file());
    out.writeUTF(draft.heading().stamp());
    out.writeBoolean(draft.heading().unsaved());
    out.writeInt(document.pages().size());
    out.writeInt(document.pages().stream().mapToInt(page -> page.strokes().size()).sum());
    out.writeInt(draft.page());
    delta.write(out);
    file.append(COMMIT, bytes.toByteArray());
    file.sync();
  }

  /** Null if nothing was ever committed. */
  static @Nullable Summary summarise(JournalFile file) throws IOException {
    file.rewind();
    Frame last = null;
    for (Frame frame = file.next(); frame != null; frame = file.next()) {
      last = frame.kind() == COMMIT ? frame : last;
    }
    return last == null ? null : commitIn(last).summary();
  }

  /** The draft as of the last commit. */
  static Draft replay(JournalFile file) throws IOException {
    file.rewind();
    Draft draft = null;
    Document part = Document.blank();
    List<Page> fresh = new ArrayList<>();
    Frame frame = file.next();
    ByteArrayOutputStream original = new ByteArrayOutputStream();
    for (; frame != null && frame.kind() == ORIGINAL; frame = file.next()) {
      original.writeBytes(frame.bytes());
    }
    List<Page> before =
        original.size() == 0 ? List.of() : InkFiles.read(original.toByteArray()).document().pages();
    for (; frame != null; frame = file.next()) {
      if (frame.kind() == INK) {
        part = InkFiles.read(frame.bytes()).document();
        fresh.addAll(part.pages());
      } else {
        Commit commit = commitIn(frame);
        Document document = part.withPages(commit.delta().applyTo(before, fresh));
        draft = new Draft(document, commit.summary().heading(), commit.page());
        before = document.pages();
        fresh.clear();
      }
    }
    if (draft == null) {
      throw new IOException("the journal holds no finished entry");
    }
    return draft;
  }

  private static Commit commitIn(Frame frame) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(frame.bytes()));
    Heading heading = new Heading(in.readUTF(), in.readUTF(), in.readUTF(), in.readBoolean());
    return new Commit(
        new Summary(heading, in.readInt(), in.readInt()), in.readInt(), Delta.read(in));
  }

  private static long pointCount(Stroke stroke) {
    Samples samples = stroke.samples();
    return samples != null ? samples.size() : stroke.skeleton().curve().knotCount();
  }
}
