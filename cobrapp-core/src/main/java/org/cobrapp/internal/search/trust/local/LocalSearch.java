package org.cobrapp.internal.search.trust.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.NoiseProfile;

/** A trust-region search in one basin: what it carries from step to step. */
public final class LocalSearch {
  /** Steps in a row whose models promise nothing, after which the search has converged. */
  private static final int IDLE_STEPS = 3;

  /**
   * A promise under this many times the noise counts as nothing, since the models interpolate it.
   */
  private static final double DROWNED = 10;

  /** A search is hopeless if this many times its promised gain would not reach the goal... */
  private static final double HOPE = 10;

  /** ... in this many steps in a row. */
  private static final int STRIKES = 3;

  /** A lead over a converged search must exceed this share of the objective, or it is rounding. */
  private static final double DISTINCT = 1e-9;

  /**
   * In multiples of the models' resolution: what rounding may leave between two searches' ends...
   */
  private static final double APART = 1e3;

  /** ... and between a search's promise and what another found at the same place. */
  private static final double RETRACED = 1e7;

  /**
   * A sample from an earlier step judges the radius if the models expect this share of their
   * promise of it...
   */
  private static final double FAIR_TEST = 0.1;

  /** ... and this many others in a row count as one failure, so that the radius cannot stall. */
  private static final int UNTESTED_STEPS = 8;

  /** A series of rejections that is less probable ends a search... */
  private static final double BLOCKED = 1e-3;

  /** ... where no step is taken to be surer of acceptance, since some solvers fail at random. */
  private static final double SUREST = 0.6;

  private final History history;
  private final KernelChoice models;
  private final NoiseProfile profile;
  private final MeritFunction merit;
  private final ErrorMargins margins;

  /** The samples that may become the centre. The models use the whole history. */
  private final List<Sample> members;

  /** The samples of earlier searches, if their clusters may show noise or jumps. */
  private Set<Sample> inherited = Set.of();

  private TrustRadius radius = new TrustRadius(TrustRadius.FIRST);
  private CurvatureMetric metric;
  private Lagrangian lagrangian;
  private Sample centre;
  private int steps;
  private int idle;
  private int untested;
  private int strikes;

  /** The probability, by the model of the failures, of the present series of rejections. */
  private double luck = 1;

  private boolean converged;
  private double resolution;

  /** The standard deviation of the merit's noise at the last step. */
  private double noise;

  /** Whether only the real variables move, and the integers of a wide range. */
  private boolean holdsAll;

  private LocalSearch(
      History history, KernelChoice models, NoiseProfile profile, List<Sample> members) {
    this.profile = profile;
    this.history = history;
    this.models = models;
    this.members = new ArrayList<>(members);
    merit = new MeritFunction(history);
    margins = new ErrorMargins(history);
    metric = CurvatureMetric.euclidean(history.dimension());
    lagrangian = Lagrangian.objectiveAlone(history.constraints().size());
    centre = best();
  }

  /**
   * Returns a search from the best of the history. After the design it may pick any sample as its
   * centre. Later, as after a warm start, its first weights would lead to some far infeasible one,
   * so it starts from the best alone, with a radius that suits the samples around that.
   */
  public static LocalSearch first(History history, KernelChoice models, NoiseProfile profile) {
    List<Sample> accepted = history.usable().stream().filter(history::accepts).toList();
    LocalSearch search = new LocalSearch(history, models, profile, accepted);
    if (accepted.size() > history.dimension() + 2) {
      Sample best = search.centre;
      double[] distances =
          accepted.stream().mapToDouble(s -> Vectors.distance(s.x(), best.x())).sorted().toArray();
      search.members.retainAll(List.of(best));
      search.inherited = profile.isExact() ? Set.of() : Set.copyOf(history.samples());
      search.radius = TrustRadius.amid(distances[history.dimension()]);
    }
    return search;
  }

  /** Returns a new search from a sample, with what this one has learned of the curvature. */
  public LocalSearch offshoot(Sample start) {
    LocalSearch offshoot = fresh(start);
    offshoot.radius = new TrustRadius(TrustRadius.GUIDED);
    offshoot.metric = metric;
    return offshoot;
  }

  /** Returns an offshoot that keeps its start's whole numbers, but for those of a wide range. */
  public LocalSearch withIntegersOf(Sample start) {
    LocalSearch offshoot = offshoot(start);
    offshoot.holdsAll = true;
    return offshoot;
  }

  /** Returns this search as if it had converged at a sample. */
  public LocalSearch endedAt(Sample sample) {
    LocalSearch ended = offshoot(sample);
    ended.converged = true;
    ended.resolution = resolution;
    ended.noise = noise;
    return ended;
  }

