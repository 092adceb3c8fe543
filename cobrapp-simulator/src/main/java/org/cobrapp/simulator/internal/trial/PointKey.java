package org.cobrapp.simulator.internal.trial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A point as the key of a map. */
public final class PointKey {
  private final double[] values;

  /** Adding 0 makes −0 equal to 0. */
  public PointKey(double[] point) {
    values = Arrays.stream(point).map(value -> value + 0.0).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointKey key && Arrays.equals(values, key.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
