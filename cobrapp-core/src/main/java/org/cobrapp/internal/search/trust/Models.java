package org.cobrapp.internal.search.trust;

import java.util.List;
import org.cobrapp.internal.selection.Scoreboard;
import org.cobrapp.surrogate.Kernel;

/** The pool's kernels and their record, which all local searches of a run share. */
record Models(List<Kernel> kernels, Scoreboard scoreboard) {}
