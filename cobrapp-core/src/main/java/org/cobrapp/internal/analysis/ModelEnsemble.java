package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;

/**
 * Models around a design, and rivals that each leave out a fifth of the samples. How much the
 * rivals disagree is the error of a result, as in the jackknife, and how they predict the samples
 * that they lack is the error of the models.
 */
final class ModelEnsemble {
  private static final int FOLDS = 5;

  /** The most rivals, or processes, times the cube of their samples. */
  private static final double WORK = 1e8;

  /** The samples of an interpolant, with three more for each variable... */
  private static final int CAPACITY = 42;

  /** ... but no more than so many for each, which keeps a model of few variables local. */
  private static final int PER_VARIABLE = 6;

  /** Samples count once if they are nearer to each other than this share of their distance. */
  private static final double CROWDED = 0.05;

  /** The least distance between the samples of near models: closer ones show mostly rounding. */
  private static final double NEAR_SPACING = 1e-6;

  /** Near models leave out what is this many times farther than... */
  private static final double FAR = 3;

  /** ... the last of so many samples for each variable. */
  private static final int NEEDED = 3;

  /** Predictions are tested within this distance, as slices are, or else at this many samples. */
  private static final double TESTED_WITHIN = 0.7;

  private static final int FEWEST_TESTS = 10;

  /** The least spacing of the wide models' samples. The close ones hold the slope at the design. */
  private static final double WIDE_SPACING = 1e-3;

  /** A sample that is nearer to the design is too easy to predict. */
  private static final double TESTED_FROM = 0.04;

  private final FittedHistory run;

  /** The design, and then the others by their distance from it. */
  private final List<Sample> samples;

  private final FittedOutputs models;
  private final List<FittedOutputs> rivals;

  private ModelEnsemble(FittedHistory run, FittedOutputs.Method method, List<Sample> chosen) {
    this.run = run;
    double[] centre = run.design().x();
    samples =
        Stream.concat(
                Stream.of(run.design()),
                chosen.stream()
                    .filter(sample -> !sample.equals(run.design()))
                    .sorted(Comparator.comparingDouble(s -> Vectors.distance(s.x(), centre))))
            .toList();
    models = FittedOutputs.of(run, method, samples);
    long affordable = Math.max(1, (long) (WORK / Math.pow(samples.size(), 3)));
    rivals =
        IntStream.range(0, FOLDS)
            .limit(affordable)
            .mapToObj(fold -> FittedOutputs.of(run, method, part(k -> foldOf(k) != fold)))
            .toList();
  }

  /** Returns models for the slopes at the design, and for a short step from it. */
  static ModelEnsemble near(FittedHistory run) {
    return smoothed(run)
        .orElseGet(
            () -> new ModelEnsemble(run, FittedOutputs.interpolants(run.design()), nearby(run)));
  }

  /** Returns models for long moves from the design. */
  static ModelEnsemble wide(FittedHistory run) {
    return smoothed(run).orElseGet(() -> spread(run));
  }

  /** Smoothed models need a cluster to average its noise, and learn how local to be. */
  private static Optional<ModelEnsemble> smoothed(FittedHistory run) {
    return run.recommender()
        .map(found -> new ModelEnsemble(run, FittedOutputs.smoothing(found), found.samples()));
  }

  private static ModelEnsemble spread(FittedHistory run) {
    Sample design = run.design();
    int most = capacity(run) + CAPACITY;
    List<Sample> samples = Subsample.of(spaced(run, WIDE_SPACING, 4 * most), design.x(), most);
    boolean affordable = run.history().outputs() * Math.pow(samples.size(), 3) <= WORK;
    return new ModelEnsemble(
        run,
        affordable ? FittedOutputs.processes(design, samples) : FittedOutputs.interpolants(design),
        samples);
  }

  private static List<Sample> nearby(FittedHistory run) {
    List<Sample> samples = spaced(run, NEAR_SPACING, capacity(run));
    int needed = Math.min(samples.size() - 1, NEEDED * run.history().dimension());
    double[] centre = run.design().x();
    double farthest = FAR * Vectors.distance(samples.get(needed).x(), centre);
    return samples.stream().filter(s -> Vectors.distance(s.x(), centre) <= farthest).toList();
  }

  FittedOutputs models() {
    return models;
  }

  List<FittedOutputs> rivals() {
    return rivals;
  }

  /** Returns whether the samples are enough for a plane, also in each rival. */
  boolean spans() {
    return part(k -> foldOf(k) != 0).size() > run.history().dimension();
  }

  /** Returns the distance from the design within which there are samples enough for a plane. */
  double reach() {
    return Vectors.distance(samples.get(run.history().dimension() + 1).x(), run.design().x());
  }

  /** Returns the standard error of a result, given the same result of each rival. */
  static double standardError(double result, double[] ofRivals) {
    double[] differences = Vectors.of(ofRivals.length, k -> ofRivals[k] - result);
    return Vectors.norm(differences) * Math.sqrt((FOLDS - 1.0) / ofRivals.length);
  }

  /**
   * Returns the rivals' median miss of an output, over its median change from the design. A search
   * keeps an active constraint still, so a change counts as at least that along a typical axis.
   */
  double predictionError(int output) {
    double base = models.of(output).value(run.design().x());
    double slope =
        Vectors.norm(models.of(output).gradient(run.design().x()))
            / Math.sqrt(run.history().dimension());
    List<Double> misses = new ArrayList<>();
    List<Double> differences = new ArrayList<>();
    for (int k = 1; k < samples.size(); k++) {
      Sample sample = samples.get(k);
      double distance = Vectors.distance(sample.x(), run.design().x());
      boolean tested =
          distance >= TESTED_FROM && (distance <= TESTED_WITHIN || misses.size() < FEWEST_TESTS);
      double difference = Math.max(Math.abs(sample.output(output) - base), slope * distance);
      if (tested && foldOf(k) < rivals.size() && difference > 0) {
        double predicted = rivals.get(foldOf(k)).of(output).value(sample.x());
        misses.add(Math.abs(predicted - sample.output(output)));
        differences.add(difference);
      }
    }
    return misses.isEmpty() ? 0 : median(misses) / median(differences);
  }

  private static double median(List<Double> values) {
    return Vectors.median(Vectors.of(values.size(), values::get));
  }

  /** Returns the rival that lacks the sample of a rank; −1 for the design, which all have. */
  private static int foldOf(int rank) {
    return (rank - 1) % FOLDS;
  }

  private List<Sample> part(IntPredicate ranks) {
    return IntStream.range(0, samples.size()).filter(ranks).mapToObj(samples::get).toList();
  }

  private static int capacity(FittedHistory run) {
    int d = run.history().dimension();
    return Math.min(2 + PER_VARIABLE * d, CAPACITY + 3 * d);
  }

  /** Returns the design and the samples nearest to it, of which a cluster counts once. */
  private static List<Sample> spaced(FittedHistory run, double spacing, int most) {
    double[] centre = run.design().x();
    List<Sample> taken = new ArrayList<>(List.of(run.design()));
    PointSet places = new PointSet(centre.length, most);
    places.add(centre);
    for (Iterator<Sample> rest = run.history().informativeNear(centre).iterator();
        rest.hasNext() && taken.size() < most; ) {
      Sample sample = rest.next();
      double distance = Vectors.distance(sample.x(), centre);
      if (places.isClear(sample.x(), Math.max(spacing, CROWDED * distance))) {
        taken.add(sample);
        places.add(sample.x());
      }
    }
    return taken;
  }
}
