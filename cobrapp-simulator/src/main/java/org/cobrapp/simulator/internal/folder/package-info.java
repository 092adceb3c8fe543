/** The run folder: its files, their formats, and whether a run may go on in it. */
@NullMarked
package org.cobrapp.simulator.internal.folder;

import org.jspecify.annotations.NullMarked;
