/** A study's runs as Apache Spark tasks. */
@NullMarked
package org.cobrapp.spark;

import org.jspecify.annotations.NullMarked;
