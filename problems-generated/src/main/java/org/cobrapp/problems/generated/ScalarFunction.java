package org.cobrapp.problems.generated;

/** A function of z, the offset from the optimum in units of half the box's side. */
@FunctionalInterface
interface ScalarFunction {
  double at(double[] z);

  default ScalarFunction plus(ScalarFunction other) {
    return z -> at(z) + other.at(z);
  }

  default ScalarFunction times(double factor) {
    return z -> factor * at(z);
  }
}
