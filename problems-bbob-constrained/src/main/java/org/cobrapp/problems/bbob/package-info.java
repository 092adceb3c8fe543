/**
 * COCO's bbob-constrained suite (Dufossé, Hansen, Brockhoff, Sampaio, Atamna and Auger), with the
 * instances of COCO 2.8.2.
 */
@NullMarked
package org.cobrapp.problems.bbob;

import org.jspecify.annotations.NullMarked;
