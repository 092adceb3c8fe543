package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.lab.internal.coco.CocoId;
import org.cobrapp.lab.internal.coco.CocoLog;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Writes coco/ALGORITHM in the format of COCO's logger, for cocopp. Crashed runs are left out. */
public final class GenerateCocoData implements ExperimentComponent {
  private static final List<String> ENDINGS = List.of("dat", "tdat", "rdat", "mdat");

  private final Study study;

  /**
   * Prepares to write the data of a study.
   *
   * @throws InvalidInputException unless all its problems are bbob-constrained's
   */
  public GenerateCocoData(Study study) {
    this.study = study;
    study.problems().forEach(GenerateCocoData::id);
  }

  @Override
  public void run() throws IOException {
    StudyFolder folder = StudyFolder.open(study);
    Map<Integer, Map<Integer, List<DoubleProblem>>> byFunction =
        study.problems().stream()
            .collect(
                Collectors.groupingBy(
                    problem -> id(problem).function(),
                    Collectors.groupingBy(
                        problem -> id(problem).dimension(), TreeMap::new, Collectors.toList())));
    for (Contender contender : study.contenders()) {
      Path root = study.folder().resolve("coco").resolve(contender.tag());
      for (Map.Entry<Integer, Map<Integer, List<DoubleProblem>>> function : byFunction.entrySet()) {
        StringJoiner info = new StringJoiner("\n");
        for (List<DoubleProblem> instances : function.getValue().values()) {
          info.add(write(folder, root, contender, instances));
        }
        Disk.write(root.resolve("bbobexp_f" + function.getKey() + ".info"), info.toString());
      }
    }
  }

  /** Writes the data of one function in one dimension, and returns its entry in the index. */
  private String write(
      StudyFolder folder, Path root, Contender contender, List<DoubleProblem> instances)
      throws IOException {
    CocoId first = id(instances.get(0));
    String stem = "data_f%s/bbobexp_f%1$s_DIM%s.".formatted(first.function(), first.dimension());
    StringBuilder info =
        new StringBuilder(
            "suite = '%s', funcId = %s, DIM = %s, Precision = 1.000e-08, algId = '%s', coco_version = '2.8.2', logger = 'bbob', data_format = 'bbob-new2', settings = ''\n%% \n%sdat"
                .formatted(
                    CocoId.SUITE, first.function(), first.dimension(), contender.tag(), stem));
    List<StringBuilder> files = Stream.generate(StringBuilder::new).limit(ENDINGS.size()).toList();
    for (DoubleProblem problem : instances) {
      for (PlannedRun run : study.runs(contender, problem)) {
        StoredRun stored = folder.stored(run);
        CocoLog.Lines lines = stored.coco();
        if (lines != null) {
          files.forEach(
              file -> file.append(CocoLog.header(PlannedRun.optimum(problem).orElseThrow())));
          files.get(0).append(lines.dat());
          files.get(1).append(lines.tdat());
          info.append(
              ", %s:%s|%s"
                  .formatted(
                      id(problem).instance(),
                      stored.evaluations(),
                      CocoLog.scientific(lines.gap(), 1)));
        }
      }
    }
    for (int k = 0; k < files.size(); k++) {
      Disk.write(root.resolve(stem + ENDINGS.get(k)), files.get(k).toString());
    }
    return info.toString();
  }

  private static CocoId id(DoubleProblem problem) {
    return CocoId.of(problem.name())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "COCO's format is for "
                        + CocoId.SUITE
                        + ", and '"
                        + problem.name()
                        + "' is not of that suite"));
  }
}
