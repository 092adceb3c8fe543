/** The scales on which variables and outputs are modelled, and how the data choose them. */
@NullMarked
package org.cobrapp.internal.scale;

import org.jspecify.annotations.NullMarked;
