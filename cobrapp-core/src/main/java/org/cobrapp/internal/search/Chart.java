package org.cobrapp.internal.search;

import org.cobrapp.internal.math.Smooth;

/** The coordinates in which a subproblem is solved. */
public interface Chart {
  /** The scaled box's own coordinates. */
  Chart BOX =
      new Chart() {
        @Override
        public double[] toBox(double[] v) {
          return v;
        }

        @Override
        public Smooth pull(Smooth function) {
          return function;
        }
      };

  /** Returns the place in the scaled box, which may be outside it. */
  double[] toBox(double[] v);

  /** Returns a constraint on the scaled box as one in these coordinates. */
  Smooth pull(Smooth function);
}
