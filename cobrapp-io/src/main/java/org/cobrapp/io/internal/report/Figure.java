package org.cobrapp.io.internal.report;

import java.util.function.IntFunction;
import org.cobrapp.io.internal.plot.Drawing;

/**
 * A drawing with its caption.
 *
 * @param name the stem of its files
 * @param drawing draws it at a width: {@link Drawing#WIDE} or {@link Drawing#NARROW}
 */
public record Figure(String name, String caption, IntFunction<Drawing> drawing) {}
