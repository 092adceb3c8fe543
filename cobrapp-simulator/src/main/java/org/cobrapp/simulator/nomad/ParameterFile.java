package org.cobrapp.simulator.nomad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;

/** The lines of a parameter file. Each name is taken once, so those that are left went unused. */
final class ParameterFile {
  /** Projects keep parameter files this far below the folder that their paths start from. */
  private static final int FOLDERS_ABOVE = 3;

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,99}");
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([#%].*)|[()\\[\\]]|[^\\s()\\[\\]#]++");

  private final Path file;
  private final Map<String, List<Parameter>> parameters = new LinkedHashMap<>();

  ParameterFile(Path file) throws IOException {
    this.file = file;
    List<String> lines = text(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = words(lines.get(i));
      String place = file + ", line " + (i + 1);
      if (words.isEmpty()) {
        continue;
      }
      if (!NAME.matcher(words.get(0)).matches()) {
        throw new InvalidInputException(
            "%s: '%s' is not the name of a parameter; write lines like DIMENSION 8"
                .formatted(place, Texts.shortened(words.get(0))));
      }
      String name = words.get(0).toUpperCase(Locale.ROOT);
      parameters
          .computeIfAbsent(name, first -> new ArrayList<>())
          .add(new Parameter(name, words.subList(1, words.size()), place));
    }
  }

  /** Reads a file of at most 1 MB, with plain spaces, quotes and minus signs. */
  static String text(Path file) throws IOException {
    return Texts.decode(Texts.bytes(file, 1))
        .replace('\u00A0', ' ')
        .replace('\u2212', '-')
        .replaceAll("[\u201C\u201D]", "\"")
        .replaceAll("[\u2018\u2019]", "'");
  }

  /** Returns the words of a line before its comment. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (word.find() && word.group(3) == null) {
      boolean quoted = word.group(1) != null || word.group(2) != null;
      words.add(quoted ? line.substring(word.start() + 1, word.end() - 1) : word.group());
    }
    return words;
  }

  List<Parameter> takeAll(String name) {
    return Optional.ofNullable(parameters.remove(name)).orElse(List.of());
  }

  Optional<Parameter> take(String name) {
    List<Parameter> all = takeAll(name);
    if (all.size() > 1) {
      throw all.get(1).refusal("is given twice; keep one");
    }
    return all.stream().findFirst();
  }

  Parameter require(String name, String example) {
    return take(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "%s has no %s; a NOMAD parameter file has a line like: %2$s %s"
                        .formatted(file, name, example)));
  }

  Set<String> unused() {
    return parameters.keySet();
  }

  /** Returns a named file's path from this one's folder, where it is or else in a folder above. */
  Optional<Path> locate(String name) {
    try {
      Path path = Path.of(name.replace('\\', '/')).normalize();
      for (int level = 0; level <= FOLDERS_ABOVE; level++) {
        if (Files.isRegularFile(resolve(path))) {
          return Optional.of(path);
        }
        path = Path.of("..").resolve(path);
      }
      return Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  Path resolve(Path path) {
    return file.resolveSibling(path);
  }
}
