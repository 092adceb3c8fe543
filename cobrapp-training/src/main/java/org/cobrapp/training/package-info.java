/** Learning the policy that chooses a surrogate at each step. */
@NullMarked
package org.cobrapp.training;

import org.jspecify.annotations.NullMarked;
