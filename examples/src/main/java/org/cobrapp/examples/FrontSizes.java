package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.lab.rivals.FrontRivals;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT4;

/** Measures fronts with more variables and objectives, on jMetal's stock problems. */
public final class FrontSizes {
  private static final int POINTS = 2000;

  private FrontSizes() {}

  /** Prints the scores, and keeps the runs below results. */
  public static void main(String[] args) throws IOException {
    System.out.println(compare(Path.of("results/front-sizes")).text());
  }

  private static StudyResults compare(Path folder) throws IOException {
    StudyBuilder study =
        Study.builder(folder)
            .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
            .addAlgorithm(FrontRivals.nsgaII());
    for (int d : List.of(10, 30)) {
      add(study, "ZDT1 in " + d, new ZDT1(d), curve(f -> 1 - Math.sqrt(f)));
      add(study, "ZDT2 in " + d, new ZDT2(d), curve(f -> 1 - f * f));
      add(study, "DTLZ2 in " + d, new DTLZ2(d, 3), sphere(3));
    }
    add(study, "ZDT4 in 10", new ZDT4(10), curve(f -> 1 - Math.sqrt(f)));
    add(study, "DTLZ2 with 5 objectives", new DTLZ2(10, 5), sphere(5));
    return study.setBudgets(List.of(100, 200)).setRuns(3).build().run();
  }

  /** A study tells problems apart by their own names. */
  private static void add(
      StudyBuilder study, String name, AbstractDoubleProblem problem, double[][] front) {
    problem.name(name);
    study.addProblem(name, problem, front);
  }

  private static double[][] curve(DoubleUnaryOperator second) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(k -> (double) k / POINTS)
        .mapToObj(first -> new double[] {first, second.applyAsDouble(first)})
        .toArray(double[][]::new);
  }

  /** Returns random points of the unit sphere's positive part, and its corners. */
  private static double[][] sphere(int objectives) {
    RandomGenerator random = new SplittableRandom(1);
    Stream<double[]> corners =
        IntStream.range(0, objectives)
            .mapToObj(
                i -> IntStream.range(0, objectives).mapToDouble(k -> k == i ? 1 : 0).toArray());
    // Cubes crowd the edges, which hold most of the hypervolume.
    Stream<double[]> others =
        Stream.generate(() -> random.doubles(objectives).map(u -> u * u * u).toArray())
            .limit(POINTS);
    return Stream.concat(corners, others).map(FrontSizes::normalized).toArray(double[][]::new);
  }

  private static double[] normalized(double[] point) {
    double length = Math.sqrt(Arrays.stream(point).map(f -> f * f).sum());
    return Arrays.stream(point).map(f -> f / length).toArray();
  }
}
