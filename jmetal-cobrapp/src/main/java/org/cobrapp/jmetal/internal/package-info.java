/** What the jMetal and MOEA Framework plugins share. It may change. */
@NullMarked
package org.cobrapp.jmetal.internal;

import org.jspecify.annotations.NullMarked;
