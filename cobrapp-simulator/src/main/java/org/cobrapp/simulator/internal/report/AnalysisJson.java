package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Boundary.Kind;
import org.cobrapp.analysis.Price;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.analysis.Sensitivity.Leeway;
import org.cobrapp.analysis.Sensitivity.Prediction;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;

/** A design's analysis as keys of {@code --json}. A number that is unknown is null. */
public final class AnalysisJson {
  private AnalysisJson() {}

  /** Returns the keys, which are empty without an analysis. */
  public static Map<String, @Nullable Object> of(Problem problem, Optional<Analysis> analysis) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("remaining_gain", finite(analysis.map(Analysis::remainingGain).orElse(Double.NaN)));
    keys.put("prices", analysis.map(found -> prices(problem, found)).orElse(Map.of()));
    keys.put("bound_prices", analysis.map(found -> boundPrices(problem, found)).orElse(Map.of()));
    keys.put(
        "linear_prices", analysis.map(found -> linearPrices(problem, found)).orElse(List.of()));
    keys.put("sensitivity", analysis.map(AnalysisJson::sensitivity).orElse(Map.of()));
    keys.put("prediction_errors", analysis.map(found -> errors(problem, found)).orElse(Map.of()));
    return keys;
  }

  private static Map<String, Double> prices(Problem problem, Analysis analysis) {
    Map<String, Double> prices = new LinkedHashMap<>();
    problem.limits().forEach(limit -> prices.put(limit.name(), 0.0));
    analysis.prices().stream()
        .filter(price -> kind(price) == Kind.CONSTRAINT || kind(price) == Kind.FORMULA)
        .forEach(price -> prices.merge(price.boundary().name(), price.value(), Double::sum));
    return prices;
  }

  private static Map<String, @Nullable Double> boundPrices(Problem problem, Analysis analysis) {
    Map<String, @Nullable Double> prices = new LinkedHashMap<>();
    for (Variable variable : problem.task().variables()) {
      boolean fixed = variable.lower() == variable.upper();
      prices.put(variable.name(), fixed ? null : price(analysis, Kind.BOUND, prices.size()));
    }
    return prices;
  }

  private static List<@Nullable Double> linearPrices(Problem problem, Analysis analysis) {
    List<@Nullable Double> prices = new ArrayList<>();
    for (LinearConstraint linear : problem.task().linearConstraints()) {
      prices.add(linear.min() == linear.max() ? null : price(analysis, Kind.LINEAR, prices.size()));
    }
    return prices;
  }

  private static Double price(Analysis analysis, Kind kind, int index) {
    return analysis.prices().stream()
        .filter(price -> kind(price) == kind && price.boundary().index() == index)
        .mapToDouble(Price::value)
        .sum();
  }

  private static Kind kind(Price price) {
    return price.boundary().kind();
  }

  private static Map<String, Object> sensitivity(Analysis analysis) {
    Map<String, Object> variables = new LinkedHashMap<>();
    for (Sensitivity found : analysis.sensitivities()) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      object.put("importance", found.importance());
      object.put("below", found.below().map(end -> leeway(found.variable(), end)).orElse(null));
      object.put("above", found.above().map(end -> leeway(found.variable(), end)).orElse(null));
      object.put(
          "slice", found.slice().stream().map(at -> prediction(found.variable(), at)).toList());
      variables.put(found.variable().name(), object);
    }
    return variables;
  }

  private static Map<String, @Nullable Object> leeway(Variable variable, Leeway end) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("value", ShownValue.of(variable, end.value()));
    object.put("ended_by", end.endedBy().map(Boundary::name).orElse(null));
    return object;
  }

  private static Map<String, @Nullable Object> prediction(Variable variable, Prediction at) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("value", ShownValue.of(variable, at.value()));
    object.put("objective", finite(at.objective()));
    object.put("error", finite(at.error()));
    object.put("breaks", at.broken().map(Boundary::name).orElse(null));
    return object;
  }

  private static Map<String, @Nullable Double> errors(Problem problem, Analysis analysis) {
    Map<String, @Nullable Double> errors = new LinkedHashMap<>();
    List<String> names = problem.outputNames();
    analysis
        .predictionErrors()
        .forEach(error -> errors.put(names.get(errors.size()), finite(error)));
    return errors;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
