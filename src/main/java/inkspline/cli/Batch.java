package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.text.Phrases;
import inkspline.ink.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Converts many files on all cores, and goes on past those that fail.
 *
 * <p>Only the files being converted are in memory: the search waits for a free worker, and each
 * failure is printed as it happens.
 */
final class Batch implements BatchInputs.Visitor {
  private final int workerCount = Runtime.getRuntime().availableProcessors();
  private final Semaphore freeSlots = new Semaphore(2 * workerCount);
  private final ExecutorService workers = Executors.newFixedThreadPool(workerCount);
  private final AtomicLong converted = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();
  private final AtomicLong passedOver = new AtomicLong();
  private final Path folder;
  private final Conversion conversion;
  private final Terminal terminal;
  private final BatchInputs inputs;
  private final OutputNames names;
  private long expected;

  Batch(List<Path> named, Path folder, Conversion conversion, Terminal terminal)
      throws FileException {
    this.folder = folder;
    this.conversion = conversion;
    this.terminal = terminal;
    if (Files.isRegularFile(folder)) {
      throw new UsageException(folder + " is a file; with --to, the last name is a folder");
    }
    try {
      createFolder(folder);
      inputs = new BatchInputs(named, folder, conversion.format());
      names = new OutputNames(folder, conversion.format().extension(), inputs);
    } catch (IOException e) {
      throw new FileException(folder, e);
    }
  }

  /** Returns the exit status. */
  int run() {
    if (terminal.isInteractive()) {
      inputs.visit((input, subfolder) -> expected++);
    }
    try {
      inputs.visit(this);
    } finally {
      freeSlots.acquireUninterruptibly(2 * workerCount);
      workers.shutdown();
    }
    long total = converted.get() + failed.get();
    String others =
        passedOver.get() == 0
            ? ""
            : "; passed over " + Phrases.count(passedOver.get(), "file") + " as not ink";
    if (total == 0) {
      terminal.tell("found no file to convert" + others);
      return Cli.FAILED;
    } else if (failed.get() > 0) {
      terminal.tell(failed + " of " + Phrases.count(total, "file") + " failed" + others);
      return Cli.FAILED;
    }
    terminal.clearStatus();
    terminal
        .out()
        .println("Converted " + Phrases.count(total, "file") + " into " + folder + others);
    return Cli.OK;
  }

  @Override
  public void file(Path input, Path subfolder) {
    try {
      if (names.isOutput(input)) {
        return;
      }
      Path name = names.claim(input, subfolder);
      boolean renamed = !name.equals(names.plain(input, subfolder));
      freeSlots.acquireUninterruptibly();
      workers.execute(() -> convert(input, subfolder, folder.resolve(name), renamed));
    } catch (IOException e) {
      fail(new FileException(input, e));
    }
  }

  @Override
  public void passedOver() {
    passedOver.incrementAndGet();
  }

  @Override
  public void unreadable(Path unread, IOException failure) {
    fail(new FileException(unread, failure));
  }

  private void convert(Path input, Path subfolder, Path output, boolean renamed) {
    try {
      createFolder(folder.resolve(subfolder));
      List<String> notes = new ArrayList<>(conversion.run(input, output, Progress.NONE));
      if (renamed) {
        notes.add("written as " + output + ", since another file has a claim to the plain name");
      }
      terminal.notes(input, notes);
      converted.incrementAndGet();
    } catch (FileException e) {
      if (!e.file().equals(input)) {
        fail(new FileException(input, String.valueOf(e.getMessage())));
      } else if (inputs.isProse(input, conversion.importOptions())) {
        terminal.notes(input, List.of("passed over as text that holds no ink"));
        passedOver();
      } else {
        fail(e);
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      fail(new FileException(input, e));
    } finally {
      showProgress();
      freeSlots.release();
    }
  }

  private void fail(FileException failure) {
    failed.incrementAndGet();
    terminal.tell(String.valueOf(failure.getMessage()));
  }

  private void showProgress() {
    if (terminal.wantsStatus()) {
      long done = converted.get() + failed.get();
      String failures = failed.get() == 0 ? "" : ", " + failed + " failed";
      terminal.status("Converting: " + done + " of " + Math.max(done, expected) + failures);
    }
  }

  /** {@link Files#createDirectories} alone refuses a link to a folder. */
  private static void createFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
  }
}
