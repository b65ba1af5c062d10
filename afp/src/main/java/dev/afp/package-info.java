/** Solves mixed-integer models: start at {@link dev.afp.Solver}. */
@NullMarked
package dev.afp;

import org.jspecify.annotations.NullMarked;
