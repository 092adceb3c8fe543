/** Models of an output over the whole box, with error bars, whose kernel the data shape. */
@NullMarked
package org.cobrapp.internal.kriging;

import org.jspecify.annotations.NullMarked;
