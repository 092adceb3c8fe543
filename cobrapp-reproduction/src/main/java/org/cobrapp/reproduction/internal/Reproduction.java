package org.cobrapp.reproduction.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;

/**
 * Trains the policies that some parts need, runs those parts, and writes their report. What the
 * folder holds already is not done again.
 */
public final class Reproduction {
  /** Hears of the progress of each stage, on any thread. */
  public interface Listener {
    void progressed(String stage, String unit, int done, int total);
  }

  private Reproduction() {}

  /** Returns the verdicts as plain text. */
  public static String run(
      Path folder, ExperimentSize size, Set<Experiment> parts, int threads, Listener listener)
      throws IOException {
    Closeable claim =
        Disk.claim(folder)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The folder "
                            + folder
                            + " is in use by another reproduction; wait for it"));
    try (claim) {
      String moved =
          EarlierRevision.setAside(folder, Algorithm.COBRA_PLUS_PLUS.revision())
              .map(
                  aside ->
                      "The results of another revision of the algorithms are now in "
                          + aside
                          + ".\n")
              .orElse("");
      TrainedPolicies policies =
          new TrainedPolicies(
              parts.stream().flatMap(part -> part.needs().stream()).distinct().sorted().toList(),
              size,
              folder.resolve("policies"),
              threads,
              listener);
      Report report = new Report("Reproduction of COBRA++").paragraph(method(size));
      TestedClaims verdicts = new TestedClaims();
      AlgorithmComparisons comparisons =
          new AlgorithmComparisons(
              size,
              policies,
              new StudyRunner(folder.resolve("studies"), size, threads, listener),
              report,
              verdicts);
      for (Experiment part : new TreeSet<>(parts)) {
        switch (part) {
          case TABLE -> comparisons.table();
          case CONVERGENCE -> comparisons.convergence();
          case RETURNS -> ReturnAnalysis.report(policies, report, verdicts);
          case CHOICES ->
              ModelChoiceAnalysis.report(
                  Policy.shipped(Algorithm.COBRA_PLUS_PLUS.id(), size.dimension()),
                  size,
                  report,
                  verdicts);
          case ABLATIONS -> comparisons.ablations();
          case CONTROLS -> comparisons.controls();
          case READINGS -> comparisons.readings();
        }
      }
      report.heading("Verdicts").table(verdicts.table()).write(folder, "reproduction");
      return moved + method(size) + "\n\n" + verdicts.table().text();
    }
  }

  private static String method(ExperimentSize size) {
    return size.equals(ExperimentSize.FULL)
        ? "Each algorithm makes %s runs on instance 1 of each test function of bbob-constrained. COBRA++ has its shipped policy. No policy was trained on these functions."
            .formatted(size.runs())
        : "This is the quick form: it only shows that every step works. Its figures and verdicts say nothing of the paper.";
  }
}
