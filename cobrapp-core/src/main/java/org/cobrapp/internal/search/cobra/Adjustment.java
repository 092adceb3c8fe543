package org.cobrapp.internal.search.cobra;

/** What SACOBRA adds to COBRA (Bagheri, Konen, Emmerich and Bäck, 2017). */
public enum Adjustment {
  /** Constraints whose ranges differ widely are divided by them. */
  CONSTRAINT_SCALING,
  /** A steep objective gets a cycle of short distances. */
  SHORT_CYCLE,
  /** The objective's logarithm is modelled while that predicts better. */
  PLOG,
  /** Some searches of the surrogates start at random. */
  RANDOM_START,
  /** A point that is just infeasible is moved inside. */
  REPAIR
}
