package org.cobrapp.reproduction.internal;

import java.util.List;
import java.util.Locale;
import org.cobrapp.Algorithm;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.training.Reward;
import org.cobrapp.training.Training;

/** A policy that the experiments need. Each is trained afresh, on the training families. */
enum PolicyVariant {
  LARGE("COBRA++"),
  PAPER("Paper's learner"),
  LITERAL_REWARD("Literal reward"),
  SEED_1("COBRA++"),
  SEED_2("Seed 2"),
  SEED_3("Seed 3"),
  LITERAL_INTERVAL("Literal interval"),
  WHOLE("COBRA++"),
  NO_EXTRACTORS("No extractors"),
  NO_CUBIC("No cubic"),
  NO_MULTIQUADRIC("No multiquadric"),
  NO_GAUSSIAN("No Gaussian");

  /** Runs in the large dimension are slow, so it trains on two of each family's six functions. */
  private static final int LARGE_STRIDE = 3;

  private static final int PAPERS_INTERVAL = 500;

  private final String label;

  PolicyVariant(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<Kernel> kernels() {
    return Algorithm.COBRA_PLUS_PLUS.kernels().stream()
        .filter(kernel -> !id().equals("no-" + kernel.name().replaceFirst("\\(.*", "")))
        .toList();
  }

  Training training(ExperimentSize size) {
    int dimension = this == LARGE ? size.largeDimension() : size.dimension();
    List<Integer> functions =
        StudyRunner.functions("train").stream()
            .filter(function -> this != LARGE || function % LARGE_STRIDE == 1)
            .toList();
    Training training =
        Training.of(
                Algorithm.COBRA_PLUS_PLUS,
                functions.stream()
                    .map(function -> BbobConstrained.of(function, dimension, 1))
                    .toList())
            .kernels(kernels())
            .epochs(size.epochs())
            .budget(size.budget())
            .note("command", "cobrapp reproduce")
            .note(
                "problems",
                "bbob-constrained, dimension %s, functions %s, instance 1"
                    .formatted(dimension, functions));
    return switch (this) {
      case LARGE -> training.epochs(size.largeEpochs()).budget(size.largeBudget());
      case SEED_1 -> training;
      case SEED_2 -> training.seed(2);
      case SEED_3 -> training.seed(3);
      case PAPER -> training.reward(Reward.IMPROVEMENT);
      case LITERAL_REWARD -> training.reward(Reward.LITERAL);
      case LITERAL_INTERVAL -> training.reward(Reward.IMPROVEMENT).updateInterval(PAPERS_INTERVAL);
      case WHOLE, NO_EXTRACTORS, NO_CUBIC, NO_MULTIQUADRIC, NO_GAUSSIAN ->
          training.budget(size.budgets().get(0)).featureExtractors(this != NO_EXTRACTORS);
    };
  }
}
