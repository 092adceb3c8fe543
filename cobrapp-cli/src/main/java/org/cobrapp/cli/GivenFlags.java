package org.cobrapp.cli;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Flags as the user wrote them, on the command line or in a study file, in order of their names.
 */
record GivenFlags(List<Flag> flags) implements Serializable {
  /**
   * One flag, such as {@code --runs}.
   *
   * @param value none for a switch
   * @param place where it stands, for messages
   */
  record Flag(String name, @Nullable String value, String place) implements Serializable {}

  GivenFlags {
    flags = flags.stream().sorted(Comparator.comparing(Flag::name)).toList();
  }

  /** Returns the flags that a command was called with, less those that every command has. */
  static GivenFlags of(CommandSpec command) {
    List<Flag> flags = new ArrayList<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      String name = option.longestName();
      if (option.arity().max() > 0) {
        option.originalStringValues().forEach(value -> flags.add(new Flag(name, value, name)));
      } else if (!option.inherited()) {
        flags.add(new Flag(name, null, name));
      }
    }
    return new GivenFlags(flags);
  }

  GivenFlags overriddenBy(GivenFlags others) {
    GivenFlags kept = without(others.flags.stream().map(Flag::name).toArray(String[]::new));
    return new GivenFlags(Stream.concat(kept.flags.stream(), others.flags.stream()).toList());
  }

  GivenFlags without(String... names) {
    return new GivenFlags(
        flags.stream().filter(flag -> !List.of(names).contains(flag.name())).toList());
  }

  /** Has picocli fill in an object's options, and returns the object. */
  <T> T parse(T options) {
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .parseArgs(
              flags.stream()
                  .map(
                      flag -> flag.value() == null ? flag.name() : flag.name() + "=" + flag.value())
                  .toArray(String[]::new));
      return options;
    } catch (ParameterException e) {
      String reason = e.getMessage();
      throw e.getArgSpec() instanceof OptionSpec option
          ? refusal(
              option.longestName(),
              String.valueOf(reason).replaceFirst("^Invalid value for option [^:]*: ", ""))
          : new InvalidInputException(String.valueOf(reason), e);
    }
  }

  /** Makes something of a flag whose meaning depends on others. A refusal gets the flag's place. */
  <T> T check(String name, Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InvalidInputException e) {
      throw refusal(name, String.valueOf(e.getMessage()));
    }
  }

  InvalidInputException refusal(String name, String reason) {
    String place =
        flags.stream()
            .filter(flag -> flag.name().equals(name))
            .map(Flag::place)
            .findFirst()
            .orElse(name);
    return new InvalidInputException(place + ": " + reason);
  }
}
