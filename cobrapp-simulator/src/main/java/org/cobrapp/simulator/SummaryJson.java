package org.cobrapp.simulator;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.internal.report.AnalysisJson;
import org.jspecify.annotations.Nullable;

/** A summary as the object that {@code --json} prints. */
record SummaryJson(Summary summary) {
  String text() {
    boolean several = summary.findings().hasSeveralObjectives();
    Optional<Design> best = summary.findings().best();
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("status", summary.status().name().toLowerCase(Locale.ROOT));
    object.put("feasible", summary.isFeasible());
    object.put("objective", several ? null : summary.objective().orElse(null));
    object.put("variables", best.map(Design::shownVariables).orElse(Map.of()));
    object.put("constraints", summary.constraints());
    object.put("evaluations", summary.evaluations());
    object.put("failed", summary.failed());
    object.put("partial", summary.partial());
    object.put("pending", summary.pending());
    object.put("recommended", summary.recommended().map(this::recommended).orElse(null));
    object.put("noise", summary.noise());
    object.put("converged", summary.isConverged());
    object.putAll(AnalysisJson.of(summary.run().problem(), summary.analysis()));
    if (several) {
      object.put("front", summary.front().stream().map(this::design).toList());
    }
    return Json.pretty(object);
  }

  private Map<String, @Nullable Object> recommended(Design design) {
    Map<String, @Nullable Object> object = design(design);
    object.put("errors", design.errors());
    object.put("feasible", design.isFeasible());
    return object;
  }

  private Map<String, @Nullable Object> design(Design design) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("trial", design.trial().isPresent() ? design.trial().getAsInt() : null);
    object.put("variables", design.shownVariables());
    if (summary.findings().hasSeveralObjectives()) {
      object.put("objectives", design.objectives());
    } else {
      object.put("objective", design.output(0).value());
    }
    object.put("constraints", design.constraints());
    return object;
  }
}
