package org.cobrapp.lab;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;

/**
 * One run that a study is to make.
 *
 * @param number from 0
 */
record Run(Contender contender, ConstrainedProblem problem, int number) {
  /** Returns a problem's name as it is safe in a path. */
  static String tag(ConstrainedProblem problem) {
    return problem.name().replaceAll("[^A-Za-z0-9_-]", "_");
  }

  /** Returns the run's seed, the same for every contender, so that comparisons are paired. */
  long seed(long studySeed) {
    long seed = studySeed;
    for (int part : IntStream.concat(problem.name().chars(), IntStream.of(number)).toArray()) {
      seed = new SplittableRandom(seed).nextLong() + part;
    }
    return seed;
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
