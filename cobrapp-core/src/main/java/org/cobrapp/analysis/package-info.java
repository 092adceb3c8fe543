/** What a run's models say about its design: start at {@link org.cobrapp.analysis.Analysis}. */
@NullMarked
package org.cobrapp.analysis;

import org.jspecify.annotations.NullMarked;
