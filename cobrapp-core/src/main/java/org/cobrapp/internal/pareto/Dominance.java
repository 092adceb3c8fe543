package org.cobrapp.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Pareto's order. */
public final class Dominance {
  private Dominance() {}

  /** Returns whether a is nowhere greater than b. */
  public static boolean covers(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a is nowhere greater than b, and somewhere less. */
  public static boolean dominates(double[] a, double[] b) {
    return covers(a, b) && !covers(b, a);
  }

  /** Returns the items that no other dominates, in the lexical order of their costs. */
  public static <T> List<T> front(List<T> items, Function<T, double[]> costs) {
    // Adding 0 makes −0 equal to 0. In this order, only an earlier item can dominate a later one.
    List<Costed<T>> sorted =
        items.stream()
            .map(t -> new Costed<>(t, Arrays.stream(costs.apply(t)).map(c -> c + 0.0).toArray()))
            .sorted(Comparator.comparing(costed -> costed.costs, Arrays::compare))
            .toList();
    List<Costed<T>> kept = new ArrayList<>();
    for (Costed<T> next : sorted) {
      int k = kept.size() - 1;
      while (k >= 0 && !dominates(kept.get(k).costs, next.costs)) {
        k--;
      }
      if (k < 0) {
        kept.add(next);
      }
    }
    return kept.stream().map(costed -> costed.item).toList();
  }

  private static final class Costed<T> {
    final T item;
    final double[] costs;

    Costed(T item, double[] costs) {
      this.item = item;
      this.costs = costs;
    }
  }
}
