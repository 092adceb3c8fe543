package org.cobrapp.surrogate;

/**
 * A radial basis function φ(r). The distance r is in units of σ = D / √(2n), for n centres of which
 * the farthest two are D apart. A kernel must be conditionally definite of order 2 or less, of
 * either sign, and safe to call from several threads.
 */
public interface Kernel {
  /** Returns φ(r), for {@code r >= 0}. */
  double value(double r);

  /** Returns φ′(r), for {@code r > 0}. */
  double derivative(double r);

  /**
   * Returns a name without spaces. A policy recognizes the pool it was trained for by these names.
   */
  String name();

  /** Returns r³. */
  static Kernel cubic() {
    return new StockKernels.Cubic();
  }

  /** Returns √(1 + (r / width)²). */
  static Kernel multiquadric(double width) {
    return new StockKernels.Multiquadric(StockKernels.checked(width));
  }

  /** Returns exp(−(r / width)²). */
  static Kernel gaussian(double width) {
    return new StockKernels.Gaussian(StockKernels.checked(width));
  }
}
