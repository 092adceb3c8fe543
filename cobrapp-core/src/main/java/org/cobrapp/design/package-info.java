/** The points that are evaluated before there is a model. */
@NullMarked
package org.cobrapp.design;

import org.jspecify.annotations.NullMarked;
