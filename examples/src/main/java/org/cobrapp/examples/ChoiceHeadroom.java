package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;

/**
 * Measures how much a choice among COBRA++'s models could gain over the cubic, with hindsight: by
 * the best fixed model for each problem, and by the best schedule of two models.
 */
public record ChoiceHeadroom(
    Path folder, List<Integer> functions, int dimension, List<Integer> instances, int budget) {
  private static final List<String> MODELS = Algorithm.COBRA_PLUS_PLUS.pool().names();

  /** The functions of a family, which differ in their constraints. */
  private static final int FAMILY = 6;

  /** Schedules are made of so many of the best fixed models. */
  private static final int SCHEDULED = 3;

  /** Prints the table, and keeps the runs in the given folder, or else below results. */
  public static void main(String[] args) throws IOException {
    // The training families, but for the linear slope, which every model solves.
    List<Integer> curved =
        IntStream.rangeClosed(19, 54)
            .filter(f -> f <= 30 || (f >= 37 && f <= 42) || f >= 49)
            .boxed()
            .toList();
    Path folder = Path.of(args.length > 0 ? args[0] : "results/headroom");
    System.out.println(
        new ChoiceHeadroom(
                folder, curved, 10, IntStream.rangeClosed(101, 106).boxed().toList(), 200)
            .table());
  }

  String table() throws IOException {
    List<double[]> fixed =
        run(
            "fixed",
            IntStream.range(0, MODELS.size()).mapToObj(model -> schedule(model, model)).toList());
    List<Integer> best =
        IntStream.range(0, MODELS.size())
            .boxed()
            .sorted(Comparator.comparingDouble(model -> -StatUtils.mean(fixed.get(model))))
            .limit(SCHEDULED)
            .toList();
    List<double[]> schedules = new ArrayList<>(fixed);
    schedules.addAll(
        run(
            "schedules",
            best.stream()
                .flatMap(
                    early ->
                        best.stream()
                            .filter(late -> !late.equals(early))
                            .map(late -> schedule(early, late)))
                .toList()));

    Map<String, double[]> rows = new LinkedHashMap<>();
    MODELS.forEach(name -> rows.put(name, fixed.get(MODELS.indexOf(name))));
    rows.put(
        "best model for each function",
        crossValidated(fixed, instances.size(), function -> function));
    rows.put(
        "best model for each family",
        crossValidated(fixed, instances.size(), function -> function / FAMILY));
    rows.put("best schedule", crossValidated(schedules, instances.size(), function -> 0));
    rows.put(
        "best schedule for each family",
        crossValidated(schedules, instances.size(), function -> function / FAMILY));
    List<double[]> selectors =
        run("selectors", List.of(PolicyComparison.RANDOM, Contender.of(Algorithm.COBRA_PLUS_PLUS)));
    rows.put("random choice", selectors.get(0));
    rows.put("shipped policy", selectors.get(1));
    StringBuilder table =
        new StringBuilder(String.format("%-30s score  minus the cubic [95%%]%n", ""));
    rows.forEach(
        (name, scores) ->
            table.append(
                String.format(
                    Locale.ROOT,
                    "%-30s %5.2f  %s%n",
                    name,
                    StatUtils.mean(scores),
                    PairedLead.of(scores, fixed.get(0)))));
    return table.toString();
  }

  /**
   * Returns each run's score with the candidate that did best on the other instances of its group.
   *
   * @param candidates scores by function, and then by instance
   * @param group the group of a function's index
   */
  static double[] crossValidated(List<double[]> candidates, int instances, IntUnaryOperator group) {
    double[] scores = new double[candidates.get(0).length];
    Arrays.setAll(
        scores,
        run -> {
          int[] others =
              IntStream.range(0, scores.length)
                  .filter(other -> other % instances != run % instances)
                  .filter(
                      other ->
                          group.applyAsInt(other / instances) == group.applyAsInt(run / instances))
                  .toArray();
          return Collections.max(
              candidates,
              Comparator.comparingDouble(
                  candidate -> Arrays.stream(others).mapToDouble(other -> candidate[other]).sum()))[
              run];
        });
    return scores;
  }

  /** Takes one model for the first half of the steps after the design, and then another. */
  private static Contender schedule(int early, int late) {
    return Contender.of(
        "models " + early + " and " + late,
        (problem, budget, seed) -> {
          AtomicInteger left = new AtomicInteger((budget - 2 * problem.numberOfVariables()) / 2);
          return new CobraPlusPlusBuilder(problem)
              .setSelector(state -> left.getAndDecrement() > 0 ? early : late)
              .setMaxEvaluations(budget)
              .setSeed(seed)
              .build();
        });
  }

  private List<double[]> run(String name, List<Contender> contenders) throws IOException {
    StudyBuilder study =
        Study.builder(folder.resolve(name))
            .addSuite(BbobConstrained.suite(), functions, dimension, instances)
            .setBudgets(List.of(budget));
    contenders.forEach(study::addAlgorithm);
    StudyResults results = study.build().run();
    return contenders.stream().map(contender -> results.scores(contender.id(), budget)).toList();
  }
}
