package org.cobrapp.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.simulator.internal.trial.RunSettings;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Variable;

/** A run's report.html. */
final class RunReport {
  /** Limits that keep the page small for a large run. */
  private static final int MOST_VARIABLES = 40;

  private static final int MOST_DOTS = 1_000;
  private static final int MOST_REASONS = 20;

  private static final String TIME = "evaluations";

  private enum Kind {
    FEASIBLE(0x0072b2, 10),
    INFEASIBLE(0xe69f00, 3),
    FAILED(0x000000, 4);

    private final int colour;
    private final int corners;

    Kind(int colour, int corners) {
      this.colour = colour;
      this.corners = corners;
    }
  }

  private record Step(int number, TrialRecord entry, Kind kind, double violation) {}

  private final Summary summary;
  private final Problem problem;
  private final List<Step> steps = new ArrayList<>();

  RunReport(Summary summary) {
    this.summary = summary;
    problem = summary.run().problem();
    for (TrialRecord entry : summary.run().finished()) {
      if (entry.state() != TrialRecord.State.OK && entry.state() != TrialRecord.State.FAILED) {
        continue;
      }
      Evaluation evaluation = entry.evaluation(problem);
      Kind kind =
          entry.state() == TrialRecord.State.FAILED
              ? Kind.FAILED
              : evaluation.isFeasible() ? Kind.FEASIBLE : Kind.INFEASIBLE;
      steps.add(new Step(steps.size() + 1, entry, kind, evaluation.violation()));
    }
  }

  String html(String title) {
    SummaryText text = new SummaryText(summary);
    Page page = new Page(title).paragraph(text.ending() + " " + text.finding());
    if (summary.recommended().isPresent()) {
      DesignRows design = new DesignRows(summary.run(), summary.recommended().get());
      page.table(List.of("Variable", "Value", "Bounds", ""), design.variables(), column -> true);
      page.table(List.of("Output", "Value", "Aim", ""), design.outputs(), column -> true);
      text.noise().ifPresent(page::paragraph);
      convergence(page);
      feasibility(page);
    }
    failures(page);
    variables(page);
    RunSettings settings = summary.run().manifest().settings();
    return page.heading("Settings")
        .paragraph(
            "%s with seed %s%s. The evaluations took %s in all."
                .formatted(
                    settings.algorithm().label(),
                    settings.seed(),
                    summary.run().warmStart().isEmpty()
                        ? ""
                        : ", from a warm start of " + summary.run().warmStart().size() + " rows",
                    Durations.text(
                        Duration.ofMillis(
                            (long)
                                (1e3
                                    * summary.run().finished().stream()
                                        .mapToDouble(TrialRecord::seconds)
                                        .sum())))))
        .html();
  }

  private void convergence(Page page) {
    double sign = problem.maximizes() ? -1 : 1;
    double best =
        summary.run().warmStart().stream()
            .filter(entry -> entry.isFeasible(problem))
            .mapToDouble(entry -> sign * entry.outputs()[0])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Point> curve = new ArrayList<>();
    for (Step step : steps) {
      best = step.kind() == Kind.FEASIBLE ? Math.min(best, sign * step.entry().outputs()[0]) : best;
      if (Double.isFinite(best)) {
        curve.add(new Point(step.number(), sign * best));
      }
    }
    double[] sorted =
        steps.stream()
            .filter(step -> step.kind() != Kind.FAILED)
            .mapToDouble(step -> step.entry().outputs()[0])
            .sorted()
            .toArray();
    DoubleSummaryStatistics shown =
        DoubleStream.concat(
                curve.stream().mapToDouble(Point::y),
                Arrays.stream(sorted, sorted.length / 20, sorted.length - sorted.length / 20))
            .summaryStatistics();
    Predicate<Step> inView =
        step ->
            step.kind() != Kind.FAILED
                && step.entry().outputs()[0] >= shown.getMin()
                && step.entry().outputs()[0] <= shown.getMax();
    Plot plot =
        plot(problem.objective(), true, inView, step -> step.entry().outputs()[0])
            .logarithmic(false, shown.getMin() > 0 && shown.getMax() > 100 * shown.getMin());
    long hidden = sorted.length - steps.stream().filter(inView).count();
    page.heading("Convergence")
        .paragraph(
            "Each evaluation's objective, and the best feasible one so far."
                + (hidden == 0 ? "" : " " + hidden + " outlying values are off the scale."))
        .figure(
            plot.steps("best so far", new Pen(0x009e73, 2, List.of()), curve)
                .draw(Drawing.WIDE, 340)
                .svg());
  }

