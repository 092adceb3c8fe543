/** The data format of COCO's logger, bbob-new2. */
@NullMarked
package org.cobrapp.lab.internal.coco;

import org.jspecify.annotations.NullMarked;
