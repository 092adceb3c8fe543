package org.cobrapp.io.internal.report;

import org.cobrapp.io.internal.plot.Drawing;

/**
 * A drawing with its caption.
 *
 * @param name the stem of its files
 */
public record Figure(String name, String caption, Drawing drawing) {}
