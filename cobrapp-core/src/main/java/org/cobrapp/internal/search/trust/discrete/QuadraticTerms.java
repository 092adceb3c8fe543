package org.cobrapp.internal.search.trust.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;

/**
 * The terms of a quadratic in the offsets t from a centre. A choice's offset is 0 unless it is
 * taken, so its products give each choice its own slopes.
 */
final class QuadraticTerms {
  /** Terms of one kind are expected to be of like size. */
  enum Kind {
    SLOPE,
    SQUARE,
    PRODUCT,
    CHOICE,
    CHOICE_PRODUCT;

    boolean isProduct() {
      return this == PRODUCT || this == CHOICE_PRODUCT;
    }
  }

  /** The product of two offsets, of which the second is 1 where its number is negative. */
  private record Term(int first, int second, Kind kind) {}

  /** Beyond this many axes, products cost too much time and the samples cannot tell them apart. */
  private static final int MOST_FOR_PRODUCTS = 40;

  /** The offset of another choice: less lets its samples tell more about the centre. */
  private static final double CHOICE_OFFSET = 0.3;

  private final double[] centre;
  private final double[] factors;
  private final List<Term> terms = new ArrayList<>();

  QuadraticTerms(SearchSpace space, double[] centre) {
    this.centre = centre;
    int d = centre.length;
    int[] owners = new int[d];
    Arrays.setAll(owners, i -> i);
    factors = Vectors.of(d, i -> 1);
    boolean[] choice = new boolean[d];
    for (List<Integer> axes : space.choices()) {
      for (int axis : axes) {
        owners[axis] = axes.get(0);
        choice[axis] = true;
        factors[axis] = centre[axis] > 0 ? 0 : CHOICE_OFFSET / ScaledBox.SIDE;
      }
    }
    for (int i = 0; i < d; i++) {
      if (factors[i] == 0) {
        continue;
      }
      terms.add(new Term(i, -1, choice[i] ? Kind.CHOICE : Kind.SLOPE));
      if (!choice[i]) {
        terms.add(new Term(i, i, Kind.SQUARE));
      }
      for (int j = 0; j < i && d <= MOST_FOR_PRODUCTS; j++) {
        if (factors[j] != 0 && owners[j] != owners[i]) {
          terms.add(new Term(i, j, choice[i] || choice[j] ? Kind.CHOICE_PRODUCT : Kind.PRODUCT));
        }
      }
    }
  }

  int size() {
    return terms.size();
  }

  Kind kind(int term) {
    return terms.get(term).kind();
  }

  /** Returns how far x is from the centre, where a choice counts for less than in the box. */
  double distance(double[] x) {
    return Vectors.norm(offsets(x));
  }

  private double[] offsets(double[] x) {
    double[] t = new double[x.length];
    for (int i = 0; i < t.length; i++) {
      t[i] = factors[i] * (x[i] - centre[i]);
    }
    return t;
  }

  /** Returns each term's value at x. */
  double[] at(double[] x) {
    double[] t = offsets(x);
    return Vectors.of(
        size(),
        k -> t[terms.get(k).first()] * (terms.get(k).second() < 0 ? 1 : t[terms.get(k).second()]));
  }

  /** Returns a constant plus a multiple of each term. */
  SmoothFunction sum(double constant, double[] multiples) {
    int d = centre.length;
    double[] slopes = new double[d];
    double[][] hessian = new double[d][d];
    for (int k = 0; k < multiples.length; k++) {
      Term term = terms.get(k);
      if (term.second() < 0) {
        slopes[term.first()] = multiples[k];
      } else {
        hessian[term.first()][term.second()] += multiples[k];
        hessian[term.second()][term.first()] += multiples[k];
      }
    }
    return SmoothFunction.of(
        x -> {
          double[] t = offsets(x);
          return constant + Vectors.dot(slopes, t) + Vectors.dot(t, Vectors.times(hessian, t)) / 2;
        },
        x ->
            Vectors.products(factors, Vectors.plus(slopes, 1, Vectors.times(hessian, offsets(x)))));
  }
}
