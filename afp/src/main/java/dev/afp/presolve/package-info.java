/** Presolve (Achterberg and others, 2020), and the postsolve that restores a point and its duals. Internal. */
@NullMarked
package dev.afp.presolve;

import org.jspecify.annotations.NullMarked;
