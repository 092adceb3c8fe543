/** Turns NOMAD's parameter files into problem files. */
@NullMarked
package org.cobrapp.simulator.nomad;

import org.jspecify.annotations.NullMarked;
