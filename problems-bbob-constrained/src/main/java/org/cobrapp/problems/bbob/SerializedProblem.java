package org.cobrapp.problems.bbob;

import java.io.Serializable;

/** A problem's serial form, from which it is made again. */
record SerializedProblem(String id) implements Serializable {
  private Object readResolve() {
    return BbobConstrained.suite().problem(id);
  }
}
