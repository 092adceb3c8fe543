package org.cobrapp.internal.search.trust.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;

/**
 * A {@link QuadraticRegression} of each output around a sample, and the places that they favour.
 */
final class QuadraticModels {
  /** The samples of a model, or two for each axis. Its cost grows as their cube. */
  private static final int CAPACITY = 120;

  /** The least distance between them, so that a converged cluster counts once. */
  private static final double SPACING = 0.02;

  /** How far a variable may move, at most twice and at least half of this. */
  private static final double REACH = 0.5;

  /**
   * The standard errors by which a place keeps inside each limit, so that it can become the best.
   */
  private static final double MARGIN = 0.5;

  private record Limit(Constraint constraint, QuadraticRegression model) {}

  private final SearchSpace space;
  private final double[] centre;
  private final Optional<SmoothFunction> formula;
  private final QuadraticRegression objective;
  private final List<Limit> limits = new ArrayList<>();

  /** The walls, and the borders of the failures. */
  private final List<SmoothFunction> known;

  /** Fits the models around an accepted sample. */
  QuadraticModels(History history, Sample sample) {
    space = history.space();
    centre = sample.x();
    QuadraticTerms terms = new QuadraticTerms(space, centre);
    List<Sample> samples = around(history, sample, terms);
    formula = history.formula(0);
    objective = fit(terms, samples, 0);
    for (int i : history.graded()) {
      limits.add(new Limit(history.constraints().get(i), fit(terms, samples, i + 1)));
    }
    known = space.walls();
    known.addAll(FailureModel.wide(history));
  }

  /**
   * Returns a wanted place whose discrete values are the best on random models that fit the samples
   * (Thompson sampling). Its real values are the best on the likeliest models.
   *
   * @param spread the share of their errors by which the random models stray
   */
  Optional<double[]> draw(double spread, Predicate<double[]> wanted, RandomGenerator random) {
    double reach = REACH * Math.pow(2, random.nextDouble(-1, 1));
    RealSubproblem drawn = problem(model -> model.draw(spread, random), model -> 0, reach);
    return NeighbourSearch.best(new Lattice(space, centre, reach), drawn, centre, wanted, random)
        .map(
            x ->
                problem(QuadraticRegression::mean, model -> MARGIN * model.error(x), reach)
                    .solve(x)
                    .x())
        .map(space::nearest);
  }

  private RealSubproblem problem(
      Function<QuadraticRegression, SmoothFunction> version,
      ToDoubleFunction<QuadraticRegression> margin,
      double reach) {
    List<SmoothFunction> sides = new ArrayList<>(known);
    for (Limit limit : limits) {
      SmoothFunction excess = version.apply(limit.model());
      double slope = Vectors.norm(excess.gradient(centre));
      double unit = slope >= Double.MIN_NORMAL ? slope : 1;
      if (limit.constraint().isEquality()) {
        sides.add(excess.affine(1 / unit, -limit.constraint().tolerance() / unit));
        sides.add(excess.affine(-1 / unit, -limit.constraint().tolerance() / unit));
      } else {
        sides.add(excess.affine(1 / unit, margin.applyAsDouble(limit.model()) / unit));
      }
    }
    return new RealSubproblem(
        space, formula.orElseGet(() -> version.apply(objective)), sides, centre, reach);
  }

  private static QuadraticRegression fit(QuadraticTerms terms, List<Sample> samples, int output) {
    List<Sample> knowing = samples.stream().filter(sample -> sample.knows(output)).toList();
    return new QuadraticRegression(
        terms, knowing.stream().map(Sample::x).toList(), Sample.outputs(knowing, output));
  }

  /** Returns the centre, and then the nearest samples. */
  private static List<Sample> around(History history, Sample centre, QuadraticTerms terms) {
    List<Sample> all = history.informative();
    List<Sample> taken = new ArrayList<>(List.of(centre));
    PointSet places = new PointSet(history.dimension(), 0);
    places.add(centre.x());
    int most = Math.max(CAPACITY, 2 * history.dimension());
    for (int k : Vectors.order(Vectors.of(all.size(), k -> terms.distance(all.get(k).x())))) {
      if (taken.size() < most && places.isClear(all.get(k).x(), SPACING)) {
        taken.add(all.get(k));
        places.add(all.get(k).x());
      }
    }
    return taken;
  }
}
