/** TR-COBRA++: local searches in a trust region, and global surveys that seed them. */
@NullMarked
package org.cobrapp.internal.search.trust;

import org.jspecify.annotations.NullMarked;
