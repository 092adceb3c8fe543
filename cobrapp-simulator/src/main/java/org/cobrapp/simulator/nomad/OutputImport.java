package org.cobrapp.simulator.nomad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Objective;

/** Makes the objectives, named f or f1, f2, and the constraints c1, c2 from BB_OUTPUT_TYPE. */
final class OutputImport {
  /** That of a problem file's equalities. */
  private static final double TOLERANCE = 1e-4;

  private OutputImport() {}

  /** Adds the outputs to a problem, and returns the order in which the black box prints them. */
  static List<String> add(Parameter line, Problem.Builder problem, List<String> notes) {
    List<String> types = // -R marks an output for DiscoMads
        line.values().stream()
            .filter(type -> !type.matches("[()\\[\\]]"))
            .map(type -> type.toUpperCase(Locale.ROOT).replaceFirst("-R$", ""))
            .toList();
    if (!types.contains("OBJ")) {
      throw line.refusal("has no OBJ; it needs an objective");
    }
    boolean several = types.indexOf("OBJ") != types.lastIndexOf("OBJ");
    List<String> order = new ArrayList<>();
    int objectives = 0;
    int constraints = 0;
    for (String type : types) {
      String name = "_";
      switch (type) {
        case "OBJ" -> {
          name = several ? "f" + ++objectives : "f";
          problem.objective(Objective.minimize(name));
        }
        case "PB", "EB", "PEB", "CSTR", "F" -> {
          name = "c" + ++constraints;
          problem.constraint(Limit.atMost(name, 0));
        }
        case "EQPB" -> {
          name = "c" + ++constraints;
          problem.constraint(Limit.equalTo(name, 0, TOLERANCE));
        }
        case "CNT_EVAL" -> notes.add("CNT_EVAL is skipped: every evaluation costs budget.");
        case "EXTRA_O", "NOTHING", "-", "BBO_UNDEFINED", "STAT_AVG", "STAT_SUM" -> {}
        default -> throw line.mismatch(type, "OBJ, PB, EB, CSTR, CNT_EVAL, EXTRA_O or NOTHING");
      }
      order.add(name);
    }
    if (types.contains("EB")) {
      notes.add(
          "EB outputs become constraints like PB's: points that break them are learned from.");
    }
    return order;
  }
}
