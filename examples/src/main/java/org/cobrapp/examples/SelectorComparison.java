package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.Policy;

/**
 * Compares TR-COBRA++'s selectors with paired seeds, on instances that neither the training nor the
 * tuning has seen: of bbob-constrained's training families, and generated ones.
 */
public final class SelectorComparison {
  private static final List<String> MODELS =
      List.of("cubic", "multiquadric", "cubic, squares", "multiquadric, squares");

  private SelectorComparison() {}

  /** Prints the table, and keeps the runs in the given folder, or else below results. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "results/selectors");
    System.out.println(
        compare(
            folder, IntStream.rangeClosed(101, 110).boxed().toList(), List.of(3, 5, 10, 15), 200));
  }

  static String compare(Path folder, List<Integer> instances, List<Integer> dimensions, int budget)
      throws IOException {
    Map<String, ModelSelector> selectors = new LinkedHashMap<>();
    selectors.put("learned", Policy.shipped("tr-cobra++", 10));
    selectors.put("likeliest", ModelSelector.likeliest());
    selectors.put("likeliest on f, for all", state -> ModelSelector.likeliest().choose(state));
    selectors.put("lowest error", ModelSelector.lowestError());
    selectors.put("random", ModelSelector.random());
    MODELS.forEach(
        name -> selectors.put("fixed " + name, ModelSelector.fixed(MODELS.indexOf(name))));

    Suite bbob = BbobConstrained.suite();
    StudyBuilder generated = Study.builder(folder.resolve("generated"));
    dimensions.forEach(
        dimension ->
            generated.addSuite(
                Generated.suite(), Generated.suite().functions(), dimension, instances));
    List<StudyResults> results = new ArrayList<>();
    for (StudyBuilder study :
        List.of(
            generated,
            Study.builder(folder.resolve("bbob"))
                .addSuite(bbob, bbob.subsets().getOrDefault("train", List.of()), 10, instances))) {
      selectors.forEach((name, selector) -> study.addAlgorithm(contender(name, selector)));
      results.add(study.setBudgets(List.of(budget / 2, budget)).build().run());
    }

    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-28s %5d %5d  minus learned, over both budgets [95%%]%n",
                "selector",
                budget / 2,
                budget));
    for (String name : selectors.keySet()) {
      double[] early = scores(results, name, budget / 2);
      double[] late = scores(results, name, budget);
      table.append(
          String.format(
              Locale.ROOT,
              "%-28s %5.2f %5.2f  %s%n",
              name,
              StatUtils.mean(early),
              StatUtils.mean(late),
              PairedLead.of(
                  overBoth(results, name, budget), overBoth(results, "learned", budget))));
    }
    return table.toString();
  }

  private static Contender contender(String name, ModelSelector selector) {
    return Contender.of(
        name,
        (problem, budget, seed) ->
            new TrCobraPlusPlusBuilder(problem)
                .setSelector(selector)
                .setMaxEvaluations(budget)
                .setSeed(seed)
                .build());
  }

  private static double[] overBoth(List<StudyResults> results, String name, int budget) {
    double[] early = scores(results, name, budget / 2);
    double[] late = scores(results, name, budget);
    return IntStream.range(0, late.length).mapToDouble(i -> (early[i] + late[i]) / 2).toArray();
  }

  private static double[] scores(List<StudyResults> results, String name, int budget) {
    return results.stream()
        .flatMapToDouble(study -> Arrays.stream(study.scores(name, budget)))
        .toArray();
  }
}
