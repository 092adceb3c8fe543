package org.cobrapp.internal.search;

import org.cobrapp.internal.math.SmoothFunction;

/** The coordinates in which a subproblem is solved. */
public interface Coordinates {
  /** The scaled box's own coordinates. */
  Coordinates BOX =
      new Coordinates() {
        @Override
        public double[] toBox(double[] v) {
          return v;
        }

        @Override
        public SmoothFunction pull(SmoothFunction function) {
          return function;
        }
      };

  /** Returns the place in the scaled box, which may be outside it. */
  double[] toBox(double[] v);

  /** Returns a constraint on the scaled box as one in these coordinates. */
  SmoothFunction pull(SmoothFunction function);
}
