package org.cobrapp.simulator.internal.output;

import java.util.List;
import java.util.Map;

/**
 * What one text holds. Each message goes on from the text's name, as in "has no number".
 *
 * @param readings by output
 * @param faults why the other outputs are missing
 * @param doubts why a reading may be wrong, each under a key that the same doubt has at other
 *     points too
 */
public record ScanResult(
    Map<String, Reading> readings, List<String> faults, Map<String, String> doubts) {}
