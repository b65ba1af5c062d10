/** The policy for tolerances, and arithmetic beyond double precision. Internal. */
@NullMarked
package dev.afp.numerics;

import org.jspecify.annotations.NullMarked;
