package org.cobrapp.lab.internal.report;

import java.util.Locale;

/** What a study's budgets count. */
public enum BudgetUnit {
  EVALUATIONS,
  EVALUATIONS_PER_VARIABLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
