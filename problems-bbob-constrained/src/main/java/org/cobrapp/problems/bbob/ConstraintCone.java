package org.cobrapp.problems.bbob;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Draws the linear constraints that make the origin the optimum. One active constraint, the anchor,
 * opposes the objective's gradient. It is then tilted by a mix of the other active ones, which
 * hides it and keeps the Karush-Kuhn-Tucker conditions.
 */
final class ConstraintCone {
  private final ProblemKey instance;
  private final RealVector uphill;
  private final LaggedFibonacci layout;
  private final double scale;

  private ConstraintCone(ProblemKey instance, RealVector uphill) {
    this.instance = instance;
    this.uphill = uphill;
    layout = new LaggedFibonacci(instance.constraintSeed());
    scale = 100 * Math.pow(10, layout.uniform());
  }

  /** Returns the constraints in COCO's order. The point {@code uphill} meets them all. */
  static List<HalfSpace> of(ProblemKey instance, RealVector uphill) {
    return new ConstraintCone(instance, uphill).draw();
  }

  private List<HalfSpace> draw() {
    int active = instance.activeConstraints();
    int total = active + active / 2;
    int anchorRank = 1 + Math.floorMod(-instance.number(), active);
    List<HalfSpace> constraints = new ArrayList<>();
    int anchor = 0;
    int rank = 0; // how many active constraints there are so far
    while (constraints.size() < total) {
      int inactiveDue = active / 2 - (constraints.size() - rank);
      boolean isActive =
          rank == 0 || (rank < active && layout.uniform() + 1e-23 > (double) inactiveDue / total);
      if (!isActive) {
        constraints.add(halfSpace(rank, false, 0.01 + 2 * layout.uniform()));
      } else {
        rank++;
        anchor = rank == anchorRank ? constraints.size() : anchor;
        constraints.add(halfSpace(rank, rank == anchorRank, 0));
      }
    }
    if (active > 1) {
      constraints.set(anchor, tilted(constraints, anchor));
    }
    return List.copyOf(constraints);
  }

  /** An inactive constraint draws from the same stream as the active one before it. */
  private HalfSpace halfSpace(int rank, boolean isAnchor, double slack) {
    LaggedFibonacci random = new LaggedFibonacci(instance.constraintSeed() + 50_000L * rank);
    double length = scale * Math.pow(100, random.uniform());
    RealVector direction =
        isAnchor
            ? uphill.unitVector().mapMultiply(-1)
            : new ArrayRealVector(
                    DoubleStream.generate(random::normal).limit(instance.dimension()).toArray())
                .mapDivide(Math.sqrt(instance.dimension()));
    return new HalfSpace(direction.mapMultiply(length), slack).holding(uphill);
  }

  private HalfSpace tilted(List<HalfSpace> constraints, int anchor) {
    int d = instance.dimension();
    LaggedFibonacci weights = new LaggedFibonacci(instance.constraintSeed());
    RealVector mix = new ArrayRealVector(d);
    for (int i = 0; i < constraints.size(); i++) {
      if (i != anchor && constraints.get(i).slack() == 0) {
        mix.combineToSelf(1, weights.uniform(), constraints.get(i).normal());
      }
    }
    RealVector normal = constraints.get(anchor).normal();
    double overlap = mix.dotProduct(normal);
    double most = overlap > 0 ? Math.min(d, normal.dotProduct(normal) / overlap) : d;
    double tilt = most * (1 + weights.uniform()) / (2 + 1.0 / d);
    return new HalfSpace(
        normal.combine(1, -tilt, mix).unitVector().mapMultiply(normal.getNorm()), 0);
  }
}
