/** The optimizer. Start at {@link org.cobrapp.Optimizer}. */
@SuppressWarnings("requires-automatic") // EJML has no module descriptor
module org.cobrapp {
  requires ejml.core;
  requires ejml.ddense;
  requires static transitive org.jspecify;

  exports org.cobrapp;
  exports org.cobrapp.analysis;
  exports org.cobrapp.design;
  exports org.cobrapp.selection;
  exports org.cobrapp.surrogate;
  exports org.cobrapp.task;
}
