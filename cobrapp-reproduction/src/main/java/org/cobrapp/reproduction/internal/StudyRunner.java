package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyListener;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;

/**
 * Runs the experiments' studies on the test functions, each in a folder of its own. All have the
 * same seeds, so their runs are paired.
 */
final class StudyRunner {
  private final Path folder;
  private final ExperimentSize size;
  private final int threads;
  private final Reproduction.Listener listener;

  StudyRunner(Path folder, ExperimentSize size, int threads, Reproduction.Listener listener) {
    this.folder = folder;
    this.size = size;
    this.threads = threads;
    this.listener = listener;
  }

  static List<Integer> functions(String subset) {
    return Objects.requireNonNull(BbobConstrained.suite().subsets().get(subset));
  }

  /** Returns COBRA++ with another pool and selector. */
  static Contender selecting(String name, List<Kernel> kernels, ModelSelector selector) {
    return Contender.of(
        name,
        (problem, budget, seed) ->
            new CobraPlusPlusBuilder(problem)
                .setKernels(kernels)
                .setSelector(selector)
                .setMaxEvaluations(budget)
                .setSeed(seed)
                .build());
  }

  /** Returns the scores at each budget, on all the test functions in the small dimension. */
  List<ScoreGrid> run(String name, List<Contender> contenders, List<Integer> budgets)
      throws IOException {
    return run(name, contenders, budgets, functions("test"), size.dimension());
  }

  List<ScoreGrid> run(
      String name,
      List<Contender> contenders,
      List<Integer> budgets,
      List<Integer> functions,
      int dimension)
      throws IOException {
    Suite suite = BbobConstrained.suite();
    StudyBuilder study =
        Study.builder(folder.resolve(name))
            .addSuite(suite, functions, dimension, List.of(1))
            .setBudgets(budgets)
            .setRuns(size.runs())
            .setThreads(threads);
    contenders.forEach(study::addAlgorithm);

    StudyResults results =
        study
            .build()
            .run(
                new StudyListener() {
                  @Override
                  public void progressed(int done, int total) {
                    listener.progressed(name, "runs", done, total);
                  }
                });
    if (!results.crashes().isEmpty()) {
      throw new IllegalStateException("A run crashed: " + results.crashes().get(0));
    }
    return budgets.stream()
        .map(
            budget ->
                new ScoreGrid(
                    suite.score(),
                    budget,
                    size.runs(),
                    functions.stream().map(suite::label).toList(),
                    contenders.stream()
                        .map(contender -> column(contender, results.scores(contender.id(), budget)))
                        .toList(),
                    results.remarks()))
        .toList();
  }

  private ScoreGrid.Column column(Contender contender, double[] scores) {
    int runs = size.runs();
    return new ScoreGrid.Column(
        contender.id(),
        contender.label(),
        IntStream.range(0, scores.length / runs)
            .mapToObj(
                row ->
                    new RunScores(Arrays.copyOfRange(scores, row * runs, (row + 1) * runs), 0, 0))
            .toList());
  }
}
