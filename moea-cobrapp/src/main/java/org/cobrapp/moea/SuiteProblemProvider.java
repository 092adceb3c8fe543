package org.cobrapp.moea;

import java.util.List;
import java.util.Locale;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.classic.Cec2006;
import org.cobrapp.problems.classic.Engineering;
import org.cobrapp.problems.classic.Fronts;
import org.cobrapp.problems.classic.MixedEngineering;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.problems.generated.MixedGenerated;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.problem.Problem;

/**
 * Lets {@code ProblemFactory} find each problem of the suites by its id, such as {@code
 * cec2006_g06_i01}.
 */
public final class SuiteProblemProvider extends ProblemProvider {
  private final List<Suite> suites =
      List.of(
          BbobConstrained.suite(),
          Cec2006.suite(),
          Engineering.suite(),
          Generated.suite(),
          MixedEngineering.suite(),
          MixedGenerated.suite(),
          Fronts.suite());

  @Override
  public @Nullable Problem getProblem(String name) {
    return find(name);
  }

  private @Nullable SuiteProblem find(String name) {
    String id = name.toLowerCase(Locale.ROOT);
    return suites.stream()
        .filter(suite -> id.startsWith(suite.name() + "_"))
        .findFirst()
        .map(suite -> new SuiteProblem(suite.problem(id)))
        .orElse(null);
  }

  /** Returns the optimum or the true front, without variables. */
  @Override
  public @Nullable NondominatedPopulation getReferenceSet(String name) {
    SuiteProblem problem = find(name);
    return problem == null ? null : problem.referenceSet();
  }
}
