/** Linear programming by the simplex method: solve, change, solve again, and read duals, bases and rays. */
@NullMarked
package dev.afp.lp;

import org.jspecify.annotations.NullMarked;
