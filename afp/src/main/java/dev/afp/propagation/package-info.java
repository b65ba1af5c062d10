/** Bound propagation over linear rows, with undo. Internal. */
@NullMarked
package dev.afp.propagation;

import org.jspecify.annotations.NullMarked;
