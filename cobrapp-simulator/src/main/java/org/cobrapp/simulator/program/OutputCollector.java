package org.cobrapp.simulator.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.simulator.internal.output.OutputScanner;
import org.cobrapp.simulator.internal.output.Reading;
import org.cobrapp.simulator.internal.output.ScanResult;

/** Gathers the outputs of one evaluation, from standard output and from the files it writes. */
final class OutputCollector {
  private static final String STANDARD_OUTPUT = "standard output";

  private final OutputLayout layout;
  private final Path scratch;
  private final Path workingFolder;
  private final OutputScanner printed;
  private final Map<Path, Optional<FileTime>> writtenBefore = new HashMap<>();
  private final Map<String, Reading> readings = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final List<Simulation.Warning> warnings = new ArrayList<>();

  /** Call it before the program starts, so that no earlier evaluation's file is taken for its. */
  OutputCollector(OutputLayout layout, Path scratch, Path workingFolder) throws IOException {
    this.layout = layout;
    this.scratch = scratch;
    this.workingFolder = workingFolder;
    printed = layout.scanner(Optional.empty());
    for (Path name : layout.files()) {
      if (Files.isRegularFile(scratch.resolve(name))) {
        Files.delete(scratch.resolve(name));
      }
      writtenBefore.put(name, written(workingFolder.resolve(name)));
    }
  }

  OutputScanner standardOutput() {
    return printed;
  }

  void warn(String kind, String message) {
    warnings.add(new Simulation.Warning(kind, message));
  }

  /** Returns a file that the program wrote outside the evaluation's own folder. */
  Optional<Path> sharedFile() throws IOException {
    for (Path name : layout.files()) {
      Optional<Path> file = locate(name).filter(found -> !found.equals(scratch.resolve(name)));
      if (file.isPresent()) {
        return file;
      }
    }
    return Optional.empty();
  }

  /**
   * Reads the files, once the program has ended well.
   *
   * @param complaint what to add to a fault
   */
  Simulation finish(String complaint) throws IOException {
    take(STANDARD_OUTPUT, printed.finish());
    for (Path name : layout.files()) {
      Optional<Path> file = locate(name);
      if (file.isPresent()) {
        take(name.toString(), scan(file.get(), layout.scanner(Optional.of(name))));
      } else {
        faults.add("the program did not write the file " + name);
      }
    }
    double[] values = new double[layout.outputs().size()];
    List<Simulation.Source> sources = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Output output = layout.outputs().get(i);
      Reading reading = readings.get(output.name());
      values[i] = reading == null ? Double.NaN : reading.value();
      if (reading != null) {
        String text = output.file().map(Path::toString).orElse(STANDARD_OUTPUT);
        String place = text + ", line " + reading.line().number();
        sources.add(new Simulation.Source(output.name(), place, reading.line().excerpt()));
      }
    }
    if (!faults.isEmpty()) {
      throw new UnreadableOutputException(faults.get(0) + complaint, values);
    }
    return new Simulation(values, sources, warnings);
  }

  private void take(String text, ScanResult found) {
    readings.putAll(found.readings());
    found.faults().forEach(fault -> faults.add(text + " " + fault));
    found.doubts().forEach((kind, doubt) -> warn(text + " " + kind, text + " " + doubt));
  }

  private Optional<Path> locate(Path name) throws IOException {
    if (Files.isRegularFile(scratch.resolve(name))) {
      return Optional.of(scratch.resolve(name));
    }
    Path shared = workingFolder.resolve(name);
    Optional<FileTime> written = written(shared);
    return written.filter(time -> !written.equals(writtenBefore.get(name))).map(time -> shared);
  }

  private static Optional<FileTime> written(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? Optional.of(Files.getLastModifiedTime(file))
        : Optional.empty();
  }

  private static ScanResult scan(Path file, OutputScanner scanner) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        scanner.accept(buffer, length);
      }
    }
    return scanner.finish();
  }
}
