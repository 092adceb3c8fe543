package org.cobrapp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line as a process of its own, which can be killed. */
final class Launch {
  private Launch() {}

  /** Starts it in a folder, after a line of shell, with both streams in out.txt there. */
  static Process start(Path folder, String prelude, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                prelude + "; exec \"$@\"",
                "bash",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("out.txt").toFile())
        .start();
  }

  /** Waits until a file has this many lines, or the process has ended. */
  static void awaitLines(Process process, Path file, int lines)
      throws IOException, InterruptedException {
    while (process.isAlive() && !(Files.exists(file) && Files.readAllLines(file).size() >= lines)) {
      Thread.sleep(2);
    }
  }
}
