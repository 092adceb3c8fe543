/** MOEA Framework's algorithms in a study. It needs jmetal-cobrapp-lab on the class path. */
@NullMarked
package org.cobrapp.moea.rivals;

import org.jspecify.annotations.NullMarked;
