package org.cobrapp.problems.classic;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Short names that let a problem read as its paper prints it. */
final class Formulas {
  private Formulas() {}

  static double[] at(double... bounds) {
    return bounds;
  }

  static double[] all(int count, double bound) {
    return DoubleStream.generate(() -> bound).limit(count).toArray();
  }

  static double sq(double value) {
    return value * value;
  }

  static double cube(double value) {
    return value * value * value;
  }

  /** Returns Σ term(i) for i from first to last. */
  static double sum(int first, int last, IntToDoubleFunction term) {
    return IntStream.rangeClosed(first, last).mapToDouble(term).sum();
  }

  static double product(int first, int last, IntToDoubleFunction factor) {
    return IntStream.rangeClosed(first, last).mapToDouble(factor).reduce(1, (a, b) -> a * b);
  }
}
