package org.cobrapp.io.internal.write;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Changes to files that a kill or a second process cannot spoil. */
public final class Disk {
  /** What a file is to hold. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private Disk() {}

  /** Writes a file so that a kill leaves the old content or the new, never a part. */
  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text), false);
  }

  /** Writes it so, without holding it in memory. */
  public static void write(Path file, Content content) throws IOException {
    write(file, content, false);
  }

  /** Writes a file so that the same holds for a loss of power. */
  public static void writeSynced(Path file, String text) throws IOException {
    writeSynced(file, out -> out.write(text));
  }

  /** Writes it so, without holding it in memory. */
  public static void writeSynced(Path file, Content content) throws IOException {
    write(file, content, true);
    syncFolderOf(file);
  }

  /**
   * Returns the folder's first path of a prefix, a number from 1 and a suffix that is not taken.
   */
  public static Path unused(Path folder, String prefix, String suffix) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> folder.resolve(prefix + n + suffix))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  /** Makes a new file's name outlast a loss of power. */
  public static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent())) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and needs no such step.
    }
  }

  /** Takes a folder as {@link #claim(Path, Consumer)} does, and logs the warning. */
  public static Optional<Closeable> claim(Path folder) throws IOException {
    return claim(
        folder, text -> System.getLogger("org.cobrapp").log(System.Logger.Level.WARNING, text));
  }

  /**
   * Takes a folder, which is made if missing, until the result is closed; nothing if another has
   * it. Where the file system has no locks, it is taken with a warning.
   */
  public static Optional<Closeable> claim(Path folder, Consumer<String> warnings)
      throws IOException {
    Files.createDirectories(folder);
    Path lock = folder.resolve(".lock");
    return claim(
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE),
        folder,
        warnings);
  }

  static Optional<Closeable> claim(FileChannel channel, Path folder, Consumer<String> warnings)
      throws IOException {
    try {
      if (channel.tryLock() == null) {
        channel.close();
        return Optional.empty();
      }
    } catch (OverlappingFileLockException e) {
      return Optional.empty(); // closing would release this process's own lock
    } catch (IOException e) { // as on NFS without its lock daemon
      warnings.accept(
          "The folder %s cannot be locked (%s), so a second process in it would not be noticed; start only one"
              .formatted(folder, e.getMessage()));
    }
    return Optional.of(channel);
  }

  private static void write(Path file, Content content, boolean sync) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      content.writeTo(writer);
      writer.flush();
      if (sync) {
        out.getFD().sync();
      }
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
