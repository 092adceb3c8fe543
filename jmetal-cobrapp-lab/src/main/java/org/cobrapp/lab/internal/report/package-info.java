/** From scores to tables and figures. */
@NullMarked
package org.cobrapp.lab.internal.report;

import org.jspecify.annotations.NullMarked;
