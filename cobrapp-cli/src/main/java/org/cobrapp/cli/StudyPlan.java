package org.cobrapp.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.selection.Policy;

/**
 * What a study's runs depend on, without any file, so that another machine can build it too.
 *
 * @param policy a policy file's text; empty for none
 */
record StudyPlan(Map<String, String> values, String policy) implements Study.Recipe {
  static StudyPlan of(Settings settings) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Optional<Policy> policy = settings.policy();
    if (policy.isPresent()) {
      policy.get().write(text);
    }
    return new StudyPlan(settings.texts(), text.toString(StandardCharsets.UTF_8));
  }

  @Override
  public Study build() throws IOException {
    Settings settings = Settings.of(values);
    Optional<Policy> chosen =
        policy.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Policy.read(new ByteArrayInputStream(policy.getBytes(StandardCharsets.UTF_8))));
    return builder(Path.of(""), settings, Contenders.read(settings, chosen)).build();
  }

  /** Returns a study with its problems, algorithms, budgets, runs and seed. */
  static StudyBuilder builder(Path folder, Settings settings, List<Contender> contenders) {
    ProblemFlags.Choice choice = ProblemFlags.read(settings, "all");
    StudyBuilder study = Study.builder(folder);
    contenders.forEach(study::addAlgorithm);
    settings.get("budgets", text -> Values.numbers(text, Map.of())).ifPresent(study::setBudgets);
    settings.get("runs", Values::positive).ifPresent(study::setRuns);
    settings.get("seed", Values::whole).ifPresent(study::setSeed);
    return study.addSuite(
        choice.suite(), choice.functions(), choice.dimension(), choice.instances());
  }
}
