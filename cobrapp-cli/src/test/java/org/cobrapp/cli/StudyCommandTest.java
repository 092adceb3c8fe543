package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyListener;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final String STUDY =
      "# Länge\nfunctions = \"1,7\"\ndimension = 2\nbudgets = [8, 12]\nalgorithms = [\"cobra\", \"cobra++\"]\nout = \"out\"\n";

  @TempDir Path folder;

  @Test
  void runsAFileWithFlagsOverItWithoutDl4jAndInAnyLocale() throws IOException {
    assertThatThrownBy(() -> Class.forName("org.nd4j.linalg.factory.Nd4j"))
        .isInstanceOf(ClassNotFoundException.class);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    Call call =
        Call.of("study", write(STUDY, StandardCharsets.UTF_8), "--functions", "2", "--runs", "2");
    Locale.setDefault(before);

    assertThat(call.code()).isZero();
    assertThat(call.out())
        .contains("f2 Sphere", "COBRA++", "Average rank")
        .doesNotContain("f7")
        .doesNotContainPattern("\\d,\\d");
    assertThat(call.err()).contains("4 of 4 runs");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")))
        .hasSize(9)
        .element(1)
        .asString()
        .startsWith("cobra,bbob-constrained_f002_i01_d02,0,8,8,");
    assertThat(folder.resolve("out/latex/scores-12.tex")).exists();
    assertThat(folder.resolve("out/data/COBRAPP/bbob-constrained-f002-i01-d02/VAR1.csv")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "cec2006, 11, cec2006_g11_i01",
    "engineering, 6, engineering_three-bar-truss_i01",
    "generated, 3, generated_f3_i01_d02"
  })
  void everyAlgorithmGetsDigitsOnTheOtherSuites(String suite, String function, String id)
      throws IOException {
    Call call =
        Call.of(
            "study",
            "--suite",
            suite,
            "--functions",
            function,
            "--dimension",
            2,
            "--budgets",
            80,
            "--out",
            folder);

    assertThat(call.out()).contains("Mean correct digits", "TR-COBRA++");
    assertThat(
            Files.readAllLines(folder.resolve("results.csv")).stream()
                .skip(1)
                .map(row -> row.split(",")))
        .hasSize(5)
        .allSatisfy(
            cells -> {
              assertThat(cells[1]).isEqualTo(id);
              assertThat(Double.parseDouble(cells[7])).as(cells[0]).isGreaterThan(2);
            });
  }

  @Test
  void rivalsImportsAndCocoDataJoinTheStudy() throws IOException {
    Files.writeString(
        folder.resolve("peer.csv"),
        "algorithm,problem,run,budget,score\nPeer,bbob-constrained_f001_i01_d02,0,12,3.25\n");
    Path file = write(STUDY + "import = [\"peer.csv\"]\ncoco = true\n", StandardCharsets.UTF_8);

    Call call =
        Call.of(
            "study",
            file,
            "--functions",
            1,
            "--algorithms",
            "random,cobyla,jmetal-ga,moea-de,moea-cma-es",
            "--reference",
            "cobyla");

    assertThat(call.code()).isZero();
    assertThat(call.out()).contains("jcobyla", "Peer");
    assertThat(folder.resolve("out/latex/wilcoxon-12.tex")).content().contains("against jcobyla");
    assertThat(call.err()).contains("Left out at the budgets [8]", ": Peer.");
    assertThat(folder.resolve("out/coco/MOEADE/bbobexp_f1.info")).content().contains(", 1:12|");
  }

  @Test
  void aStudyThatIsKilledAgainAndAgainEndsAsAnUnbrokenOne() throws Exception {
    String[] args = {
      "study",
      "--functions",
      "13",
      "--dimension",
      "3",
      "--algorithms",
      "sacobra,jmetal-ga,moea-de",
      "--budgets",
      "40",
      "--runs",
      "12",
      "--threads",
      "2",
      "--out",
      "killed"
    };
    for (int run : List.of(1, 6, 11)) {
      Process process = Launch.start(folder, ":", args);
      Launch.awaitLines(
          process,
          folder.resolve("killed/runs/SACOBRA/bbob-constrained-f013-i01-d03/" + run + ".json"),
          1);
      process.destroyForcibly().waitFor();
    }

    args[args.length - 1] = folder.resolve("killed").toString();
    String resumed = Call.of((Object[]) args).out();
    args[args.length - 1] = folder.resolve("unbroken").toString();

    assertThat(resumed).contains("SACOBRA").isEqualTo(Call.of((Object[]) args).out());
    assertThat(folder.resolve("killed/QualityIndicatorSummary.csv"))
        .hasSameTextualContentAs(folder.resolve("unbroken/QualityIndicatorSummary.csv"));
  }

  @Test
  void aPlanCarriesThePolicyToAMachineWithoutItsFile() throws Exception {
    Path file = folder.resolve("own.policy");
    Policy policy = Policy.shipped("cobra++", 40);
    try (OutputStream out = Files.newOutputStream(file)) {
      policy.write(out);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          StudyRecipe.of(
              StudyFile.read(
                  write(
                      "algorithms = 'cobra++'\nfunctions = 13\ndimension = 2\nbudgets = 8\npolicy = 'own.policy'",
                      StandardCharsets.UTF_8)),
              PolicyFile.read(file)));
    }
    Study.Recipe recipe =
        (Study.Recipe)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Files.delete(file);
    Study study =
        Study.builder(folder)
            .addAlgorithm(Contender.of(Algorithm.COBRA_PLUS_PLUS, policy))
            .addSuite(BbobConstrained.suite(), List.of(13), 2, List.of(1))
            .setBudgets(List.of(8))
            .build();

    StudyResults results =
        study.runOn(
            (worker, tickets, finished) ->
                tickets.forEach(ticket -> finished.accept(ticket, worker.perform(ticket))),
            recipe,
            new StudyListener() {});

    assertThat(results.scores("cobra++", 8)[0]).isPositive();
  }

  @Test
  void trainingWithoutDl4jSaysWhatIsMissing() {
    Call call = Call.of("train", "--dimension", 2, "--out", folder.resolve("p"));

    assertThat(call.err()).contains("Training needs DL4J").doesNotContain("\tat ");
    assertThat(call.code()).isEqualTo(Main.FAULT);
  }

  @Test
  void aFileAsWindowsSavesItGivesTheSameStudy() throws IOException {
    String clean = Call.of("study", write(STUDY, StandardCharsets.UTF_8)).out();
    String windows = STUDY.replace("\n", "\r\n");

    assertThat(clean).contains("f7 Ellipsoid");
    assertThat(Call.of("study", write("\uFEFF" + windows, StandardCharsets.UTF_8)).out())
        .isEqualTo(clean);
    assertThat(Call.of("study", write("\uFEFF" + windows, StandardCharsets.UTF_16LE)).out())
        .isEqualTo(clean);
    assertThat(
            Call.of("study", write(windows.replace(" =", "\u00A0="), StandardCharsets.UTF_8)).out())
        .isEqualTo(clean);
    assertThat(Call.of("study", write(windows, StandardCharsets.ISO_8859_1)).out())
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      budget = 100           | budget is not a key; did you mean budgets?
      runs = 0               | runs: 0 is out of range
      runs = 1.5             | is not a whole number
      functions = "50-60"    | no function 55
      functions = 1-12       | not valid TOML
      dimension = 1          | no dimension 1
      instances = "3-1"      | rising range
      instances = "1-999999" | over 10000 numbers
      algorithms = ["kobra"] | Unknown algorithm 'kobra'
      suite = "bbob"         | Unknown suite 'bbob'
      """)
  void aBadLineIsNamedWithItsCure(String line, String message) throws IOException {
    Call.of("study", write("out = \"out\"\n" + line, StandardCharsets.UTF_8))
        .assertRefused("study.toml, line 2", message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void badFlagsAndFilesAreRefused() throws IOException {
    Path file = write(STUDY, StandardCharsets.UTF_8);
    Call.of("study", "--runs", "many").assertRefused("'--runs': 'many' is not a whole number");
    Call.of("study", Files.createFile(folder.resolve("empty.toml")))
        .assertRefused("empty.toml sets nothing");
    Call.of("study", "--sed", "1").assertRefused("--seed");
    Call.of("study", folder.resolve("missing.toml")).assertRefused("missing.toml: no such file");
    Call.of("study", file, "--policy", file)
        .assertRefused("study.toml: The policy file is not a policy");
    Call.of("study", file, "--out", file).assertRefused("is a file");
    Call.of("train", "--algorithm", "cobra", "--out", folder.resolve("p"))
        .assertRefused("no policy to train");
    Call.of("reproduce", "--part", "tabel").assertRefused("'tabel' is not one of table,");
    Call.of("study", "--suite", "cec2006", "--coco")
        .assertRefused("only for the suite bbob-constrained");
    Call.of().assertRefused("subcommand");
  }

  @Property(seed = "1", tries = 300)
  void anyListGivesPositiveNumbersOrAClearError(
      @ForAll
          @net.jqwik.api.constraints.Chars({'0', '1', '9', '-', ',', ' ', 'x'})
          @StringLength(max = 14)
          String text) {
    try {
      assertThat(WholeNumbers.list(text, Map.of()))
          .isNotEmpty()
          .doesNotHaveDuplicates()
          .allMatch(number -> number > 0);
    } catch (IllegalArgumentException e) {
      assertThat(e)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageMatching(".*(list|range|number).*");
    }
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("study.toml"), text, charset);
  }
}
