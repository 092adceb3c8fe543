package org.cobrapp.moea;

import org.cobrapp.Algorithm;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;

/**
 * Lets {@code AlgorithmFactory} find each algorithm by its id, such as {@code tr-cobra++}, in any
 * letter case.
 */
public final class CobraAlgorithmProvider extends RegisteredAlgorithmProvider {
  /** Called by the service loader. */
  public CobraAlgorithmProvider() {
    for (Algorithm algorithm : Algorithm.values()) {
      register(
          (properties, problem) -> {
            MoeaCobra cobra = new MoeaCobra(problem, algorithm);
            cobra.applyConfiguration(properties);
            return cobra;
          },
          algorithm.label(),
          algorithm.tag());
    }
  }
}
