package org.cobrapp.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.io.internal.write.TextTable;
import org.cobrapp.simulator.internal.report.LimitText;
import org.cobrapp.simulator.internal.report.ReadableNumber;
import org.cobrapp.simulator.internal.report.ResultSection.Row;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;

/** A summary in sentences, which the terminal and the report share. */
record SummaryText(Summary summary) {
  /** Of the designs on a front, whose every digit is in front.csv. */
  private static final int FRONT_DIGITS = 6;

  private static final int MOST_NAMED = 10;

  /** Returns what the terminal shows. */
  String text() {
    String table =
        showsFront()
            ? TextTable.of(frontRows(value -> Numbers.rounded(value, FRONT_DIGITS)))
            : DesignRows.of(summary).map(SummaryText::table).orElse("");
    return Stream.of(
            lines(Stream.of(ending(), finding())),
            table,
            lines(noise().stream()),
            prices(),
            lines(outlook().stream()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Says whether more evaluations would help. */
  Optional<String> outlook() {
    if (summary.status() == RunStatus.CONVERGED) {
      return Optional.of(
          "No more than %s is left to gain near this design, and a look elsewhere found nothing better."
              .formatted(ReadableNumber.percent(summary.run().manifest().settings().stopWithin())));
    }
    if (summary.status() == RunStatus.NO_POINT_LEFT) {
      return Optional.empty();
    }
    return summary.analysis().map(this::outlook);
  }

  private String outlook(Analysis analysis) {
    if (analysis.isConverged()) {
      return "The search has converged: more evaluations are unlikely to improve this design.";
    }
    double size = Math.abs(summary.recommended().orElseThrow().output(0).value());
    double share = analysis.remainingGain() / size;
    return "The search has not converged: more evaluations are likely to help"
        + (share < 1 ? ", perhaps by " + ReadableNumber.upTo(100 * share, 1) + "%." : ".");
  }

  private String prices() {
    List<String> prices =
        summary
            .analysis()
            .map(found -> LimitText.prices(summary.run().problem(), found))
            .orElse(List.of());
    if (prices.isEmpty()) {
      return "";
    }
    int more = prices.size() - MOST_NAMED;
    return "What the limits cost:\n"
        + lines(prices.stream().limit(MOST_NAMED)).indent(2)
        + (more > 0 ? "  and " + more + " more, which are in the report\n" : "");
  }

  private static String table(DesignRows design) {
    return TextTable.of(
            Stream.of(
                    design.variables().stream().map(Row::cells),
                    Stream.of(List.<String>of()),
                    design.outputs().stream().map(Row::cells))
                .flatMap(Function.identity())
                .toList())
        + everyDigit(design.variables());
  }

  /** A design on its limits may break them once it is rounded. */
  private static String everyDigit(List<Row> variables) {
    if (variables.size() > MOST_NAMED) {
      return "\nThe report and evaluations.csv have every digit.\n";
    }
    return variables.stream().allMatch(row -> row.value().equals(row.exact()))
        ? ""
        : variables.stream()
            .map(row -> row.name() + " = " + row.exact())
            .collect(Collectors.joining(", ", "\nWith every digit: ", "\n"));
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }

  /** Says why the run is not going on, and what it has spent. */
  String ending() {
    return "%s: %s of %s evaluations, %s failed%s%s."
        .formatted(
            summary.status().sentence(),
            summary.evaluations(),
            summary.budget(),
            summary.failed(),
            summary.partial() == 0 ? "" : " (" + summary.partial() + " of them gave some outputs)",
            summary.pending() == 0 ? "" : ", " + summary.pending() + " pending");
  }

  /** Names the design that the tables show. */
  String finding() {
    if (summary.recommended().isEmpty()) {
      return absence();
    }
    if (showsFront()) {
      int size = summary.front().size();
      return size == 1
          ? "The front has one design, the best in every objective."
          : "The front has %s designs, all in front.csv. These are its extremes and its knee, the best compromise."
              .formatted(size);
    }
    Design design = summary.recommended().get();
    if (!design.isFeasible()) {
      return (summary.isFeasible()
              ? "No design is estimated to be feasible"
              : "No feasible point was found")
          + ". The least violating is "
          + design.origin()
          + "; it is not a solution.";
    }
    if (design.errors().values().stream().anyMatch(error -> error > 0)) {
      return "The recommended design is %s. A value with ± is an estimate, with its standard error."
          .formatted(design.origin());
    }
    return "The "
        + (isBest(design) ? "best" : "recommended")
        + " design is "
        + design.origin()
        + ".";
  }

  /** Says which outputs are noisy or rounded, if any is. */
  Optional<String> noise() {
    List<String> noisy =
        summary.noise().entrySet().stream()
            .filter(output -> output.getValue() > 0)
            .map(output -> output.getKey() + " " + Numbers.rounded(output.getValue(), 2))
            .toList();
    if (noisy.isEmpty()) {
      return Optional.empty();
    }
    String text =
        "Noise or rounding was found. One evaluation's standard deviation: "
            + String.join(", ", noisy.subList(0, Math.min(MOST_NAMED, noisy.size())))
            + (noisy.size() > MOST_NAMED ? ", and " + (noisy.size() - MOST_NAMED) + " more." : ".");
    Design best = summary.findings().best().orElseThrow();
    if (best.isFeasible() && !isBest(summary.recommended().orElseThrow())) {
      text +=
          "\nThe best result as reported, %s %s in %s, may be luck."
              .formatted(
                  summary.run().problem().objective(),
                  ReadableNumber.resolving(
                      best.output(0).value(),
                      summary.recommended().orElseThrow().output(0).error()),
                  best.origin());
    }
    return Optional.of(text);
  }

  private String absence() {
    RunRecord run = summary.run();
    if (Stream.concat(run.warmStart().stream(), run.finished().stream())
        .anyMatch(trial -> trial.state() != TrialRecord.State.FAILED)) {
      return "There is no result yet: no evaluation that succeeded fits the problem as it is now.";
    }
    return summary
        .lastFailure()
        .map(reason -> "No evaluation has succeeded. The last failure: " + reason)
        .orElse("There is no result yet.");
  }

  private boolean isBest(Design design) {
    return summary.findings().best().orElseThrow().record().key().equals(design.record().key());
  }

  boolean showsFront() {
    return summary.findings().hasSeveralObjectives() && summary.isFeasible();
  }

  /** Returns a column for each extreme and one for the knee. */
  List<List<String>> frontRows(DoubleFunction<String> number) {
    Problem problem = summary.run().problem();
    List<Design> designs = new ArrayList<>(summary.findings().extremes());
    designs.add(summary.recommended().orElseThrow());
    List<String> titles = new ArrayList<>(List.of(""));
    problem
        .objectives()
        .forEach(o -> titles.add((o.isMaximized() ? "most " : "least ") + o.name()));
    titles.add("knee");
    List<List<String>> rows = new ArrayList<>(List.of(titles));
    rows.add(
        row(
            "trial",
            designs,
            d -> d.trial().isPresent() ? d.trial().getAsInt() : "warm start",
            number));
    List<Function<Design, Map<String, ?>>> parts =
        List.of(Design::objectives, Design::shownVariables, Design::constraints);
    for (Function<Design, Map<String, ?>> part : parts) {
      Set<String> names = part.apply(designs.get(0)).keySet();
      if (!names.isEmpty()) {
        rows.add(List.of());
      }
      List<Map<String, ?>> values = designs.stream().map(part).toList();
      names.forEach(
          name ->
              rows.add(row(name, values, map -> Objects.requireNonNull(map.get(name)), number)));
    }
    return rows;
  }

  private static <T> List<String> row(
      String name, List<T> columns, Function<T, Object> cell, DoubleFunction<String> number) {
    Stream<String> cells =
        columns.stream()
            .map(cell)
            .map(value -> value instanceof Double real ? number.apply(real) : value.toString());
    return Stream.concat(Stream.of(name), cells).toList();
  }
}
