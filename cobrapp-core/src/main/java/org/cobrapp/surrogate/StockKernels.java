package org.cobrapp.surrogate;

import org.cobrapp.task.InvalidInputException;

/** The kernels that {@link Kernel}'s factories return. */
final class StockKernels {
  private StockKernels() {}

  static double checked(double width) {
    if (!(width > 0 && Double.isFinite(width))) {
      throw new InvalidInputException(
          "A kernel's width is " + width + "; it must be positive and finite");
    }
    return width;
  }

  record Cubic() implements Kernel {
    @Override
    public double value(double r) {
      return r * r * r;
    }

    @Override
    public double derivative(double r) {
      return 3 * r * r;
    }

    @Override
    public String name() {
      return "cubic";
    }
  }

  record Multiquadric(double width) implements Kernel {
    @Override
    public double value(double r) {
      double t = r / width;
      return Math.sqrt(1 + t * t);
    }

    @Override
    public double derivative(double r) {
      return r / (width * width * value(r));
    }

    @Override
    public String name() {
      return "multiquadric(" + width + ")";
    }
  }

  record Gaussian(double width) implements Kernel {
    /** Beyond this many widths φ is under 1e-21; an exact 0 keeps subnormals out of the fit. */
    private static final double REACH = 7;

    @Override
    public double value(double r) {
      double t = r / width;
      return t > REACH ? 0 : Math.exp(-t * t);
    }

    @Override
    public double derivative(double r) {
      return -2 * r / (width * width) * value(r);
    }

    @Override
    public String name() {
      return "gaussian(" + width + ")";
    }
  }
}
