/** Fixing and propagating, with or without an LP. */
@NullMarked
package dev.afp.heuristics.dive;

import org.jspecify.annotations.NullMarked;
