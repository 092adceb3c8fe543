package org.cobrapp.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.io.internal.read.Percentages;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts flags' values for picocli. Each refusal says what would be right. */
final class Converters {
  private Converters() {}

  /** Converts with a reader, and lets picocli put the flag's name before what that refuses. */
  abstract static class Reading<T> implements ITypeConverter<T> {
    private final Function<String, T> reader;

    Reading(Function<String, T> reader) {
      this.reader = reader;
    }

    @Override
    public final T convert(String text) {
      try {
        return reader.apply(text);
      } catch (InvalidInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** A whole number from 1. */
  static final class ToCount extends Reading<Integer> {
    ToCount() {
      super(WholeNumbers::count);
    }
  }

  /** A percentage with its sign, as a share. */
  static final class ToPercentage extends Reading<Double> {
    ToPercentage() {
      super(Percentages::share);
    }
  }

  /** Any whole number. */
  static final class ToLong extends Reading<Long> {
    ToLong() {
      super(WholeNumbers::whole);
    }
  }

  /** A list like {@code 1-12,31}. */
  static final class ToNumberList extends Reading<List<Integer>> {
    ToNumberList() {
      super(text -> WholeNumbers.list(text, Map.of()));
    }
  }

  /** Words between commas. */
  static final class ToWordList extends Reading<List<String>> {
    ToWordList() {
      super(CommaList::words);
    }
  }

  /** A number like 0.01, or the same as 1%. */
  static final class ToShare extends Reading<Double> {
    ToShare() {
      super(ToShare::share);
    }

    private static double share(String text) {
      try {
        BigDecimal number = new BigDecimal(text.replaceFirst("%$", "").strip());
        return number.scaleByPowerOfTen(text.endsWith("%") ? -2 : 0).doubleValue();
      } catch (NumberFormatException | ArithmeticException e) {
        throw new InvalidInputException("'" + text + "' is not a share like 0.01 or 1%", e);
      }
    }
  }

  static final class ToAlgorithm extends Reading<Algorithm> {
    ToAlgorithm() {
      super(Algorithm::ofId);
    }
  }

  static final class ToDuration extends Reading<Duration> {
    ToDuration() {
      super(Durations::parse);
    }
  }

  static final class ToSuite extends Reading<Suite> {
    ToSuite() {
      super(KnownSuites::named);
    }
  }

  /** Reads an enum's constant, which users write in small letters and with hyphens. */
  static <T extends Enum<T>> T constant(String text, T[] constants) {
    List<String> names =
        Arrays.stream(constants)
            .map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException("'" + text + "' is not one of " + String.join(", ", names));
    }
    return constants[index];
  }
}
