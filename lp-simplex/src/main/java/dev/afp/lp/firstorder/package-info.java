/** A first-order method for LPs, which needs no factorisation. */
@NullMarked
package dev.afp.lp.firstorder;

import org.jspecify.annotations.NullMarked;
