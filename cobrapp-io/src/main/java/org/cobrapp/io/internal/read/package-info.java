/** Reads text, TOML and CSV as editors and spreadsheets save them. Each refusal names its place. */
@NullMarked
package org.cobrapp.io.internal.read;

import org.jspecify.annotations.NullMarked;
