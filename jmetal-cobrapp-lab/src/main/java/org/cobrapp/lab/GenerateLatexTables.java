package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Writes to latex/ a table for each budget, for {@code \input}, and study.tex, which includes all.
 */
public final class GenerateLatexTables implements ExperimentComponent {
  private final Study study;

  /** Prepares to write the tables of a study whose runs have been made. */
  public GenerateLatexTables(Study study) {
    this.study = study;
  }

  @Override
  public void run() throws IOException {
    Path latex = study.folder().resolve("latex");
    List<String> names = new ArrayList<>();
    for (Table table : study.results().tables()) {
      String name = "scores-" + table.budget();
      names.add(name);
      StudyFolder.write(latex.resolve(name + ".tex"), Latex.table(table));
    }
    StudyFolder.write(latex.resolve("study.tex"), Latex.document(names, study.contenders().size()));
  }
}
