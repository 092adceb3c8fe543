package org.cobrapp.lab;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Score;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;

/** The indicators in jmetal-lab's layout. In each, lower is better. */
final class JMetalIndicators {
  static final String ERROR = "Error";

  private JMetalIndicators() {}

  /** Returns a score as an error, which is never negative. */
  static double error(Score score, double value) {
    return score == Score.HYPERVOLUME ? Math.max(0, 1 - value) : Math.pow(10, -value);
  }

  /** Returns the error, and with several objectives the {@link #distances()}. */
  static List<QualityIndicator> of(Score score) {
    return Stream.concat(
            Stream.of(new ErrorIndicator(score)),
            score == Score.HYPERVOLUME ? distances().stream() : Stream.empty())
        .toList();
  }

  /** Returns IGD+ and the additive epsilon. */
  static List<QualityIndicator> distances() {
    return List.of(new InvertedGenerationalDistancePlus(), new Epsilon());
  }

  private static final class ErrorIndicator extends QualityIndicator {
    private final Score score;
    private @Nullable ReferenceFront reference;

    ErrorIndicator(Score score) {
      this.score = score;
    }

    @Override
    public void referenceFront(double[][] front) {
      super.referenceFront(front);
      reference = new ReferenceFront(front);
    }

    @Override
    public double compute(double[][] front) {
      if (reference == null || score != Score.HYPERVOLUME) {
        throw new UnsupportedOperationException(
            "The study has made the runs and computed their " + ERROR);
      }
      return error(score, reference.share(front));
    }

    @Override
    public boolean isTheLowerTheIndicatorValueTheBetter() {
      return true;
    }

    @Override
    public String name() {
      return ERROR;
    }

    @Override
    public String description() {
      return score == Score.HYPERVOLUME
          ? "The missing share of the hypervolume"
          : "10 to the power of minus the score";
    }

    /** jMetal 7 asks for this. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public QualityIndicator newInstance() {
      return new ErrorIndicator(score);
    }
  }
}
