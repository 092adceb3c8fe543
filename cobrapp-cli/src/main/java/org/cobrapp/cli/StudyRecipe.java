package org.cobrapp.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.cobrapp.lab.Study;
import org.cobrapp.selection.Policy;

/**
 * What a study's runs depend on, without any file, so that another machine can build it too.
 *
 * @param policy a policy file's text; empty for none
 */
record StudyRecipe(GivenFlags given, String policy) implements Study.Recipe {
  static StudyRecipe of(GivenFlags given, Optional<Policy> policy) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    if (policy.isPresent()) {
      policy.get().write(text);
    }
    return new StudyRecipe(given, text.toString(StandardCharsets.UTF_8));
  }

  @Override
  public Study build() throws IOException {
    Optional<Policy> trained =
        policy.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Policy.read(new ByteArrayInputStream(policy.getBytes(StandardCharsets.UTF_8))));
    StudyFlags flags = given.parse(new StudyFlags());
    ProblemFlags.Choice choice = flags.problems.choice(given, "all");
    return flags
        .builder(Path.of(""), given, flags.contenders(given, trained))
        .addSuite(choice.suite(), choice.functions(), choice.dimension(), choice.instances())
        .build();
  }
}
