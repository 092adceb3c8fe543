/** What all algorithms share: the engine that drives a search, and the two stages of a step. */
@NullMarked
package org.cobrapp.internal.search;

import org.jspecify.annotations.NullMarked;
