package org.cobrapp.internal.history;

import java.util.List;
import java.util.Set;

/**
 * One reason for which samples are rejected. Each has a border of its own, which is simpler than
 * that of all together, and known before any sample is inside all of them.
 *
 * @param tested the samples that show whether it applies, in order
 * @param failed those to which it does
 */
public record FailureCause(List<Sample> tested, Set<Sample> failed) {}
