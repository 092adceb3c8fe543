package org.cobrapp.reproduction.internal;

import java.util.List;
import java.util.Locale;
import org.cobrapp.Algorithm;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.training.Reward;
import org.cobrapp.training.Training;

/** A policy that the experiments train by deep Q-learning, on the training families. */
enum PolicyVariant {
  PAPER("Paper's learner"),
  LITERAL_REWARD("Literal reward"),
  DIGITS("Q-learning of digits"),
  LITERAL_INTERVAL("Literal interval"),
  WHOLE("Whole"),
  NO_EXTRACTORS("No extractors"),
  NO_CUBIC("No cubic"),
  NO_MULTIQUADRIC("No multiquadric"),
  NO_GAUSSIAN("No Gaussian");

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
    int dimension = size.dimension();
    List<Integer> functions = StudyRunner.functions("train");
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
      case DIGITS -> training;
      case PAPER -> training.reward(Reward.IMPROVEMENT);
      case LITERAL_REWARD -> training.reward(Reward.LITERAL);
      case LITERAL_INTERVAL -> training.reward(Reward.IMPROVEMENT).updateInterval(PAPERS_INTERVAL);
      case WHOLE, NO_EXTRACTORS, NO_CUBIC, NO_MULTIQUADRIC, NO_GAUSSIAN ->
          training.budget(size.budgets().get(0)).featureExtractors(this != NO_EXTRACTORS);
    };
  }
}
