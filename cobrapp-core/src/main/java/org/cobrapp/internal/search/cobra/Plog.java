package org.cobrapp.internal.search.cobra;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.internal.math.Vectors;

/** Decides whether to model plog(f) = sign(f) ln(1 + |f|) in place of f. */
final class Plog {
  /** Before any error is known, an objective with a wider range is transformed. */
  private static final double WIDE = 1e5;

  private final boolean wide;
  private final List<Double> plainErrors = new ArrayList<>();
  private final List<Double> plogErrors = new ArrayList<>();

  Plog(double objectiveRange) {
    wide = objectiveRange > WIDE;
  }

  static double of(double f) {
    return Math.copySign(Math.log1p(Math.abs(f)), f);
  }

  static double inverse(double y) {
    return Math.copySign(Math.expm1(Math.abs(y)), y);
  }

  boolean predictsBetter() {
    return plainErrors.isEmpty() ? wide : median(plogErrors) < median(plainErrors);
  }

  /** Records both models' errors at a new point, on f's own scale. */
  void learn(double plainError, double plogError) {
    plainErrors.add(Math.abs(plainError));
    plogErrors.add(Math.abs(plogError));
  }

  private static double median(List<Double> errors) {
    return Vectors.median(Vectors.of(errors.size(), errors::get));
  }
}
