package org.cobrapp.internal.search.front;

import java.util.Comparator;

/**
 * A place in the scaled box.
 *
 * @param loss −ln of its expected gain, counting its chance of success
 */
@SuppressWarnings("ArrayRecordComponent")
record Candidate(double[] x, double loss) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::loss);
}
