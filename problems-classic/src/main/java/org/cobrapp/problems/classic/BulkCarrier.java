package org.cobrapp.problems.classic;

import static java.lang.Math.pow;

/**
 * Parsons and Scott's (2004) model of a ship, in metres, knots, tonnes and pounds sterling.
 *
 * @param block the share of its bounding box that the hull fills below the water
 */
record BulkCarrier(
    double length, double beam, double depth, double draft, double speed, double block) {
  private static final double ROUND_TRIP_MILES = 5000;

  double froudeNumber() {
    return 0.5144 * speed / Math.sqrt(9.8065 * length);
  }

  double metacentricHeight() {
    double buoyancy = 0.53 * draft;
    double radius = (0.085 - 0.002 / block) * beam * beam / draft;
    double gravity = 1 + 0.52 * depth;
    return buoyancy + radius - gravity;
  }

  double lightWeight() {
    return steel() + outfit() + 0.17 * pow(power(), 0.9);
  }

  double deadweight() {
    return displacement() - lightWeight();
  }

  double annualCargo() {
    return cargo() * annualTrips();
  }

  double annualCost() {
    double price = 1.3 * (2000 * pow(steel(), 0.85) + 3500 * outfit() + 2400 * pow(power(), 0.8));
    double running = 40_000 * pow(deadweight(), 0.3);
    double voyage = 105 * dailyFuel() * daysAtSea() + 6.3 * pow(deadweight(), 0.8);
    return price / 5 + running + voyage * annualTrips();
  }

  private double displacement() {
    return 1.025 * block * length * beam * draft;
  }

  /** By the Admiralty coefficient, which is linear in the Froude number. */
  private double power() {
    double intercept = (4977.06 * block - 8105) * block + 4456.51;
    double slope = (12_817 - 10_847.2 * block) * block - 6960.32;
    return pow(displacement(), 2.0 / 3) * pow(speed, 3) / (intercept + slope * froudeNumber());
  }

  private double steel() {
    return 0.034 * pow(length, 1.7) * pow(beam, 0.7) * pow(depth, 0.4) * Math.sqrt(block);
  }

  private double outfit() {
    return pow(length, 0.8) * pow(beam, 0.6) * pow(depth, 0.3) * pow(block, 0.1);
  }

  private double dailyFuel() {
    return 0.2 + 0.19 * 24 * power() / 1000;
  }

  private double daysAtSea() {
    return ROUND_TRIP_MILES / speed / 24;
  }

  /** The deadweight less the fuel, with a reserve of five days, and the stores. */
  private double cargo() {
    double deadweight = deadweight();
    return deadweight - dailyFuel() * (daysAtSea() + 5) - 2 * Math.sqrt(deadweight);
  }

  private double annualTrips() {
    double daysInPort = 1 + cargo() / 4000;
    return 350 / (daysAtSea() + daysInPort);
  }
}
