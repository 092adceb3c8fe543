package org.cobrapp.problems.generated;

/** A function of z, the offset from the optimum in units of half the box's side. */
@FunctionalInterface
interface Field {
  double at(double[] z);

  default Field plus(Field other) {
    return z -> at(z) + other.at(z);
  }

  default Field times(double factor) {
    return z -> factor * at(z);
  }
}
