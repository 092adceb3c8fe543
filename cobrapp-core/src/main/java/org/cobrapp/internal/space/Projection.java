package org.cobrapp.internal.space;

import java.util.Optional;

/** Moves the free variables' values into a region, as if none were discrete. */
interface Projection {
  /**
   * Returns the nearest values within a cell; nothing if it finds none.
   *
   * @param strictly whether to stay inside the linear constraints by what rounding may cost, or to
   *     allow that much outside them
   */
  Optional<double[]> project(double[] target, Cell cell, boolean strictly);
}
