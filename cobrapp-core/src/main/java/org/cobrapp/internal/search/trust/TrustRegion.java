package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.NoiseProfile;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.search.trust.discrete.DiscreteMoves;
import org.cobrapp.internal.search.trust.global.GlobalSurvey;
import org.cobrapp.internal.search.trust.global.RippleDetector;
import org.cobrapp.internal.search.trust.local.KernelChoice;
import org.cobrapp.internal.search.trust.local.LocalSearch;
import org.cobrapp.internal.search.trust.local.LocalStep;
import org.cobrapp.internal.search.trust.noisy.SmoothingSearch;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Pool;

/**
 * TR-COBRA++. The <em>leader</em> is the local search that holds the best point. A survey of the
 * whole history seeds a <em>challenger</em>, which either takes the lead or is abandoned. Surveys
 * are made once the leader has converged, and on a rough objective also before it polishes a basin.
 * Where noise or rounding ends the leader, a search on smoothed models goes on. Moves to other
 * discrete values come between the steps of the leader.
 *
 * <pre>
 *   review → (move) → lead → (smooth) → survey → challenge → lead
 * </pre>
 *
 * Each of these phases is a method, which plans a step or enters another phase.
 */
public final class TrustRegion implements Search {
  private interface Phase {
    /** Returns the next step; nothing if the search has moved on without one. */
    Optional<? extends Step> plan(RandomGenerator random);
  }

  /** A leader with a smaller radius has settled on a basin. */
  private static final double SETTLED = 0.1;

  /**
   * Fruitless surveys after which an unconverged leader goes on: more find better basins, later.
   */
  private static final int PATIENCE = 3;

  /**
   * Evaluations for each variable that are kept, at the budget's end, for the leader to converge.
   */
  private static final int RESERVE = 6;

  /** The steps that a challenger gets while the leader waits. */
  private static final int PROBATION = 10;

  /** A challenger that comes this near to an earlier search's end would only repeat it. */
  private static final double SAME_BASIN = 0.03;

  /** Models that led to no new basin rest until the history has grown by this factor. */
  private static final double REST = 1.1;

  private final History history;
  private final NoiseProfile noise;
  private final BooleanSupplier closeEnough;
  private final KernelChoice models;
  private final DiscreteMoves moves;
  private final RestartSchedule restarts;
  private final RippleDetector roughness;

  /** Where the searches ended, but for the leader. */
  private final List<double[]> basins = new ArrayList<>();

  /** For each guide, the size of the history until which it rests. */
  private final Map<GlobalSurvey.Guide, Double> resting = new EnumMap<>(GlobalSurvey.Guide.class);

  private LocalSearch leader;
  private Phase phase = this::review;

  /** The surveys since the lead last changed. */
  private int fruitless;

  /** The search that goes on in the leader's basin, once noise has ended the leader there. */
  private Optional<SmoothingSearch> smoothing = Optional.empty();

  /**
   * Starts from the best of the history, which holds the design.
   *
   * @param closeEnough whether the user wants no more polishing of the best design
   */
  public TrustRegion(
      History history,
      NoiseProfile noise,
      Pool pool,
      ModelSelector selector,
      BooleanSupplier closeEnough) {
    this.history = history;
    this.noise = noise;
    this.closeEnough = closeEnough;
    models = KernelChoice.of(pool, selector);
    roughness = new RippleDetector(history);
    moves = new DiscreteMoves(history);
    restarts = new RestartSchedule(history);
    leader = firstSearch();
  }

  @Override
  public Step plan(RandomGenerator random) {
    if (!history.accepts(leader.centre())) { // later samples have shown its value to be a penalty
      leader = firstSearch();
    }
    Optional<? extends Step> step;
    do {
      step = phase.plan(random);
    } while (step.isEmpty());
    return step.get();
  }

  /** The best point may be one that a survey or the caller has left behind. */
  private Optional<Step> review(RandomGenerator random) {
    offerLead(leader.offshoot(history.best()));
    boolean restart = !noise.scatters(0) && restarts.take(leader);
    return enter(restart ? challengeBy(leader.restarted()) : this::move);
  }