  /** Returns a new search from a sample about which nothing is known. */
  public LocalSearch fresh(Sample start) {
    return new LocalSearch(history, models, profile, List.of(start));
  }

  /** Returns a new search from this one's centre, with the first radius. */
  public LocalSearch restarted() {
    LocalSearch restarted = fresh(centre);
    restarted.inherited = Set.copyOf(history.samples());
    return restarted;
  }

  /** Returns the next step; nothing once the search has converged. */
  public Optional<LocalStep> plan(RandomGenerator random) {
    LocalFrame frame = LocalFrame.of(history.space(), centre, metric, radius.length(), holdsAll);

    converged |= frame.freedom() == 0;
    if (converged) {
      return Optional.empty();
    }
    LocalModel model =
        new LocalModel(
            history, Neighbourhood.of(history, frame, inherited), lagrangian, models, random);
    LocalStep step = new LocalStep(history, model, merit, margins, radius, this::learn);
    if (step.isStuck() && best().isFeasible()) { // the merit has led astray, so go back
      members.removeIf(member -> !member.isFeasible());
      centre = best();
      return plan(random);
    }
    resolution = model.resolution();
    noise = step.noise(profile);
    boolean drowned = noise > 0 && !step.restores() && step.promise() < DROWNED * noise;
    boolean lost = history.space().roundsAway(centre.evaluation().point(), step.destination());
    idle = step.isIdle() || drowned || lost ? idle + 1 : 0;
    converged = idle >= IDLE_STEPS || luck < BLOCKED || radius.hasVanished() || step.isStuck();
    return converged ? Optional.empty() : Optional.of(step);
  }

  private void learn(LocalStep step) {
    Sample sample = history.last();
    LocalModel model = step.model();
    model.examine(sample);
    double length = model.frame().distance(sample);
    double ratio = -1;
    boolean own = step.proposed(sample);
    boolean fair = own || step.share(sample) > FAIR_TEST;
    if (history.accepts(sample)) {
      members.add(sample);
      double[] errors = model.errors(sample);
      margins.learn(length * model.frame().radius(), errors);
      ratio = step.gainRatio(sample);
      if (!step.restores()) {
        centre = merit.best(members);
      } else if (ratio > 0) {
        centre = sample;
        members.removeIf(
            member ->
                !member.isFeasible()
                    && !member.equals(sample)); // the merit might lead back to them
      }
    }

    // A failure tells against the radius unless the model lacked near points.
    boolean telling = model.neighbours().surround() || !history.accepts(sample);
    boolean accepted = history.accepts(sample);
    luck = accepted ? 1 : luck * (1 - Math.min(SUREST, step.chance()));
    if (!accepted && step.triesBorder()) {
      radius.learnOfBorder();
    } else if (fair) {
      radius.learn(own && step.isGeometric(), ratio, length, telling);
      untested = 0;
    } else if (++untested >= UNTESTED_STEPS) {
      radius.learn(step.isGeometric(), -1, 1, telling);
      untested = 0;
    }
    lagrangian = step.lagrangian();
    metric = model.hessian(lagrangian).map(metric::toward).orElse(metric);
    steps++;
  }

  /** Returns whether this search should replace the leader. */
  public boolean hasBeaten(LocalSearch leader) {
    Sample mine = best();
    Sample theirs = leader.best();
    if (mine.isFeasible() && theirs.isFeasible() && leader.converged) {
      return theirs.objective() - mine.objective()
          > DISTINCT * Math.abs(theirs.objective()) + APART * leader.resolution + leader.noise;
    }
    return Sample.BEST_FIRST.compare(mine, theirs) < 0 && (mine.isFeasible() || leader.converged);
  }

  /**
   * Returns whether, judging by a planned step, this search may yet get below an objective.
   *
   * @param retracing whether the step leads to where another search ended
   */
  public boolean canReach(double objective, LocalStep step, boolean retracing) {
    double gap = merit.above(objective, centre::output);
    if (retracing && gap > step.promise() - RETRACED * resolution) {
      return false;
    }
    boolean behind =
        steps > 1
            && !step.restores()
            && step.model().neighbours().surround()
            && gap > HOPE * step.promise();
    strikes = behind ? strikes + 1 : 0;
    return strikes < STRIKES;
  }

  public Sample centre() {
    return centre;
  }

  public Sample best() {
    return Collections.min(members, Sample.BEST_FIRST);
  }

  public double radius() {
    return radius.length();
  }

  public boolean isNarrow() {
    return radius() < TrustRadius.NARROW;
  }

  public int steps() {
    return steps;
  }

  public boolean isConverged() {
    return converged;
  }
}
