/** What directs TR-COBRA++: its design, and when it takes local steps and when global ones. */
@NullMarked
package org.cobrapp.internal.search.trust;

import org.jspecify.annotations.NullMarked;
