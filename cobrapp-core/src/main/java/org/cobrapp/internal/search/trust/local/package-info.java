/** TR-COBRA++'s local step: models around a centre, and the trust region that they hold in. */
@NullMarked
package org.cobrapp.internal.search.trust.local;

import org.jspecify.annotations.NullMarked;
