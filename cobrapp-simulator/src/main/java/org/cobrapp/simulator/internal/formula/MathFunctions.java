package org.cobrapp.simulator.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.Formula;
import org.cobrapp.task.InvalidInputException;

/** The functions that a formula may call. They give the same bits on every machine. */
final class MathFunctions {
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("cbrt", StrictMath::cbrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("ln", StrictMath::log),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("sinh", StrictMath::sinh),
          Map.entry("cosh", StrictMath::cosh),
          Map.entry("tanh", StrictMath::tanh),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil));

  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of("pow", StrictMath::pow, "atan2", StrictMath::atan2);

  private static final Map<String, DoubleBinaryOperator> OF_SEVERAL =
      Map.of("min", Math::min, "max", Math::max, "hypot", StrictMath::hypot);

  private MathFunctions() {}

  static Formula call(String name, List<Formula> arguments) {
    DoubleUnaryOperator ofOne = OF_ONE.get(name);
    if (ofOne != null) {
      require(arguments.size() == 1, name, arguments, "one");
      Formula argument = arguments.get(0);
      return point -> ofOne.applyAsDouble(argument.at(point));
    }
    DoubleBinaryOperator ofTwo = OF_TWO.get(name);
    if (ofTwo != null) {
      require(arguments.size() == 2, name, arguments, "two");
      return folded(ofTwo, arguments);
    }
    DoubleBinaryOperator ofSeveral = OF_SEVERAL.get(name);
    if (ofSeveral != null) {
      require(arguments.size() >= 2, name, arguments, "two or more");
      return folded(ofSeveral, arguments);
    }
    SortedSet<String> known = new TreeSet<>(OF_ONE.keySet());
    known.addAll(OF_TWO.keySet());
    known.addAll(OF_SEVERAL.keySet());
    throw new InvalidInputException(
        "calls '%s', which is not a function; the functions are %s"
            .formatted(Texts.shortened(name), String.join(", ", known)));
  }

  private static Formula folded(DoubleBinaryOperator function, List<Formula> arguments) {
    return point -> {
      double value = arguments.get(0).at(point);
      for (int i = 1; i < arguments.size(); i++) {
        value = function.applyAsDouble(value, arguments.get(i).at(point));
      }
      return value;
    };
  }

  private static void require(boolean fits, String name, List<Formula> arguments, String wanted) {
    if (!fits) {
      throw new InvalidInputException(
          "calls %s with %s arguments, but it takes %s".formatted(name, arguments.size(), wanted));
    }
  }
}
