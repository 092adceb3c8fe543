package org.cobrapp.lab;

import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.MersenneTwisterGenerator;

/**
 * Stands in for jMetal's one global generator, so that each run's thread has its own. Other threads
 * keep the one that was there.
 */
@SuppressWarnings("serial")
final class PerThreadRandom implements PseudoRandomGenerator {
  private final ThreadLocal<PseudoRandomGenerator> own;

  private PerThreadRandom(PseudoRandomGenerator shared) {
    own = ThreadLocal.withInitial(() -> shared);
  }

  /** Runs an action with a generator of its own. */
  static void seeded(long seed, Runnable action) {
    PerThreadRandom installed = installed();
    installed.own.set(new MersenneTwisterGenerator(seed));
    try {
      action.run();
    } finally {
      installed.own.remove();
    }
  }

  private static synchronized PerThreadRandom installed() {
    JMetalRandom global = JMetalRandom.getInstance();
    if (!(global.getRandomGenerator() instanceof PerThreadRandom)) {
      global.setRandomGenerator(new PerThreadRandom(global.getRandomGenerator()));
    }
    return (PerThreadRandom) global.getRandomGenerator();
  }

  @Override
  public int nextInt(int lower, int upper) {
    return own.get().nextInt(lower, upper);
  }

  @Override
  public double nextDouble(double lower, double upper) {
    return own.get().nextDouble(lower, upper);
  }

  @Override
  public double nextDouble() {
    return own.get().nextDouble();
  }

  @Override
  public void setSeed(long seed) {
    own.get().setSeed(seed);
  }

  @Override
  public long getSeed() {
    return own.get().getSeed();
  }

  @Override
  public String getName() {
    return own.get().getName();
  }
}
