package org.cobrapp.problems.classic;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.Variable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Computes the reference fronts of {@link Fronts}, by differential evolution with a million
 * evaluations or two each. docs/problems.md has the command.
 *
 * <p>Space is cut into columns along the diagonal from the ideal to the nadir point, and each
 * column keeps its lowest feasible design. Those that no other dominates breed, and the columns
 * narrow.
 */
public final class ReferenceFrontSearch {
  private static final int POPULATION = 50;
  private static final int GENERATIONS = 1000;

  /** A design that gains less than this share of what it loses elsewhere counts as dominated. */
  private static final double LEAST_TRADE = 1e-4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Design(double[] x, double[] f, double violation) {}

  private final ConstrainedProblem problem;
  private final DoubleSolution solution;
  private final List<Variable> variables;
  private final int objectives;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] ideal;
  private final double[] range;

  ReferenceFrontSearch(ConstrainedProblem problem) {
    this.problem = problem;
    solution = problem.createSolution();
    variables = problem.variables();
    objectives = problem.numberOfObjectives();
    ideal = new double[objectives];
    range = new double[objectives];
  }

  /** Writes each front into the folder that the first argument names. */
  public static void main(String[] args) throws IOException {
    Suite suite = Fronts.suite();
    for (int function : suite.functions()) {
      ConstrainedProblem problem = suite.problem(function, 0, 1);
      int columns = problem.numberOfObjectives() == 2 ? 600 : 62;
      String name = problem.name().split("_", -1)[1];
      Files.write(
          Path.of(args[0], name + ".csv"),
          new ReferenceFrontSearch(problem)
              .front(columns, 16, 50_000).stream().map(ReferenceFrontSearch::line).toList());
    }
  }

  private static String line(double[] f) {
    return Arrays.stream(f)
        .mapToObj(v -> new BigDecimal(v, new MathContext(7)).doubleValue() + "")
        .collect(Collectors.joining(","));
  }

  /** Returns the front after some rounds, in the last half of which a unit has so many columns. */
  List<double[]> front(int columns, int rounds, int children) {
    List<Design> front = new ArrayList<>();
    for (int k = 0; k < objectives; k++) {
      front.addAll(minimize(k));
    }
    rescale(front);
    for (int round = 1; round <= rounds; round++) {
      front = breed(front, columns * Math.pow(10, Math.min(0, 2.0 * round / rounds - 1)), children);
      rescale(front);
    }
    for (int k = 0; k < objectives; k++) {
      settleNadir(front, k);
    }
    return nonDominated(front).stream().map(Design::f).sorted(Arrays::compare).toList();
  }

  /** Returns the best design in one objective, and others that were feasible on the way. */
  private List<Design> minimize(int k) {
    List<Design> population = new ArrayList<>();
    while (population.size() < POPULATION) {
      population.add(
          evaluate(i -> random.nextDouble(variables.get(i).lower(), variables.get(i).upper())));
    }
    return evolve(
            population,
            GENERATIONS,
            Comparator.comparingDouble(Design::violation)
                .thenComparingDouble(design -> design.f[k]))
        .stream()
        .filter(design -> design.violation == 0)
        .toList();
  }

  /**
   * Beyond a front's rim, a dominated design survives if the columns hold none of the few that
   * dominate it, and would set the nadir. So the worst in an objective is replaced by the lowest
   * that covers it, until the worst is such a replacement.
   */
  private void settleNadir(List<Design> front, int k) {
    Set<Design> settled = new HashSet<>();
    while (true) {
      Design worst = Collections.max(front, Comparator.comparingDouble(design -> design.f[k]));
      if (settled.contains(worst)) {
        return;
      }
      Comparator<Design> order =
          Comparator.comparingDouble(Design::violation)
              .thenComparingDouble(design -> loss(design, worst))
              .thenComparingDouble(this::height);
      List<Design> population = new ArrayList<>(List.of(worst));
      while (population.size() < POPULATION) {
        population.add(near(worst, front));
      }
      evolve(population, GENERATIONS / 4, order);
      Design lowest = Collections.min(population, order);
      front.set(front.indexOf(worst), lowest);
      settled.add(lowest);
    }
  }

  private double loss(Design design, Design other) {
    double loss = 0;
    for (int k = 0; k < objectives; k++) {
      loss += Math.max(0, traded(design, k) - traded(other, k));
    }
    return loss;
  }

  /** Improves a population by rand/1/bin, and returns each design that has joined it. */
  private List<Design> evolve(List<Design> population, int generations, Comparator<Design> order) {
    List<Design> found = new ArrayList<>();
    for (int step = 0; step < POPULATION * generations; step++) {
      Design own = population.get(step % POPULATION);
      double[] base = any(population).x;
      double[] from = any(population).x;
      double[] to = any(population).x;
      double crossover = random.nextDouble();
      Design child =
          evaluate(
              i -> random.nextDouble() < crossover ? base[i] + 0.6 * (to[i] - from[i]) : own.x[i]);
      if (order.compare(child, own) < 0) {
        population.set(step % POPULATION, child);
        found.add(child);
      }
    }
    return found;
  }

  private List<Design> breed(List<Design> parents, double columns, int children) {
    Map<List<Integer>, Design> lowest = new LinkedHashMap<>();
    List<Design> ends = new ArrayList<>(Collections.nCopies(objectives, parents.get(0)));
    Consumer<Design> keep =
        design -> {
          lowest.merge(column(design, columns), design, (a, b) -> height(b) < height(a) ? b : a);
          for (int k = 0; k < objectives; k++) {
            if (traded(design, k) < traded(ends.get(k), k)) {
              ends.set(k, design);
            }
          }
        };
    parents.forEach(keep);
    for (int n = 0; n < children; n++) {
      Design child = child(n % 10 == 0 ? any(ends) : any(parents), parents);
      if (child.violation == 0) {
        keep.accept(child);
      }
    }
    return nonDominated(Stream.concat(ends.stream(), lowest.values().stream()).toList());
  }

  /**
   * Moves along the difference of two neighbours, or in some variables alone, by a step of any
   * size.
   */
  private Design child(Design parent, List<Design> others) {
    if (random.nextBoolean()) {
      double[] from = random.nextBoolean() ? parent.x : near(parent, others).x;
      double[] to = near(parent, others).x;
      double factor = random.nextGaussian() * Math.pow(10, random.nextDouble(-1.5, 0));
      return evaluate(i -> parent.x[i] + factor * (to[i] - from[i]));
    }
    double step = Math.pow(10, random.nextDouble(-5, 0));
    double share = random.nextDouble();
    int surely = random.nextInt(variables.size());
    return evaluate(
        i ->
            i == surely || random.nextDouble() < share * share
                ? parent.x[i]
                    + step
                        * random.nextGaussian()
                        * (variables.get(i).upper() - variables.get(i).lower())
                : parent.x[i]);
  }

  private Design near(Design parent, List<Design> others) {
    Design nearest = parent;
    double least = Double.POSITIVE_INFINITY;
    for (int n = random.nextInt(30); n >= 0; n--) {
      Design other = any(others);
      double distance = 0;
      for (int k = 0; k < objectives; k++) {
        distance += Math.abs(other.f[k] - parent.f[k]) / range[k];
      }
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  private List<Design> nonDominated(List<Design> designs) {
    List<Design> front = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    for (Design design :
        designs.stream().sorted(Comparator.comparingDouble(this::height)).toList()) {
      double[] costs = IntStream.range(0, objectives).mapToDouble(k -> traded(design, k)).toArray();
      if (kept.stream().noneMatch(other -> covers(other, costs))) {
        kept.add(costs);
        front.add(design);
      }
    }
    return front;
  }

  private static boolean covers(double[] a, double[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }

  private void rescale(List<Design> front) {
    for (int k = 0; k < objectives; k++) {
      int objective = k;
      DoubleSummaryStatistics values =
          front.stream().mapToDouble(design -> design.f[objective]).summaryStatistics();
      ideal[k] = values.getMin();
      range[k] = values.getMax() - values.getMin();
    }
  }

  private List<Integer> column(Design design, double columns) {
    List<Integer> column = new ArrayList<>();
    for (int k = 1; k < objectives; k++) {
      column.add((int) Math.floor(columns * (scaled(design, k) - scaled(design, 0))));
    }
    return column;
  }

  private double height(Design design) {
    double sum = 0;
    for (int k = 0; k < objectives; k++) {
      sum += scaled(design, k);
    }
    return sum;
  }

  private double traded(Design design, int k) {
    return scaled(design, k) + LEAST_TRADE * height(design);
  }

  private double scaled(Design design, int k) {
    return (design.f[k] - ideal[k]) / range[k];
  }

  private Design any(List<Design> designs) {
    return designs.get(random.nextInt(designs.size()));
  }

  private Design evaluate(IntToDoubleFunction point) {
    double[] x = new double[variables.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = variables.get(i).nearest(point.applyAsDouble(i));
      solution.variables().set(i, x[i]);
    }
    problem.evaluate(solution);
    double violation = 0;
    for (double slack : solution.constraints()) {
      violation += Math.max(0, -slack);
    }
    return new Design(x, solution.objectives().clone(), violation);
  }
}