  private void feasibility(Page page) {
    if (problem.limits().isEmpty()) {
      return;
    }
    page.heading("Feasibility")
        .paragraph(
            "%s of %s evaluations met every constraint."
                .formatted(
                    steps.stream().filter(step -> step.kind() == Kind.FEASIBLE).count(),
                    steps.size()));
    if (steps.stream().anyMatch(step -> step.kind() == Kind.INFEASIBLE)) {
      page.figure(
          plot(
                  "sum of violations",
                  true,
                  step -> step.kind() == Kind.INFEASIBLE && step.violation() > 0,
                  Step::violation)
              .logarithmic(false, true)
              .draw(Drawing.WIDE, 260)
              .svg());
      page.table(
          List.of("Constraint", "Aim", "Times broken"),
          IntStream.range(0, problem.limits().size())
              .mapToObj(
                  i -> {
                    Limit limit = problem.limits().get(i);
                    return List.of(
                        limit.name(),
                        limit,
                        steps.stream()
                            .filter(
                                step ->
                                    step.kind() == Kind.INFEASIBLE
                                        && limit.slack(
                                                step.entry()
                                                    .outputs()[problem.objectives().size() + i])
                                            < 0)
                            .count());
                  })
              .toList(),
          column -> column < 2);
    }
  }

  private void failures(Page page) {
    Map<String, List<Integer>> trials =
        steps.stream()
            .filter(step -> step.kind() == Kind.FAILED)
            .collect(
                Collectors.groupingBy(
                    step -> step.entry().note(),
                    LinkedHashMap::new,
                    Collectors.mapping(step -> step.entry().trial(), Collectors.toList())));
    page.heading("Failures")
        .paragraph(
            trials.isEmpty()
                ? "No evaluation failed."
                : "The commonest reasons. What a program printed is under trials/ in the run folder.");
    if (!trials.isEmpty()) {
      page.table(
          List.of("Reason", "Count", "Trials"),
          trials.entrySet().stream()
              .sorted(Comparator.comparing(reason -> -reason.getValue().size()))
              .limit(MOST_REASONS)
              .map(
                  reason ->
                      List.of(
                          reason.getKey(),
                          reason.getValue().size(),
                          Texts.shortened(
                              reason.getValue().stream()
                                  .map(String::valueOf)
                                  .collect(Collectors.joining(", ")))))
              .toList(),
          column -> column != 1);
    }
  }

  private void variables(Page page) {
    List<Variable> variables = problem.task().variables();
    int[] free =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).lower() < variables.get(i).upper())
            .toArray();
    page.heading("Variables")
        .paragraph(
            "Where the search went, between each variable's bounds."
                + (free.length > MOST_VARIABLES
                    ? " These are the first " + MOST_VARIABLES + "."
                    : ""));
    Arrays.stream(free)
        .limit(MOST_VARIABLES)
        .forEach(
            i -> {
              Variable variable = variables.get(i);
              page.figure(
                  plot(
                          variable.name(),
                          i == free[0] || (free.length > 1 && i == free[1]),
                          step -> true,
                          step -> step.entry().point()[i])
                      .logarithmic(false, variable.isLogScale())
                      .including(0, variable.lower())
                      .including(0, variable.upper())
                      .draw(480, 220)
                      .svg());
            });
  }

  private Plot plot(
      String label, boolean legend, Predicate<Step> shown, ToDoubleFunction<Step> value) {
    Plot plot = new Plot(TIME, label);
    int stride = 1 + steps.size() / MOST_DOTS;
    for (Kind kind : Kind.values()) {
      plot.dots(
          legend ? kind.name().toLowerCase(Locale.ROOT) : "",
          kind.colour,
          kind.corners,
          steps.stream()
              .filter(
                  step -> step.kind() == kind && step.number() % stride == 0 && shown.test(step))
              .map(step -> new Point(step.number(), value.applyAsDouble(step)))
              .toList());
    }
    return plot;
  }
}
