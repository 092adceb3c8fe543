package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.classic.Cec2006;
import org.cobrapp.selection.ModelSelector;

/** Measures the lead of COBRA++'s shipped policy, on over 500 paired runs of each test suite. */
public final class PolicyComparison {
  private static final Contender LEARNED = Contender.of(Algorithm.COBRA_PLUS_PLUS);
  private static final Contender SACOBRA = Contender.of(Algorithm.SACOBRA);
  static final Contender RANDOM =
      Contender.of(
          "Random choice",
          (problem, budget, seed) ->
              new CobraPlusPlusBuilder(problem)
                  .setSelector(ModelSelector.random())
                  .setMaxEvaluations(budget)
                  .setSeed(seed)
                  .build());

  private PolicyComparison() {}

  /** Prints the tables, and keeps the runs in the given folder, or else below results. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "results/policy");
    Suite bbob = BbobConstrained.suite();
    System.out.println(
        compare(
            Study.builder(folder.resolve("bbob"))
                .addSuite(
                    bbob, bbob.subsets().getOrDefault("test", List.of()), 10, numbers(101, 121)),
            List.of(SACOBRA, Contender.of(Algorithm.A_SACOBRA), RANDOM),
            200));
    List<Integer> solvable = numbers(1, 24).stream().filter(g -> g != 20 && g != 22).toList();
    System.out.println(
        compare(
            Study.builder(folder.resolve("cec"))
                .addSuite(Cec2006.suite(), solvable, 10, numbers(101, 123)),
            List.of(SACOBRA),
            200));
  }

  static String compare(StudyBuilder study, List<Contender> rivals, int budget) throws IOException {
    study.addAlgorithm(LEARNED).setBudgets(List.of(budget));
    rivals.forEach(study::addAlgorithm);
    StudyResults results = study.build().run();

    double[] learned = results.scores(LEARNED.id(), budget);
    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-14s %5.2f  its lead over %d runs [95%%]%n",
                LEARNED.label(),
                StatUtils.mean(learned),
                learned.length));
    for (Contender rival : rivals) {
      double[] scores = results.scores(rival.id(), budget);
      table.append(
          String.format(
              Locale.ROOT,
              "%-14s %5.2f  %s%n",
              rival.label(),
              StatUtils.mean(scores),
              PairedLead.of(learned, scores)));
    }
    return table.toString();
  }

  private static List<Integer> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }
}
