package org.cobrapp.problems.classic;

import java.io.Serializable;
import java.util.stream.Stream;

/** A problem's serial form, from which it is made again. */
record SerializedProblem(String id) implements Serializable {
  private Object readResolve() {
    return Stream.of(Cec2006.suite(), Engineering.suite(), MixedEngineering.suite(), Fronts.suite())
        .filter(suite -> id.startsWith(suite.name() + "_"))
        .findFirst()
        .orElseThrow()
        .problem(id);
  }
}
