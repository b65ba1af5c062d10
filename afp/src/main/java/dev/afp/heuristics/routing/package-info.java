/** Mending rows along augmenting paths, and continuous values without an LP. */
@NullMarked
package dev.afp.heuristics.routing;

import org.jspecify.annotations.NullMarked;
