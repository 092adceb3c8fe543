package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Delivers what looked best: the least violating designs, and of those the ones that none
 * dominates.
 */
final class ObservedDelivery implements Delivery {
  private final List<Observation> current = new ArrayList<>();
  private final List<StoredRun.Design> superseded = new ArrayList<>();

  @Override
  public void add(Observation next) {
    if (next.seen().outcome().failure().isPresent()
        || current.stream().anyMatch(held -> covers(held, next))) {
      return;
    }
    superseded.addAll(
        designs(current.stream().filter(held -> covers(next, held)), next.number() - 1));
    current.removeIf(held -> covers(next, held));
    current.add(next);
  }

  @Override
  public List<StoredRun.Design> designs(int evaluations) {
    return Stream.concat(superseded.stream(), designs(current.stream(), evaluations).stream())
        .toList();
  }

  private static List<StoredRun.Design> designs(Stream<Observation> held, int last) {
    return held.filter(one -> one.truth().isFeasible())
        .map(one -> StoredRun.Design.of(one.number(), last, one.truth()))
        .toList();
  }

  /** Returns whether one looks at least as good as another in every way. */
  private static boolean covers(Observation one, Observation other) {
    if (one.seen().violation() != other.seen().violation()) {
      return one.seen().violation() < other.seen().violation();
    }
    double[] own = one.seen().costs();
    double[] others = other.seen().costs();
    return IntStream.range(0, own.length).allMatch(k -> own[k] <= others[k]);
  }
}
