package org.cobrapp.problems.generated;

import java.io.Serializable;

/** A problem's serial form, from which it is made again. */
record SerializedProblem(String id) implements Serializable {
  private Object readResolve() {
    return (id.startsWith(Generated.suite().name()) ? Generated.suite() : MixedGenerated.suite())
        .problem(id);
  }
}
