/** Other optimizers, set up for a small budget, to compare with in a study. */
@NullMarked
package org.cobrapp.lab.rivals;

import org.jspecify.annotations.NullMarked;
