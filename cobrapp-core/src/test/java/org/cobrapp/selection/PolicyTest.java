package org.cobrapp.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class PolicyTest {
  private static final String SHIPPED = text(Policy.shipped("cobra++", 10));

  @Test
  void theShippedPolicySaysHowItWasMadeAndSurvivesARoundTrip() throws IOException {
    Policy policy = read(SHIPPED);

    assertThat(policy.notes()).containsKeys("command", "problems", "seed", "learner", "returns");
    assertThat(text(policy)).isEqualTo(SHIPPED);
    assertThat(SHIPPED).endsWith(policy.checksum() + "\n");
  }

  @Test
  void aFileOfFormatOneComputesItsNetwork() throws IOException {
    try (InputStream in = PolicyTest.class.getResourceAsStream("format-1.policy")) {
      // 1 − relu(2 x₁ − 1) + 3 relu(x₁₀), by hand from the file
      assertThat(Policy.read(in).values(new double[] {0.75, 0, 0, 0, 0, 0, 0, 0, 0, 0.5}))
          .containsExactly(2);
    }
  }

  @Test
  void windowsLineEndsAndAByteOrderMarkChangeNothing() throws IOException {
    assertThat(text(read("\uFEFF" + SHIPPED.replace("\n", "\r\n")))).isEqualTo(SHIPPED);
  }

  @Property(seed = "1", tries = 60)
  void aFileThatIsCutOrChangedAnywhereIsRefused(@ForAll long seed) {
    int at = new SplittableRandom(seed).nextInt(SHIPPED.length() - 1);
    for (String damaged :
        List.of(
            SHIPPED.substring(0, at), SHIPPED.substring(0, at) + "§" + SHIPPED.substring(at + 1))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> read(damaged))
          .withMessageStartingWith("The policy file ");
    }
  }

  @Test
  void saysWhatIsWrongWithOtherFiles() {
    assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("is not a policy");
    assertThatThrownBy(() -> read(SHIPPED.replaceFirst("policy 1", "policy 2")))
        .hasMessageContaining("has format 2");
    PolicyFile file = PolicyFile.parse(SHIPPED);
    assertThatThrownBy(
            () ->
                read(
                    new PolicyFile("cobra++", List.of("cubic", "custom"), Map.of(), file.network())
                        .text()))
        .hasMessageContaining("does not fit its pool");
  }

  @Test
  void aPolicyForAnotherPoolOrAlgorithmIsRefusedBeforeAnyEvaluation() {
    Optimizer.Builder options =
        Optimizer.builder(Task.builder().real("x", 0, 1).build())
            .selector(Policy.shipped("cobra++", 10));

    assertThatThrownBy(options.algorithm(Algorithm.SACOBRA)::build)
        .hasMessageContaining("trained for cobra++, not for sacobra");
    assertThatThrownBy(
            options.algorithm(Algorithm.COBRA_PLUS_PLUS).kernels(List.of(Kernel.cubic()))::build)
        .hasMessageContaining("not for [cubic]");
  }

  private static Policy read(String text) throws IOException {
    return Policy.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String text(Policy policy) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      policy.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
