/** Scores solvers by the primal integral. */
@NullMarked
package dev.afp.bench.score;

import org.jspecify.annotations.NullMarked;
