package org.cobrapp.simulator.internal.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cobrapp.ParetoFront;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.RunSettings;
import org.cobrapp.simulator.internal.trial.TrialRecord;

/** A run's report.html: one file, filled in from the templates beside this class. */
public final class RunPage {
  private final RunRecord run;
  private final RunFiles files;
  private final List<JudgedTrial> trials;
  private final List<PlotCard> progress = new ArrayList<>();

  /** What the templates may name. */
  private final Map<String, Object> parts = new HashMap<>();

  /**
   * Begins a page.
   *
   * @param live whether it loads itself again, since the run may go on
   */
  public RunPage(RunRecord run, RunFiles files, ResultSection answer, boolean live) {
    this.run = run;
    this.files = files;
    trials = JudgedTrial.of(run);
    parts.put("answer", answer);
    parts.put("live", live);
    parts.put("analysis", false);
    parts.put("tradeOffs", List.of());
  }

  /** Adds the plots of a single objective, given the design's; NaN if it is not feasible. */
  public void addObjective(double ofDesign) {
    progress.addAll(new ProgressPlots(run, trials).objective(ofDesign));
  }

  public void addAnalysis(TrialRecord design, Analysis analysis) {
    parts.put("analysis", new AnalysisSection(run.problem(), design, analysis));
  }

  /** Adds the plots of a front that is not empty. */
  public void addFront(ParetoFront front) {
    FrontPlots plots = new FrontPlots(run, trials, front);
    parts.put("tradeOffs", plots.tradeOffs());
    progress.add(plots.hypervolume());
  }

  /**
   * Returns the page.
   *
   * @param marks by trial, what it is singled out as
   */
  public String html(Map<Integer, String> marks) throws IOException {
    ProgressPlots plots = new ProgressPlots(run, trials);
    List<PlotCard> cards = new ArrayList<>(progress);
    cards.addAll(plots.violation());
    parts.put("title", String.valueOf(files.folder().toAbsolutePath().normalize().getFileName()));
    parts.put("progress", cards);
    parts.put("traces", plots.variables());
    parts.put("trials", new TrialSection(run, files, trials, marks));
    parts.put("amendments", run.manifest().amendments());
    parts.put("settings", settings());
    parts.put("style", resource("page.css"));
    parts.put("script", resource("page.js"));
    return Mustache.compiler()
        .withEscaper(Page::escape)
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(resource(name + ".mustache")))
        .compile(resource("page.mustache"))
        .execute(parts);
  }

  private String settings() {
    RunSettings settings = run.manifest().settings();
    double seconds = run.finished().stream().mapToDouble(TrialRecord::seconds).sum();
    return "%s with seed %s%s. %s of %s evaluations were feasible.%s"
        .formatted(
            settings.algorithm().label(),
            settings.seed(),
            run.warmStart().isEmpty()
                ? ""
                : ", from a warm start of " + run.warmStart().size() + " rows",
            trials.stream().filter(made -> made.kind() == JudgedTrial.Kind.FEASIBLE).count(),
            trials.size(),
            seconds == 0
                ? ""
                : " They took "
                    + Durations.text(Duration.ofMillis((long) (1e3 * seconds)))
                    + " in all.");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(RunPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
