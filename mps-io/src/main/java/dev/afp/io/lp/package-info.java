/** The LP format, in CPLEX's dialect. Internal. */
@NullMarked
package dev.afp.io.lp;

import org.jspecify.annotations.NullMarked;
