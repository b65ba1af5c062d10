/** The problem that is left when columns are fixed, and the best continuous values for fixed integer ones. */
@NullMarked
package dev.afp.core.completion;

import org.jspecify.annotations.NullMarked;
