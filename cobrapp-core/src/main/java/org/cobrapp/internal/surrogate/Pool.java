package org.cobrapp.internal.surrogate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cobrapp.surrogate.Kernel;

/** One interpolator for each kernel, all over the same points, each factorized when first used. */
public final class Pool {
  private final Centres centres;
  private final List<Kernel> kernels;
  private final Tail tail;
  private final Map<Integer, Interpolator> fitted = new HashMap<>();

  public Pool(List<double[]> points, List<Kernel> kernels) {
    centres = new Centres(points);
    this.kernels = kernels;
    tail = Tail.determinedBy(centres.size(), centres.dimension());
  }

  public int size() {
    return kernels.size();
  }

  public Interpolator model(int index) {
    return fitted.computeIfAbsent(index, i -> new Interpolator(centres, kernels.get(i), tail));
  }
}
