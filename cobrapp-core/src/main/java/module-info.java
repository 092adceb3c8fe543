/** The optimizer. Start at {@link org.cobrapp.Optimizer}. */
module org.cobrapp {
  requires static transitive org.jspecify;

  exports org.cobrapp;
  exports org.cobrapp.design;
  exports org.cobrapp.selection;
  exports org.cobrapp.surrogate;
  exports org.cobrapp.task;
}
