package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Opens runs' pages in a browser. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunReportTest {
  private static final int PHONE = 360;
  private static final int DESKTOP = 1280;

  private static final String SCRIPT = "</script><script>document.title=1</script>";
  private static final String QUOTES = "\"><img src=x> {{title}} & 'Länge' 温度";
  private static final String LONG = "an_output_with_a_very_long_name_".repeat(4);

  /** The least x² + y² with x + y ≥ 1 is 0.5, and rises by 1 for each unit of that limit. */
  private static final Simulator HALF_PLANE =
      (p, scratch) -> new double[] {p[0] * p[0] + p[1] * p[1], p[0] + p[1]};

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path profile) throws IOException {
    assumeTrue(Browser.program().isPresent(), "chromium is not installed");
    browser = new Browser(Browser.program().orElseThrow(), profile);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void awkwardNamesStayTextAndThePageFitsAPhone() throws IOException {
    optimize(builder(plane(SCRIPT, QUOTES, LONG, 1), 40), HALF_PLANE);
    for (int width : List.of(DESKTOP, PHONE)) {
      open(width);
      assertThat(browser.texts("h1 .value")).singleElement().asString().matches("0\\.50*");
      assertThat(browser.texts("#variables tbody th")).containsExactly(SCRIPT, QUOTES);
      assertThat(browser.texts("#sensitivity figure h3")).containsExactlyInAnyOrder(SCRIPT, QUOTES);
      assertThat(browser.texts("#prices tbody th")).containsExactly(LONG + " >= 1");
      assertThat(browser.texts("#prices td")).contains("each 0.01 less saves 0.01 of cost");
      assertThat(browser.texts("script, img")).hasSize(1);
      assertThat(browser.run("document.title")).asString().endsWith(": Converged");
    }
  }

  @Test
  void trialsSortByNumberAndLeadToTheirLogs() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    optimize(
        builder(plane("x", "y", "sum", 1), 25),
        (p, scratch) -> {
          Files.writeString(
              Files.createDirectories(scratch).resolve("stdout.txt"),
              "call " + calls.incrementAndGet());
          double[] outputs = HALF_PLANE.simulate(p, scratch);
          outputs[0] = calls.get() == 4 ? Double.NaN : outputs[0];
          return outputs;
        });
    open(DESKTOP);
    assertThat(browser.texts("#trial-4 td")).startsWith("partial", "–");
    for (Comparator<Double> order :
        List.of(Comparator.<Double>naturalOrder(), Comparator.<Double>reverseOrder())) {
      browser.run("document.querySelectorAll('#trials button')[2].click()");
      List<String> costs = browser.texts("#trials td:nth-child(3)");
      assertThat(costs).hasSize(25).endsWith("–");
      assertThat(costs.subList(0, 24)).map(Double::valueOf).isSortedAccordingTo(order);
    }
    String link = (String) browser.run("document.querySelector('#trial-7 a').href");
    assertThat(Path.of(URI.create(link))).hasContent("call 7");
  }

  @Test
  void thePageOfARunThatGoesOnLoadsItselfAgainAndKeepsItsOrder() throws IOException {
    Path page = folder.resolve("report.html");
    AtomicInteger calls = new AtomicInteger();
    optimize(
        builder(plane("x", "y", "sum", 1), 12),
        (p, scratch) -> {
          if (calls.incrementAndGet() == 6) {
            while (!Files.exists(page) || !Files.readString(page).contains("5 of 12")) {
              Thread.sleep(50);
            }
            browser.open(page, DESKTOP);
            browser.run("document.querySelector('#trials button').click()");
          }
          return HALF_PLANE.simulate(p, scratch);
        });
    for (int loads = 2; browser.texts("#trials tbody th").size() < 12; loads++) {
      browser.awaitLoads(loads);
    }
    assertThat(browser.texts("#trials tbody th")).startsWith("12", "11");
    assertThat(browser.run("'live' in document.body.dataset")).isEqualTo(false);
  }

  @Test
  void aNoisyRunLeadsWithEstimates() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Summary summary =
        optimize(
            builder(plane("x", "y", "sum", 1), 50).replicates(true),
            (p, scratch) -> {
              double[] outputs = HALF_PLANE.simulate(p, scratch);
              return new double[] {outputs[0] + 0.01 * random.nextGaussian(), outputs[1]};
            });
    open(PHONE);
    int trial = summary.recommended().orElseThrow().trial().orElseThrow();
    assertThat(browser.texts("h1 .value"))
        .singleElement()
        .asString()
        .matches("0\\.\\d+ ± 0\\.0\\d+");
    assertThat(browser.texts("header").get(0))
        .contains("trial " + trial, "Noise or rounding was found");
    assertThat(browser.texts(".marked th")).containsExactly(String.valueOf(trial));
    assertThat(browser.texts("#trials td:last-child"))
        .anyMatch(note -> note.startsWith("a replicate of"));
  }

  @Test
  void aFrontIsDrawnInPairsAndInParallel() throws IOException {
    Problem problem =
        Problem.builder()
            .variable(Variable.real("x", 0, 1))
            .variable(Variable.real("y", 0, 1))
            .objective(Objective.minimize("a"))
            .objective(Objective.minimize(QUOTES))
            .objective(Objective.maximize("c"))
            .build();
    Summary summary =
        optimize(builder(problem, 15), (p, scratch) -> new double[] {p[0], p[1], p[0] + p[1]});
    open(PHONE);
    assertThat(browser.texts("#front h3"))
        .containsExactly(
            "All objectives", QUOTES + " against a", "c against a", "c against " + QUOTES);
    assertThat(browser.texts("#progress h3")).contains("Hypervolume");
    assertThat(browser.texts(".marked")).hasSize(summary.front().size());
    assertThat(browser.texts("#extremes thead th")).endsWith("most c", "knee");
  }

  @Test
  void stepsChoicesFormulasAndAmendmentsShowAsTheUserWroteThem() throws IOException {
    Simulator stress = (p, scratch) -> new double[] {(p[1] == 0 ? 30 : 60) / p[0]};
    optimize(builder(bar(2), 12), stress);
    optimize(builder(bar(1), 20).amend(), stress);
    open(PHONE);
    assertThat(browser.texts("#variables .strong")).containsExactly("0.3", "<steel>");
    assertThat(browser.texts("#outputs code")).containsExactly("= 7 * width");
    assertThat(browser.texts("#amendments dt")).containsExactly("After trial 12");
    assertThat(browser.texts("#trials td:nth-child(2)")).contains("superseded");
    assertThat(browser.texts("#sensitivity td")).contains("breaks stress <= 101");
  }

  @Test
  void aRunWithoutASolutionSaysSo() throws IOException {
    optimize(builder(plane("x", "y", "sum", 9), 12), HALF_PLANE);
    open(PHONE);
    assertThat(browser.texts("h1")).containsExactly("No feasible design");
    assertThat(browser.texts("#outputs .tag")).containsExactly("BROKEN");
    assertThat(browser.texts("#prices")).isEmpty();
  }

  /** Opens the page, and checks what holds of every page. */
  private void open(int width) throws IOException {
    browser.open(folder.resolve("report.html"), width);
    browser.run("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
    assertThat(browser.events("Network.requestWillBeSent")).as("only the page itself").hasSize(1);
    assertThat((Integer) browser.run("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    assertThat(browser.texts("svg")).isNotEmpty();
    String outside =
        """
        [...document.querySelectorAll('svg > *')].filter(shape => {
          const a = shape.getBoundingClientRect(), b = shape.parentNode.getBoundingClientRect();
          return a.left < b.left - 3 || a.right > b.right + 3 || a.top < b.top - 3 || a.bottom > b.bottom + 3;
        }).map(shape => shape.outerHTML)
        """;
    assertThat((List<?>) browser.run(outside)).as("shapes outside their plots").isEmpty();
    String drawn = "[...document.querySelectorAll('svg')].map(svg => svg.outerHTML).join()";
    assertThat(browser.run("/NaN|Infinity/.test(" + drawn + ")")).isEqualTo(false);
  }

  private Optimization.Builder builder(Problem problem, int budget) {
    return Optimization.builder(problem, folder).budget(budget);
  }

  private static Summary optimize(Optimization.Builder builder, Simulator simulator)
      throws IOException {
    try (Optimization run = builder.open()) {
      return run.optimize(simulator);
    }
  }

  private static Problem plane(String x, String y, String sum, double least) {
    return Problem.builder()
        .variable(Variable.real(x, -2, 2))
        .variable(Variable.real(y, -2, 2))
        .minimize("cost")
        .constraint(Limit.atLeast(sum, least))
        .build();
  }

  private static Problem bar(double widest) {
    return Problem.builder()
        .variable(Variable.stepped("width", 0.1, widest, 0.1))
        .variable(Variable.ofChoices("material", List.of("<steel>", "cast iron")))
        .minimize("mass")
        .formula("mass", "7 * width")
        .constraint(Limit.atMost("stress", 101))
        .build();
  }
}
