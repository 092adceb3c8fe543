package org.cobrapp.simulator;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.report.ReadableNumber;
import org.cobrapp.simulator.internal.report.ResultSection;
import org.cobrapp.simulator.internal.report.ResultSection.Headline;
import org.cobrapp.simulator.internal.report.ResultSection.ResultState;
import org.cobrapp.simulator.internal.report.RunPage;

/** Hands a summary's findings to the run's page. */
record RunReport(Summary summary) {
  String html(RunFiles files) throws IOException {
    RunPage page =
        new RunPage(summary.run(), files, answer(), summary.status() == RunStatus.UNFINISHED);
    Optional<Design> design = summary.recommended().filter(Design::isFeasible);
    if (!summary.findings().hasSeveralObjectives()) {
      page.addObjective(design.map(found -> found.output(0).value()).orElse(Double.NaN));
      summary.analysis().ifPresent(found -> page.addAnalysis(design.orElseThrow().record(), found));
    } else if (summary.isFeasible()) {
      page.addFront(summary.findings().paretoFront());
    }
    return page.html(marks());
  }

  private ResultSection answer() {
    SummaryText text = new SummaryText(summary);
    List<String> sentences =
        Stream.of(Optional.of(text.finding()), text.outlook(), text.noise())
            .flatMap(Optional::stream)
            .flatMap(String::lines)
            .toList();
    if (text.showsFront()) {
      return new ResultSection(
          verdict(),
          List.of(new Headline("Designs on the front", String.valueOf(summary.front().size()))),
          text.ending(),
          sentences,
          List.of(),
          List.of(),
          text.frontRows(value -> ReadableNumber.resolving(value, 0)));
    }
    Optional<DesignRows> rows = DesignRows.of(summary);
    List<ResultSection.Row> outputs = rows.map(DesignRows::outputs).orElse(List.of());
    return new ResultSection(
        verdict(),
        outputs.stream()
            .limit(hasSolution() ? 1 : 0)
            .map(objective -> new Headline(objective.name(), objective.value()))
            .toList(),
        text.ending(),
        sentences,
        rows.map(DesignRows::variables).orElse(List.of()),
        outputs,
        List.of());
  }

  private boolean hasSolution() {
    return summary.recommended().filter(Design::isFeasible).isPresent();
  }

  private ResultState verdict() {
    if (!hasSolution()) {
      return summary.recommended().isPresent() ? ResultState.INFEASIBLE : ResultState.NO_RESULT;
    }
    if (summary.isConverged()) {
      return ResultState.CONVERGED;
    }
    return summary.analysis().isPresent() ? ResultState.IMPROVING : ResultState.FEASIBLE;
  }

  private Map<Integer, String> marks() {
    boolean several = summary.findings().hasSeveralObjectives();
    Map<Integer, String> marks = new HashMap<>();
    if (several) {
      summary
          .front()
          .forEach(design -> design.trial().ifPresent(trial -> marks.put(trial, "front")));
    }
    summary
        .recommended()
        .filter(Design::isFeasible)
        .ifPresent(
            design ->
                design.trial().ifPresent(trial -> marks.put(trial, several ? "knee" : "design")));
    return marks;
  }
}
