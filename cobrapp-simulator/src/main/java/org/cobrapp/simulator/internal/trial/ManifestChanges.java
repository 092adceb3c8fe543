package org.cobrapp.simulator.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;

/** Says in words how a run's problem and settings differ from the stored ones. */
public final class ManifestChanges {
  private static final String ABSENT = "absent";

  private final List<String> changes = new ArrayList<>();

  private ManifestChanges() {}

  /** Returns each difference that the stored trials or the search's course depend on. */
  public static List<String> between(Manifest before, Manifest now) {
    ManifestChanges found = new ManifestChanges();
    found.compare("variable", ManifestChanges::variables, before.problem(), now.problem());
    found.compare("objective", ManifestChanges::objectives, before.problem(), now.problem());
    found.compare("constraint", ManifestChanges::limits, before.problem(), now.problem());
    found.compare("linear constraint", ManifestChanges::linears, before.problem(), now.problem());
    found.compareTolerances(before.problem(), now.problem());
    if (!before.amendments().isEmpty()) {
      before
          .earlierValues()
          .forEach(
              (name, value) ->
                  found.note(
                      "the earlier value of " + name,
                      value,
                      now.earlierValues().getOrDefault(name, value)));
    }
    found.note("the start", start(before.problem()), start(now.problem()));
    RunSettings old = before.settings();
    RunSettings settings = now.settings();
    found.note("the algorithm", old.algorithm().id(), settings.algorithm().id());
    found.note("the seed", old.seed(), settings.seed());
    found.note("the policy", policy(old), policy(settings));
    return List.copyOf(found.changes);
  }

  /** Pairs parts by name, and a dropped with an added one that stands in its place. */
  private void compare(
      String kind, Function<Problem, Map<String, String>> parts, Problem first, Problem second) {
    Map<String, String> before = parts.apply(first);
    Map<String, String> now = parts.apply(second);
    List<String> oldNames = List.copyOf(before.keySet());
    List<String> newNames = List.copyOf(now.keySet());
    for (int i = 0; i < Math.max(oldNames.size(), newNames.size()); i++) {
      String what = kind + " " + (i + 1);
      String oldName = i < oldNames.size() ? oldNames.get(i) : "";
      String newName = i < newNames.size() ? newNames.get(i) : "";
      String dropped = now.containsKey(oldName) ? ABSENT : before.getOrDefault(oldName, ABSENT);
      if (before.containsKey(newName)) {
        note(what, dropped, ABSENT);
        note(what, before.get(newName), now.getOrDefault(newName, ABSENT));
      } else {
        note(what, dropped, now.getOrDefault(newName, ABSENT));
      }
    }
    note(
        "the order of the " + kind + "s",
        oldNames.stream().filter(now::containsKey).toList(),
        newNames.stream().filter(before::containsKey).toList());
  }

  /** Only a lower tolerance can rule out a stored point. */
  private void compareTolerances(Problem before, Problem now) {
    Map<String, Double> tolerances = new HashMap<>();
    before
        .task()
        .linearConstraints()
        .forEach(old -> tolerances.put(old.toString(), old.tolerance()));
    for (LinearConstraint linear : now.task().linearConstraints()) {
      double old = tolerances.getOrDefault(linear.toString(), 0.0);
      note("the tolerance of '" + linear + "'", old, Math.min(old, linear.tolerance()));
    }
  }

  private void note(String what, Object before, Object now) {
    if (!before.equals(now)) {
      changes.add(
          "%s was %s, and is now %s"
              .formatted(
                  what, Texts.shortened(before.toString()), Texts.shortened(now.toString())));
    }
  }

  private static Map<String, String> variables(Problem problem) {
    return byName(problem.task().variables(), Variable::name, Variable::toString);
  }

  private static Map<String, String> objectives(Problem problem) {
    return byName(problem.objectives(), Objective::name, o -> o + formula(problem, o.name()));
  }

  private static Map<String, String> limits(Problem problem) {
    return byName(
        problem.limits(), Limit::name, c -> c.name() + formula(problem, c.name()) + " " + c);
  }

  private static Map<String, String> linears(Problem problem) {
    return byName(problem.task().linearConstraints(), Object::toString, Object::toString);
  }

  private static <T> Map<String, String> byName(
      List<T> parts, Function<T, String> name, Function<T, String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    parts.forEach(part -> texts.put(name.apply(part), "'" + text.apply(part) + "'"));
    return texts;
  }

  private static String formula(Problem problem, String output) {
    return problem.formula(output).map(text -> " = " + text).orElse("");
  }

  private static String start(Problem problem) {
    return problem.task().start().map(Arrays::toString).orElse(ABSENT);
  }

  private static String policy(RunSettings settings) {
    return settings.policy().isEmpty() ? "the default" : settings.policy();
  }
}