  /** Where the models would only repeat a sample, a challenger settles its discrete values. */
  private Optional<? extends Step> move(RandomGenerator random) {
    Optional<DiscreteMoves.Move> move = moves.plan(leader, random);
    if (move.isEmpty()) {
      return enter(this::lead);
    }
    Optional<Sample> repeated = move.get().repeated();
    if (repeated.isPresent()) {
      moves.close(repeated.get());
      return enter(challengeBy(leader.withIntegersOf(repeated.get())));
    }
    phase = this::review;
    return move;
  }

  private Optional<? extends Step> lead(RandomGenerator random) {
    if (closeEnough.getAsBoolean()) {
      return enter(nextSurvey());
    }
    Optional<LocalStep> step = shouldLookAround() ? Optional.empty() : leader.plan(random);
    if (step.isPresent()) {
      phase = this::review;
    } else {
      phase = leader.isConverged() && !noise.isExact() ? this::smooth : nextSurvey();
    }
    return step;
  }

  private Optional<Step> smooth(RandomGenerator random) {
    if (closeEnough.getAsBoolean()) {
      return enter(nextSurvey());
    }
    SmoothingSearch search =
        smoothing.orElseGet(() -> new SmoothingSearch(history, noise, leader.centre()));
    smoothing = Optional.of(search);
    Optional<Step> step = search.plan(random);
    if (step.isEmpty()) {
      leader = leader.endedAt(history.accepts(history.best()) ? history.best() : leader.centre());
      phase = nextSurvey();
    }
    return step;
  }

  private Optional<? extends Step> survey(GlobalSurvey survey, RandomGenerator random) {
    if (survey.isOver()) {
      return enter(survey.challenger(leader).map(this::challengeBy).orElse(this::review));
    }
    Optional<Step> step = survey.plan(random);
    if (step.isPresent() || survey.isOver()) {
      return step;
    }
    resting.put(survey.guide(), REST * history.size());
    return enter(this::review);
  }

  private Optional<? extends Step> challenge(LocalSearch rival, RandomGenerator random) {
    if (offerLead(rival) || !history.accepts(rival.centre())) {
      return enter(this::lead);
    }
    Optional<LocalStep> step = rival.plan(random).filter(planned -> isPromising(rival, planned));
    if (step.isPresent()) {
      return step;
    }
    basins.add(rival.centre().x());
    return enter(this::lead);
  }

  private Optional<Step> enter(Phase next) {
    phase = next;
    return Optional.empty();
  }

  private Phase challengeBy(LocalSearch rival) {
    return random -> challenge(rival, random);
  }

  private Phase nextSurvey() {
    boolean rough = roughness.isRough();
    // Each survey of a rough objective adds to what the next knows of the trend.
    GlobalSurvey.Guide guide =
        GlobalSurvey.Guide.inTurn(rough && fruitless < PATIENCE ? 0 : fruitless);
    fruitless++;
    if (history.size() < resting.getOrDefault(guide, 0.0)) {
      return this::review;
    }
    GlobalSurvey survey = new GlobalSurvey(history, guide, leader.centre(), knownBasins(), rough);
    return random -> survey(survey, random);
  }

  private boolean shouldLookAround() {
    return leader.radius() < SETTLED
        && fruitless < PATIENCE
        && history.size() + RESERVE * history.dimension() < history.budget()
        && roughness.isRough()
        && !noise.scatters(0);
  }

  /** Gives a rival the lead if it has beaten the leader, and returns whether it did. */
  private boolean offerLead(LocalSearch rival) {
    if (!history.accepts(rival.centre()) || !rival.hasBeaten(leader)) {
      return false;
    }
    basins.add(leader.centre().x());
    leader = rival;
    smoothing = Optional.empty();
    fruitless = 0;
    moves.renew();
    return true;
  }

  private boolean isPromising(LocalSearch rival, LocalStep step) {
    if (rival.steps() >= PROBATION && !leader.isConverged()) {
      return false;
    }
    double[] destination = step.destination();
    boolean retracing =
        knownBasins().stream()
            .anyMatch(
                basin ->
                    Vectors.distance(destination, basin) < SAME_BASIN
                        && history.space().shareIntegers(destination, basin));
    return !leader.best().isFeasible()
        || rival.canReach(leader.centre().objective(), step, retracing);
  }

  private List<double[]> knownBasins() {
    return Stream.concat(basins.stream(), Stream.of(leader.centre().x())).toList();
  }

  private LocalSearch firstSearch() {
    return LocalSearch.first(history, models, noise);
  }
}
