package org.cobrapp.lab;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Task;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * One run that a study is to make.
 *
 * @param number from 0
 */
record PlannedRun(Contender contender, DoubleProblem problem, int number) {
  /**
   * Returns a problem's name as it is safe in a path, and in the LaTeX that jMetal leaves
   * unescaped.
   */
  static String tag(DoubleProblem problem) {
    return problem.name().replaceAll("[^A-Za-z0-9]", "-");
  }

  static OptionalDouble optimum(DoubleProblem problem) {
    return problem instanceof ConstrainedProblem known ? known.optimum() : OptionalDouble.empty();
  }

  /**
   * Returns a checksum of the problem's bounds, constraints and start, by which a changed problem
   * is noticed.
   */
  String shape() {
    Task task = Problems.task(problem);
    List<Object> facts = new ArrayList<>();
    task.variables()
        .forEach(v -> facts.add(List.of(v.lower(), v.upper(), v.isInteger(), v.isLogScale())));
    task.variables().stream()
        .filter(v -> v.isDiscrete() && !v.isInteger())
        .forEach(
            v ->
                facts.add(
                    List.of(
                        v.step().orElse(0),
                        v.choices(),
                        v.step().isPresent()
                            ? List.of()
                            : v.values().stream().map(Double::floatValue).toList())));
    IntStream.range(1, task.objectives().size()).forEach(facts::add);
    task.formulaConstraints().forEach(formula -> facts.add(formula.toString()));
    task.constraints().forEach(constraint -> facts.add(constraint.tolerance()));
    task.linearConstraints()
        .forEach(linear -> facts.add(List.of(linear.coefficients(), linear.min(), linear.max())));
    task.start()
        .ifPresent(
            start ->
                Arrays.stream(start)
                    .forEach(x -> facts.add((float) x))); // the last bits may vary between JVMs
    return Integer.toHexString(facts.hashCode());
  }

  /** Returns the run's seed, the same for every contender, so that comparisons are paired. */
  long seed(long studySeed) {
    long seed = studySeed;
    for (int part : IntStream.concat(problem.name().chars(), IntStream.of(number)).toArray()) {
      seed = new SplittableRandom(seed).nextLong() + part;
    }
    return seed;
  }

  /**
   * Makes the run on this thread; it throws if that is interrupted, since a run cut short is no
   * result.
   */
  StoredRun make(Study study, Consumer<Throwable> crashed) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long started = clock.getCurrentThreadCpuTime();
    long seed = seed(study.seed());
    StoredRun stored;
    try {
      MeteredProblem metered = new MeteredProblem(study, this);
      PerThreadRandom.seeded(
          seed,
          () ->
              metered.serve(
                  () -> contender.procedure().run(metered, study.evaluations(problem), seed)));
      stored =
          metered.finish(this, study.score(), (clock.getCurrentThreadCpuTime() - started) / 1e9);
    } catch (RuntimeException | Error e) {
      crashed.accept(e);
      stored = StoredRun.crashed(contender.revision(), e.toString());
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("Interrupted in " + this);
    }
    return stored;
  }

  /** Returns the folder of this contender's runs on this problem, below a root. */
  Path folderIn(Path root) {
    return root.resolve(contender.tag()).resolve(tag(problem));
  }

  @Override
  public String toString() {
    return contender.id() + " on " + problem.name() + ", run " + number;
  }
}
