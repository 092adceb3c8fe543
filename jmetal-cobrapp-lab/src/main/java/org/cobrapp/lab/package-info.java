/**
 * Studies: define one with {@link org.cobrapp.lab.Study}, then run it whole or component by
 * component.
 */
@NullMarked
package org.cobrapp.lab;

import org.jspecify.annotations.NullMarked;
