package org.cobrapp.simulator.internal.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;

/**
 * A template that is written to each evaluation's folder, with all its other bytes as they are.
 *
 * @param name its path from either folder
 */
record TemplateFile(Path name, Template template, Charset charset, boolean executable) {
  private static final int MEGABYTES = 100;

  static TemplateFile read(Path folder, Path name, List<Variable> variables) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      throw new InvalidInputException("The template %s is not in %s".formatted(name, folder));
    }
    byte[] bytes = Texts.bytes(file, MEGABYTES);
    Charset charset = Texts.charset(bytes);
    if (!Arrays.equals(new String(bytes, charset).getBytes(charset), bytes)) {
      charset = StandardCharsets.ISO_8859_1; // in which any bytes come back unchanged
    }
    Template template =
        Template.parse(new String(bytes, charset), variables, line -> name + ", line " + line);
    for (Placeholder placeholder : template.placeholders()) {
      for (String choice : placeholder.variable().choices()) {
        if (!charset.newEncoder().canEncode(choice)) {
          throw new InvalidInputException(
              "The template %s cannot hold the choice '%s'; save it as UTF-8"
                  .formatted(name, choice));
        }
      }
    }
    return new TemplateFile(name, template, charset, Files.isExecutable(file));
  }

  void write(double[] point, Path scratch) throws IOException {
    Path file = scratch.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    Files.write(file, template.fill(point).getBytes(charset));
    if (executable) {
      file.toFile().setExecutable(true);
    }
  }
}
