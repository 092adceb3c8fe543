package org.cobrapp.internal.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.FailureCause;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.surrogate.BorderClassifier;

/**
 * Learns where samples are rejected: where they fail, give a penalty value or break a pass-or-fail
 * constraint. It is a model apart, so that the outputs' models see no jump and no invented value.
 * It has a border for each cause, in the scaled box, and costs nothing while no sample is rejected.
 */
public final class FailureModel {
  /** The most samples that a border is learned from, at a cost of their cube. */
  private static final int CAPACITY = 100;

  /** The caution of steps far from the samples: more fail less often, and stay farther inside. */
  private static final double WIDE_CAUTION = 0.5;

  /** More candidates for a lonely point spread better, but crowd the corners. */
  private static final int CANDIDATES = 10;

  /** Most of them may then be outside a border. */
  private static final int CANDIDATES_AMONG_FAILURES = 100;

  private final History history;
  private final List<BorderClassifier> classifiers;

  /** Learns the borders, most sharply near a focus. */
  public FailureModel(History history, double[] focus) {
    this.history = history;
    classifiers = history.failureCauses().stream().map(cause -> classifier(cause, focus)).toList();
  }

  private static BorderClassifier classifier(FailureCause cause, double[] focus) {
    List<Sample> samples = Subsample.of(cause.tested(), focus, CAPACITY);
    boolean[] fails = new boolean[samples.size()];
    for (int k = 0; k < fails.length; k++) {
      fails[k] = cause.failed().contains(samples.get(k));
    }
    return new BorderClassifier(samples.stream().map(Sample::x).toList(), fails);
  }

  /** Returns the probability that x is inside every border. */
  public double chance(double[] x) {
    return classifiers.stream().mapToDouble(border -> border.chance(x)).reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns the constraints to stay some standard deviations inside each border. Steps with a
   * caution of 0 bisect, and those with less try where a border is least known.
   */
  public List<SmoothFunction> borders(double caution) {
    return classifiers.stream().map(classifier -> classifier.border(caution)).toList();
  }

  /** Returns, for each border, about −ln of the probability to be inside it. */
  List<SmoothFunction> risks() {
    return classifiers.stream().map(BorderClassifier::risk).toList();
  }

  /** Returns where samples were rejected although no border explains it. */
  public List<double[]> strays() {
    return history.rejected().stream().map(Sample::x).filter(x -> chance(x) > 0.5).toList();
  }

  /** Returns the borders for steps through the whole box. The history accepts some sample. */
  public static List<SmoothFunction> wide(History history) {
    return new FailureModel(history, history.best().x()).borders(WIDE_CAUTION);
  }

  /**
   * Returns, of some random points, the farthest from all samples and pending points, with each
   * distance weighted by the chance to be accepted.
   */
  public static double[] loneliest(
      History history, List<double[]> pending, RandomGenerator random) {
    List<double[]> taken = Stream.concat(history.points().stream(), pending.stream()).toList();
    FailureModel model = new FailureModel(history, history.space().middle());
    List<double[]> candidates =
        Stream.generate(() -> history.space().randomPoint(random))
            .limit(model.classifiers.isEmpty() ? CANDIDATES : CANDIDATES_AMONG_FAILURES)
            .toList();
    return model.worthiest(candidates, x -> Vectors.clearance(x, taken));
  }

  /** Returns the candidate of the greatest worth times chance to be accepted. */
  public static double[] worthiest(
      History history, List<double[]> candidates, ToDoubleFunction<double[]> worth) {
    return new FailureModel(history, history.space().middle()).worthiest(candidates, worth);
  }

  private double[] worthiest(List<double[]> candidates, ToDoubleFunction<double[]> worth) {
    return candidates.get(
        Vectors.argMin(
            candidates.stream().mapToDouble(x -> -chance(x) * worth.applyAsDouble(x)).toArray()));
  }
}
